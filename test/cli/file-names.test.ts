// When two names are one file, and wildcards. test/peers/windows.test.ts has what only Windows can show.
import * as fs from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { checkForClashes } from "../../src/files/clashes";
import { expandWildcards } from "../../src/files/wildcards";
import { MAX_FILE_BYTES } from "../../src/text/limits";
import { Workspace } from "../support/workspace";

vi.mock("node:fs", async (original) => ({ ...(await original()) }));
afterEach(() => vi.restoreAllMocks());

const check =
  (workspace, ...names) =>
  () =>
    checkForClashes([{ grammar: "g.y", outputs: names.map((name) => ({ path: workspace.path(name) })) }], []);

test("names that lead to one file clash", () => {
  const workspace = new Workspace({ "a.c": "", "real/other": "" });
  fs.linkSync(workspace.path("a.c"), workspace.path("hard.c"));
  fs.symlinkSync("absent.c", workspace.path("soft.c"));
  fs.symlinkSync("real", workspace.path("linked"));
  expect(check(workspace, "a.c", "hard.c")).toThrow(/two of its outputs/);
  expect(check(workspace, "absent.c", "soft.c")).toThrow(/two of its outputs/);
  expect(check(workspace, "real/new.c", "linked/new.c")).toThrow(/two of its outputs/);
  expect(check(workspace, "a.c", "absent.c", "real/a.c")).not.toThrow();
});

test("a file that got the inode number of one just replaced is no clash, nor is one name for two numbers missed", () => {
  const workspace = new Workspace({ "a.c": "", "b.c": "" });
  const { lstatSync } = fs;
  const numbered = (next) =>
    vi.spyOn(fs, "lstatSync").mockImplementation((path) => Object.assign(lstatSync(path), { ino: next() }));
  numbered(() => 7);
  expect(check(workspace, "a.c", "b.c")).not.toThrow();
  let last = 0;
  numbered(() => ++last);
  expect(check(workspace, "a.c", "a.c")).toThrow(/two of its outputs/);
});

test("inode numbers are compared exactly", () => {
  const workspace = new Workspace({ "a.c": "", "b.c": "" });
  const status = (ino, { bigint }) => ({ dev: 1, ino: bigint ? ino : Number(ino), isFile: () => true });
  for (const [index, name] of ["lstatSync", "statSync", "fstatSync"].entries())
    vi.spyOn(fs, name).mockImplementation((_, options) => status(2n ** 60n + BigInt(index), options));
  expect(check(workspace, "a.c", "b.c")).not.toThrow();
});

test.each([true, false])("new files whose names differ only in case clash if the disk ignores it: %s", (ignores) => {
  const workspace = new Workspace({ "g.y": "" });
  const { lstatSync } = fs;
  const onDisk = (path) => path.replace(/G\.y$/, ignores ? "g.y" : "absent");
  vi.spyOn(fs, "lstatSync").mockImplementation((path, options) => lstatSync(onDisk(path), options));
  for (const names of [
    ["a.c", "A.C"],
    ["new/a.c", "NEW/a.c"],
  ]) {
    if (ignores) expect(check(workspace, ...names)).toThrow(/two of its outputs/);
    else expect(check(workspace, ...names)).not.toThrow();
  }
});

test.each([
  ["*.y", "B.Y a.y"],
  ["?.*", "B.Y a.y c"],
  ["s*/*.syn", "sub/x.syn"],
  ["*/x.syn", "sub/x.syn"],
  [".*.y", ".hidden.y"],
  ["[a].y*", "[a].y*"],
  ["none/*.y", "none/*.y"],
])("the pattern %s gives %s", (pattern, names) => {
  const workspace = new Workspace({ "a.y": "", "B.Y": "", c: "", ".hidden.y": "", "sub/x.syn": "", "so/z.y": "" });
  expect(expandWildcards(workspace.path(pattern))).toEqual(names.split(" ").map((name) => workspace.path(name)));
});

test.each([
  ["AnaGram.cfg", "build g.syn"],
  ["AnaGram.cfg", "config"],
  ["g.etr", "trace g.syn --error-trace g.etr"],
  ["g.nrc", "coverage g.syn --counts g.nrc"],
])("%s past the limit is refused by margana %s, and not cut", (name, command) => {
  const workspace = new Workspace({ "g.syn": "grammar -> 'a'", [name]: "" });
  fs.truncateSync(workspace.path(name), MAX_FILE_BYTES + 1);
  const stderr = expect.stringMatching(`^${name}:.* error: the file is larger than the limit of 64 MiB\n$`);
  expect(workspace.margana(...command.split(" "))).toMatchObject({ status: 2, stderr });
});
