import { spawn } from "node:child_process";
import { once } from "node:events";
import { lstatSync, renameSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { MARGANA, Workspace } from "../support/workspace";

const SYN = "grammar -> 'a'\n";
const YACC = "%%\ns: 'a';\n";
const statuses = (workspace, ...args) => workspace.json("build", ...args).grammars.map(({ status }) => status);

test("a file alone means build, and outputs go beside the grammar or into a folder", () => {
  const workspace = new Workspace({
    "a/g.syn": SYN,
    "a/deep/h.y": YACC,
    "a/notes.txt": "",
    "a/node_modules/x.y": "bad",
  });
  expect(workspace.margana("a/g.syn")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(workspace.list("a")).toEqual(["deep", "g.c", "g.h", "g.syn", "node_modules", "notes.txt"]);
  expect(workspace.margana("build", "a", "a/g.syn", "-o", "out/new").stderr).toBe("2 grammars: 2 built\n");
  expect(workspace.list("out/new")).toEqual(["g.c", "g.h", "h.c"]);
});

test("exit statuses tell a faulty grammar from bad usage and I/O", () => {
  const workspace = new Workspace({ "bad.syn": "?", "warns.syn": `${SYN}x = 1`, "empty/x": "" });
  const status = (...args) => workspace.margana(...args).status;
  expect([
    status("warns.syn"),
    status("warns.syn", "--werror"),
    status("bad.syn"),
    status("analyze", "bad.syn"),
  ]).toEqual([0, 1, 1, 1]);
  expect([
    status(),
    status("build"),
    status("missing.syn"),
    status("empty"),
    status("bad.syn", "-j", "0"),
    status("analyze", "empty"),
  ]).toEqual([2, 2, 2, 2, 2, 2]);
  expect(workspace.json("analyze", "missing.syn").diagnostics[0].message).toMatch(/no such file/);
  expect(workspace.margana("--help").stdout).toMatch(/Examples:/);
});

test("a grammar is skipped only while its text, its settings and its outputs are unchanged", () => {
  const workspace = new Workspace({ "g.syn": `${SYN}spare = 1` });
  const generates = () => "states" in workspace.json("build", "g.syn", "--timings").grammars[0];
  expect([statuses(workspace, "g.syn"), statuses(workspace, "g.syn"), statuses(workspace, "g.syn", "--force")]).toEqual(
    [["built"], ["unchanged"], ["built"]],
  );
  expect(generates()).toBe(true);
  expect(workspace.margana("g.syn").stderr).toMatch(/"spare" is defined but never used/);
  const good = workspace.read("g.c");
  const changes = [
    () => workspace.write({ "g.c": good.replace("ag_run", "ag_ran") }),
    () => rmSync(workspace.path("g.h")),
    () => workspace.write({ "AnaGram.cfg": "pointer input" }),
    () => workspace.write({ "g.syn": "grammar -> 'b'\n" }),
  ];
  for (const change of changes) {
    change();
    expect([
      statuses(workspace, "g.syn", "--check"),
      statuses(workspace, "g.syn"),
      statuses(workspace, "g.syn", "--check"),
    ]).toEqual([["stale"], ["built"], ["unchanged"]]);
  }
  expect(statuses(workspace, "g.syn", "--set", "~backtrack")).toEqual(["built"]);
});

test("--check writes nothing, and needs no record of earlier builds", () => {
  const workspace = new Workspace({ "g.syn": SYN });
  expect([workspace.margana("build", "--check", "g.syn").status, workspace.list()]).toEqual([1, ["g.syn"]]);
  workspace.margana("g.syn");
  rmSync(workspace.env.MARGANA_CACHE, { recursive: true });
  expect(workspace.margana("build", "--check", "g.syn").status).toBe(0);
});

test("skipped outputs keep their times, unless make would take them for stale", () => {
  const workspace = new Workspace({ "g.syn": SYN });
  const time = (name) => statSync(workspace.path(name)).mtimeMs;
  workspace.margana("g.syn");
  const built = time("g.c");
  workspace.margana("g.syn");
  expect(time("g.c")).toBe(built);
  utimesSync(workspace.path("g.c"), 1000, 1000);
  workspace.margana("g.syn");
  expect(time("g.c")).toBeGreaterThanOrEqual(time("g.syn"));
});

test("clashing outputs are refused before anything is written", () => {
  const workspace = new Workspace({
    "a.syn": SYN,
    "g.syn": SYN,
    "g.y": YACC,
    "self.syn": `[ parser file name = "#.syn" ]\n${SYN}`,
  });
  const before = workspace.list();
  expect(workspace.margana("a.syn", "g.syn", "g.y")).toMatchObject({
    status: 2,
    stderr: "g.y: error: it and g.syn would both write g.c\n",
  });
  expect(workspace.margana("a.syn", "self.syn").stderr).toMatch(/would overwrite an input/);
  expect(workspace.margana("a.syn", "--set", 'header file name = "./#.c"').stderr).toMatch(/two of its outputs/);
  expect(workspace.list()).toEqual(before);
});

test("a fault in the grammar, an unwritable header or a full disk leaves the old outputs whole", () => {
  const workspace = new Workspace({ "g.syn": SYN, blocked: "" });
  workspace.margana("g.syn");
  const snapshot = () => workspace.list().map((name) => [name, name === "g.syn" || workspace.read(name)]);
  const before = snapshot();
  workspace.write({ "g.syn": "grammar -> ?" });
  expect(workspace.margana("g.syn").status).toBe(1);
  workspace.write({ "g.syn": "grammar -> 'b'" });
  expect(workspace.margana("g.syn", "--set", 'header file name = "blocked/g.h"')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not a folder/),
  });
  const limited = workspace.run("sh", [
    "-c",
    `trap '' XFSZ; ulimit -f 4; exec "${process.execPath}" "${MARGANA}" g.syn`,
  ]);
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringMatching(/^g.c:1:1: error: cannot write/) });
  expect(snapshot()).toEqual(before);
});

