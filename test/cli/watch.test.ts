import { once } from "node:events";
import { renameSync, rmSync, symlinkSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { MARGANA, Workspace } from "../support/workspace";

const grammar = (name) => `grammar -> ${name}\n${name} -> 'a'\n`;
const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });

async function watching(workspace, ...args) {
  const child = workspace.start(process.execPath, [MARGANA, "build", ...args, "--watch"], "pipe");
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

test("--watch follows a manifest, tells how the counts changed, and remakes a deleted output", async () => {
  const manifest = (flags) => JSON.stringify({ grammars: [{ directory: "d", file: "g.y", flags }] });
  const workspace = new Workspace({ "d/g.y": "%%\ns: 'n';", "margana.json": manifest("-o ../out/g.c") });
  workspace.margana("build");
  const { log } = await watching(workspace);
  workspace.write({ "d/g.y": "%%\ns: s s | 'n';" });
  await eventually(() =>
    expect(log()).toMatch(/^\[\d\d:\d\d:\d\d\] d\/g.y: 5 states \(\+1\), 1 shift.* \(\+1, \+0\)$/m),
  );
  for (const deleted of ["out/g.c", "out"]) {
    rmSync(workspace.path(deleted), { recursive: true, maxRetries: 3 });
    await eventually(() => expect(workspace.has("out/g.c")).toBe(true));
  }
  workspace.write({ "margana.json": "{" });
  await eventually(() => expect(log()).toMatch(/margana.json:1:2: error/));
  workspace.write({ "margana.json": manifest("-d -o ../out/g.c") });
  await eventually(() => expect(workspace.has("out/g.h")).toBe(true));
});

test("--watch follows a chain of links to a configuration file", async () => {
  const workspace = new Workspace({
    "p/g.syn": grammar("first"),
    "far/real.cfg": "parser name = one",
    "near/keep": "",
  });
  symlinkSync("../far/real.cfg", workspace.path("near/link.cfg"));
  symlinkSync("../near/link.cfg", workspace.path("p/AnaGram.cfg"));
  await watching(workspace, "p");
  workspace.write({ "far/real.cfg": "parser name = two" });
  await eventually(() => expect(workspace.read("p/g.h")).toMatch(/init_two/));
});

test("--watch fails if the system refuses a watch", () => {
  const workspace = new Workspace({
    "g.syn": grammar("first"),
    "full.cjs": 'require("fs").watch = () => { throw Object.assign(new Error(), { code: "ENOSPC" }); };',
  });
  expect(workspace.run(process.execPath, ["-r", "./full.cjs", MARGANA, "g.syn", "--watch"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/cannot watch: the system's limit/),
  });
});
