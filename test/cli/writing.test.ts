// Links, streams and temporary files.
import { once } from "node:events";
import {
  closeSync,
  constants,
  linkSync,
  lstatSync,
  openSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeSync,
} from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { writeOutputs } from "../../src/files/outputs";
import { MARGANA, MARGANA_BISON, Workspace } from "../support/workspace";

vi.mock("node:fs", async (original) => ({ ...(await original()) }));

const YACC = "%%\ns: 'a';\n";
const BISON = `"${process.execPath}" "${MARGANA_BISON}"`;
const write = (workspace, name, contents = ["new"]) => writeOutputs([{ path: workspace.path(name), contents }]);

test("symbolic links stay, and the file at their end is written even if it is not there yet", async () => {
  const workspace = new Workspace({ "real/deep/old.c": "old" });
  symlinkSync("real/deep", workspace.path("folder"));
  symlinkSync("old.c", workspace.path("real/deep/a.c"));
  symlinkSync("../fresh.c", workspace.path("real/deep/b.c"));
  symlinkSync("folder/b.c", workspace.path("b.c"));
  await write(workspace, "folder/a.c");
  await write(workspace, "b.c");
  expect([workspace.read("real/deep/old.c"), workspace.read("real/fresh.c")]).toEqual(["new", "new"]);
  for (const link of ["b.c", "folder/a.c", "folder/b.c"])
    expect(lstatSync(workspace.path(link)).isSymbolicLink()).toBe(true);
  symlinkSync("loop", workspace.path("loop"));
  await expect(write(workspace, "loop")).rejects.toThrow(/too many symbolic links/);
});

test("hard links all get the new contents, or none does", async () => {
  const workspace = new Workspace({ "a.c": "old and long", blocked: "" });
  linkSync(workspace.path("a.c"), workspace.path("b.c"));
  const files = ["a.c", "blocked/a.h"].map((name) => ({ path: workspace.path(name), contents: ["new"] }));
  await expect(writeOutputs(files)).rejects.toThrow(/not a folder/);
  expect(workspace.read("b.c")).toBe("old and long");
  await write(workspace, "a.c");
  expect([workspace.read("b.c"), workspace.list()]).toEqual(["new", ["a.c", "b.c", "blocked"]]);
});

test("an output keeps its owner, by way of a new file if that may be given away, and otherwise in place", async () => {
  const workspace = new Workspace({ "g.c": "old" });
  const path = workspace.path("g.c");
  const fs = await import("node:fs");
  const before = lstatSync(path);
  const refusal = () => {
    throw Object.assign(new Error("refused"), { code: "EPERM" });
  };
  onTestFinished(() => vi.restoreAllMocks());
  // Only root can make another's file, so this one only seems to be.
  vi.spyOn(fs, "lstatSync").mockImplementation(() => Object.assign(fs.statSync(path), { uid: 4321, gid: 8765 }));
  const chown = vi.spyOn(fs, "fchownSync").mockImplementation(refusal);
  await write(workspace, "g.c");
  expect([workspace.read("g.c"), fs.statSync(path).ino, workspace.list()]).toEqual(["new", before.ino, ["g.c"]]);

  const rename = vi.spyOn(fs, "renameSync");
  chown.mockImplementation(() => {});
  await write(workspace, "g.c");
  expect([chown.mock.lastCall.slice(1), rename.mock.calls.length]).toEqual([[4321, 8765], 1]);

  chown.mockImplementation(refusal);
  vi.spyOn(fs, "accessSync").mockImplementation(refusal);
  await writeOutputs([{ path, contents: ["forced"] }], { force: true });
  expect([workspace.read("g.c"), rename.mock.calls.length]).toEqual(["forced", 2]);
});

test("standard output is written where it stands, be it a file or a socket", () => {
  const workspace = new Workspace({ "g.y": YACC });
  workspace.must("sh", ["-c", `{ echo before; ${BISON} -o /dev/stdout g.y; echo after; } >log`]);
  expect(workspace.read("log")).toMatch(/^before\n.*yyparse.*\nafter\n$/s);
  expect(workspace.bison("-o", "/dev/stdout", "g.y").stdout).toMatch(/yyparse/);
});

test("standard input is waited for, even if it does not block", async () => {
  const workspace = new Workspace();
  workspace.must("mkfifo", ["pipe"]);
  const reader = openSync(workspace.path("pipe"), constants.O_RDONLY | constants.O_NONBLOCK);
  const writer = openSync(workspace.path("pipe"), "w");
  // Node makes a child's first three descriptors block, so this one gets there by way of the shell.
  const script = `exec ${BISON} -o g.c - <&3`;
  const child = workspace.start("sh", ["-c", script], ["ignore", "ignore", "inherit", reader]);
  const exit = once(child, "exit");
  closeSync(reader);
  // This is more than a pipe holds, so the reader has started, and finds it empty in the pause.
  writeSync(writer, " ".repeat(200_000));
  await setTimeout(200);
  writeSync(writer, YACC);
  closeSync(writer);
  expect([await exit, workspace.has("g.c")]).toEqual([[0, null], true]);
});

test.each([
  ["margana-bison", [MARGANA_BISON, "-o", "g.c", "g.y"]],
  ["margana build", [MARGANA, "g.y"]],
])("%s obeys SIGTERM while it is blocked on a FIFO", async (_, args) => {
  const workspace = new Workspace({ "g.y": `${YACC}%%\n${"/* more than a pipe holds */\n".repeat(40_000)}` });
  workspace.must("mkfifo", ["g.c"]);
  const child = workspace.start(process.execPath, args);
  // This returns when the command has opened the other end.
  const reader = openSync(workspace.path("g.c"), "r");
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([null, "SIGTERM"]);
  closeSync(reader);
});

test("Ctrl-C in the middle of writing is obeyed once the files are whole", async () => {
  const interrupt = `const fs = require("fs"), { renameSync } = fs;
    fs.renameSync = (...paths) => { process.kill(process.pid, "SIGINT"); renameSync(...paths); };`;
  for (const program of [MARGANA, MARGANA_BISON]) {
    const workspace = new Workspace({ "g.y": `%output "g.c"\n%header\n${YACC}`, "../interrupt.cjs": interrupt });
    const child = workspace.start(process.execPath, ["--require", "../interrupt.cjs", program, "g.y"]);
    expect([await once(child, "exit"), workspace.list()]).toEqual([
      [null, "SIGINT"],
      ["g.c", "g.h", "g.y"],
    ]);
  }
});

test("the next build removes a dead build's temporary files, and leaves a live one's", () => {
  const workspace = new Workspace({ "g.y": YACC });
  const dead = `.margana-${workspace.must("sh", ["-c", "echo $$"]).trim()}-1-0.tmp`;
  const [live, old] = [1, 2].map((count) => `.margana-${process.pid}-1-${count}.tmp`);
  for (const build of [() => workspace.margana("g.y"), () => workspace.bison("-o", "g.c", "g.y")]) {
    workspace.write({ [dead]: "", [live]: "", [old]: "", ".margana-notes.tmp": "" });
    utimesSync(workspace.path(old), 1000, 1000);
    build();
    expect(workspace.list()).toEqual([live, ".margana-notes.tmp", "g.c", "g.y"]);
  }
});

test("a build whose temporary file another takes for a leftover still writes its output", async () => {
  const workspace = new Workspace();
  function* pieces() {
    yield "first ";
    rmSync(workspace.path(workspace.list()[0]));
    yield "second";
  }
  await write(workspace, "g.c", pieces());
  expect([workspace.list(), workspace.read("g.c")]).toEqual([["g.c"], "first second"]);
});
