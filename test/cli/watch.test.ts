import { once } from "node:events";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { MARGANA, Workspace } from "../support/workspace";

const grammar = (name) => `grammar -> ${name}\n${name} -> 'a'\n`;
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

async function watching(workspace, path) {
  const child = workspace.start(process.execPath, [MARGANA, "build", path, "--watch"], "pipe");
  let log = "";
  child.stderr.on("data", (data) => {
    log += data;
  });
  await eventually(() => expect(log).toMatch(/watching/));
  return { child, log: () => log };
}

test("--watch follows renames, configuration, mistakes and new grammars", async () => {
  const workspace = new Workspace({ "src/g.syn": grammar("first") });
  const { child, log } = await watching(workspace, "src");
  const save = (name, text) => {
    workspace.write({ "src/.swap": text });
    renameSync(workspace.path("src/.swap"), workspace.path(name));
  };
  save("src/g.syn", "grammar -> ?");
  await eventually(() => expect(log()).toMatch(/error/));
  save("src/g.syn", grammar("second"));
  await eventually(() => expect(workspace.read("src/g.h")).toMatch(/g_second_token/));
  save("AnaGram.cfg", "parser name = renamed");
  await eventually(() => expect(workspace.read("src/g.h")).toMatch(/init_renamed/));
  workspace.write({ "src/more/h.syn": grammar("third") });
  await eventually(() => expect(workspace.has("src/more/h.c")).toBe(true));
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});

test.each(["a/d/g.syn", "a/d"])("--watch %s outlives its folders", async (path) => {
  const workspace = new Workspace({ "a/d/g.syn": grammar("first") });
  const { log } = await watching(workspace, path);
  const notices = async (name) => {
    await eventually(() => expect(workspace.read("a/d/g.h")).toContain(`g_${name}_token`));
    workspace.write({ "a/d/g.syn": grammar(`${name}_edited`) });
    await eventually(() => expect(workspace.read("a/d/g.h")).toContain(`g_${name}_edited_token`));
  };
  renameSync(workspace.path("a"), workspace.path("gone"));
  await eventually(() => expect(log()).toMatch(/no such file/));
  workspace.write({ "a/d/g.syn": grammar("later") });
  await notices("later");

  rmSync(workspace.path("a/d"), { recursive: true, maxRetries: 3 });
  workspace.write({ "a/d/g.syn": grammar("remade") });
  await notices("remade");

  workspace.write({ "new/g.syn": grammar("swapped") });
  renameSync(workspace.path("a/d"), workspace.path("old"));
  renameSync(workspace.path("new"), workspace.path("a/d"));
  await notices("swapped");
});

test("--watch follows a link to its grammar", async () => {
  const workspace = new Workspace({ "elsewhere/real.syn": grammar("first") });
  symlinkSync("elsewhere/real.syn", workspace.path("g.syn"));
  await watching(workspace, "g.syn");
  workspace.write({ "elsewhere/real.syn": grammar("second") });
  await eventually(() => expect(workspace.read("g.h")).toMatch(/g_second_token/));
});