test("an output that is a link stays one", () => {
  const workspace = new Workspace({ "g.y": YACC, "real.c": "" });
  symlinkSync("real.c", workspace.path("g.c"));
  workspace.margana("g.y");
  expect([lstatSync(workspace.path("g.c")).isSymbolicLink(), workspace.read("real.c").includes("yyparse")]).toEqual([
    true,
    true,
  ]);
});

test("a closed pipe and two builds at once do no harm", () => {
  const workspace = new Workspace({ "g.y": `%%\ns: ${"'a' ".repeat(300)};` });
  const margana = `"${process.execPath}" "${MARGANA}"`;
  expect(workspace.run("sh", ["-c", `${margana} analyze g.y --states | head -c 1`])).toEqual({
    status: 0,
    stdout: "g",
    stderr: "",
  });
  expect(workspace.run("sh", ["-c", `for i in 1 2 3 4; do ${margana} g.y --force & done; wait`]).stderr).toBe("");
  expect([workspace.list(), workspace.margana("g.y", "--check").status]).toEqual([["g.c", "g.y"], 0]);
});

test("--watch follows renames, configuration, mistakes and new grammars", async () => {
  const workspace = new Workspace({ "src/g.syn": SYN });
  const child = spawn(process.execPath, [MARGANA, "build", "src", "--watch"], {
    cwd: workspace.folder,
    env: workspace.env,
  });
  onTestFinished(() => child.kill());
  let log = "";
  child.stderr.on("data", (data) => {
    log += data;
  });
  const eventually = (check) => vi.waitFor(check, { timeout: 30_000, interval: 20 });
  const save = (name, text) => {
    workspace.write({ "src/.swap": text });
    renameSync(workspace.path("src/.swap"), workspace.path(name));
  };
  await eventually(() => expect(log).toMatch(/watching/));
  save("src/g.syn", "grammar -> ?");
  await eventually(() => expect(log).toMatch(/error/));
  save("src/g.syn", "grammar -> second\nsecond -> 'b'");
  await eventually(() => expect(workspace.read("src/g.h")).toMatch(/g_second_token/));
  save("AnaGram.cfg", "parser name = renamed");
  await eventually(() => expect(workspace.read("src/g.h")).toMatch(/init_renamed/));
  workspace.write({ "src/more/h.y": YACC });
  await eventually(() => expect(workspace.has("src/more/h.c")).toBe(true));
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
});

test("bench and --timings report every phase", () => {
  const workspace = new Workspace({ "g.y": YACC });
  const phases = ["read", "states", "lookaheads", "actions", "diagnose", "pack", "emit"];
  const [measured] = workspace.json("bench", "g.y", "--time", "20").grammars;
  expect(Object.keys(measured.phases)).toEqual(phases);
  expect(measured).toMatchObject({
    states: 4,
    total: { median: expect.any(Number) },
    statesPerSecond: expect.any(Number),
    tableBytes: expect.any(Number),
  });
  expect(workspace.list()).toEqual(["g.y"]);
  expect(workspace.margana("g.y", "--timings").stdout).toMatch(
    new RegExp(`4 states.*peak memory\n${phases.map((phase) => ` +${phase} .* ms\n`).join("")}`),
  );
});
