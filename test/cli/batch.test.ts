import { statSync, utimesSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { Spool } from "../../src/batch/spool";
import { buildFiles } from "../../src/index";
import { MARGANA, MARGANA_BISON, Workspace } from "../support/workspace";

const YACC = "%token A\n%%\ns: A;\n";
const BISONS_HEADER = "/* A Bison parser, made by GNU Bison 3.8.2.  */\nenum yytokentype { OLD = 258 };\n";

afterEach(() => vi.unstubAllEnvs());

function project(files) {
  const workspace = new Workspace(files);
  for (const name of ["MARGANA_CACHE", "MARGANA_HOME"]) vi.stubEnv(name, workspace.env[name]);
  const build = async (options = {}, path = ".") =>
    (await buildFiles([workspace.path(path)], options)).map(({ status }) => status);
  return { workspace, build, time: (name) => statSync(workspace.path(name)).mtimeMs };
}

test.each([
  ["", "g.h"],
  ["", "g.hpp"],
  ['%language "c++"', "g.hh"],
  ['%output "named.c"', "named.h"],
])("with '%s', a generator's %s is kept in step with the parser", async (directive, header) => {
  const { workspace, build } = project({ "g.y": `${directive}\n${YACC}` });
  await build();
  workspace.write({ [header]: BISONS_HEADER });
  expect([await build({ check: true }), await build(), await build()].flat()).toEqual(["stale", "built", "unchanged"]);
  expect(workspace.read(header)).toMatch(/\bA = 258/);
  workspace.write({ "g.y": `${directive}\n%token NEW\n${YACC}` });
  vi.stubEnv("MARGANA_CACHE", workspace.path("../fresh"));
  await build();
  expect(workspace.read(header)).toMatch(/\bA = 259/);
});

test("%verbose writes its report, over an older one", async () => {
  const { workspace, build } = project({ "g.y": `%verbose\n${YACC}`, "g.output": "Grammar\n" });
  expect([await build(), await build()].flat()).toEqual(["built", "unchanged"]);
  expect(workspace.read("g.output")).toMatch(/^state 3/im);
});

test("a setting that does nothing says so, and config leaves it out", () => {
  const workspace = new Workspace({ "a.syn": "grammar -> 'a'\n", "b.y": `%define api.pure full\n${YACC}` });
  const settings = ["--set", "parser name = p", "--set", "max conflicts = 1", "-Dlr.type=ielr"];
  const { grammars } = workspace.json("build", ".", "--werror", ...settings);
  expect(grammars.map(({ status, diagnostics }) => [status, ...diagnostics.map(({ message }) => message)])).toEqual([
    ["built", expect.stringMatching(/^-D lr.type=ielr is for yacc/)],
    ["built", expect.stringMatching(/^"parser name" is for syntax files/)],
  ]);
  expect(workspace.margana("analyze", "a.syn", "--werror", ...settings)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^a.syn:1:1: warning: -D/),
  });
  const shown = workspace.json("config", "b.y", ...settings).parameters.filter(({ level }) => level !== "built-in");
  expect(shown.map(({ name, value, level }) => `${name} ${value} ${level}`)).toEqual([
    "max conflicts 1 command-line",
    "lr.type ielr command-line",
    "api.pure full grammar",
  ]);
});

const NOISY = {
  "a, b.y": "%%\ns: s '+' s | s '*' s | 'n';\nlost: 'x';\ngone: 'y';\n",
  "bad.y": "%%\ns: one two;\n",
  "c.syn": "grammar -> e, 0\ne -> e, '+', e | e, '*', e | 'n'\n",
  "clean.y": YACC,
};

test("a batch gives each grammar its first error and a line or two, unless it is told otherwise", () => {
  const workspace = new Workspace(NOISY);
  expect(workspace.margana(".").stderr.split("\n")).toEqual([
    "a, b.y:1:1: warning: 4 shift/reduce conflicts",
    expect.stringMatching(/^a, b.y:3:1: warning: .*lost.* \(and \d more\); see margana analyze 'a, b.y'$/),
    expect.stringMatching(/^bad.y:2:4: error: .*one/),
    "    2 | s: one two;",
    "      |    ^~~",
    expect.stringMatching(/^bad.y:2:8: error: .*two.*; see margana analyze bad.y$/),
    expect.stringMatching(/^c.syn:2:\d+: warning: 4 shift\/reduce and 0 .* conflicts; see margana analyze c.syn$/),
    "4 grammars: 3 built, 1 failed",
    "",
  ]);
  expect(workspace.margana(".", "--verbose").stderr.match(/ {2}example: /g).length).toBeGreaterThan(3);
  expect(workspace.margana(".", "-q").stderr.match(/^\S.*?:/gm)).toEqual(["bad.y:", "bad.y:"]);
});

test("SARIF and GitHub's annotations have every diagnostic, with paths from the repository's root", () => {
  const workspace = new Workspace(NOISY);
  const env = { GITHUB_WORKSPACE: workspace.path("..") };
  const printed = (format) => workspace.run(process.execPath, [MARGANA, ".", "--format", format], { env }).stdout;
  const count = workspace.json(".").grammars.flatMap(({ diagnostics }) => diagnostics).length;
  const [{ results, tool }] = JSON.parse(printed("sarif")).runs;
  expect([results.length, tool.driver.name]).toEqual([count, "margana"]);
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("work/a%2C%20b.y");
  expect(results.find(({ level }) => level === "error").locations[0].physicalLocation.region).toEqual({
    startLine: 2,
    startColumn: 4,
    endLine: 2,
    endColumn: 7,
  });
  const lines = printed("github").trimEnd().split("\n");
  expect(lines).toHaveLength(count);
  expect(lines).toContainEqual(
    expect.stringMatching(/^::warning file=work\/a%2C b.y,.*title=shift-reduce-conflict::.*%0A {2}example/),
  );
  expect(lines).toContainEqual(expect.stringMatching(/^::error file=work\/bad.y,line=2,endLine=2,col=4,endColumn=6,/));
  const analyzed = JSON.parse(workspace.margana("analyze", "c.syn", "--format", "sarif").stdout);
  expect(analyzed.runs[0].results[0].message.text).toMatch(/ambiguous.*fix 1/s);
  workspace.write({ "margana.json": "{" });
  expect(printed("github")).toMatch(/^::error file=work\/margana.json,line=1,/);
});

test("--mirror keeps folders apart, and #line still leads to the grammar", () => {
  const workspace = new Workspace({ "src/a/g.y": "%%\ns: 'a' { act(); };", "src/b/g.y": YACC, "far.y": YACC });
  expect(workspace.margana("src", "-o", "gen").stderr).toMatch(/both write gen\/g.c; --mirror/);
  const { grammars } = workspace.json("src", "far.y", "-o", "gen", "--mirror", "src");
  expect(grammars.map(({ outputs }) => outputs)).toEqual([["gen/a/g.c"], ["gen/b/g.c"], []]);
  expect(grammars[2].diagnostics[0].message).toMatch(/not within src/);
  expect(workspace.read("gen/a/g.c")).toMatch(/^#line 2 "src\/a\/g.y"$.*^#line \d+ "gen\/a\/g.c"$/ms);
  expect(workspace.margana("src", "--mirror", "src").status).toBe(2);
});

test("a stamp is touched in place of unchanged outputs, and only on success", async () => {
  const { workspace, build, time } = project({ "g.y": YACC });
  const stamp = workspace.path("out/stamp");
  const age = () => {
    for (const name of ["g.c", "out/stamp"]) utimesSync(workspace.path(name), 1000, 1000);
  };
  await build({ stamp });
  age();
  await build({ stamp });
  expect([time("g.c"), time("out/stamp") >= time("g.y")]).toEqual([1e6, true]);
  age();
  await build({ stamp, check: true });
  workspace.write({ "bad.y": "?" });
  await build({ stamp });
  expect(time("out/stamp")).toBe(1e6);
  await expect(build({ stamp: workspace.path("g.c") })).rejects.toThrow(/both write/);
});

test.each([
  ["a skipped grammar", "g.syn", {}],
  ["a grammar that is built", "g.syn", { force: true }],
  ["a configuration file", "AnaGram.cfg", { force: true }],
  ["a manifest", "margana.json", {}],
])("an edit to %s during a build leaves the outputs and the stamp older than it", async (_, input, options) => {
  const { workspace, build, time } = project({
    "g.syn": "grammar -> 'a'\n",
    "AnaGram.cfg": "",
    "margana.json": '{"grammars":[{"file":"g.syn"}]}',
  });
  await build();
  const onProgress = () => workspace.write({ [input]: `${workspace.read(input)}\n` });
  await build({ ...options, onProgress });
  expect([time("g.c"), time("g.h")].every((output) => output < time(input))).toBe(true);
  await build({ ...options, onProgress, stamp: workspace.path("stamp") });
  expect(time("stamp")).toBeLessThan(time(input));
  await build();
  expect(time("g.c")).toBeGreaterThanOrEqual(time(input));
});

test("so does an edit during a run of a yacc command", () => {
  const { workspace, time } = project({
    "g.y": YACC,
    "edit.cjs": `const fs = require("fs"), { openSync } = fs;
      fs.openSync = (path, mode) => (mode === "wx" && fs.appendFileSync("g.y", "\\n"), openSync(path, mode));`,
  });
  workspace.must(process.execPath, ["-r", "./edit.cjs", MARGANA_BISON, "g.y"], { env: { MARGANA_CODE_CACHE: "0" } });
  expect(time("g.tab.c")).toBeLessThan(time("g.y"));
});

test("outputs past the budget of memory come back whole, even with no temporary folder", () => {
  const workspace = new Workspace();
  const outputs = [Buffer.alloc(32 << 20), Buffer.alloc(2_500_000, "abcdefg"), Buffer.from("last")];
  const kept = (folder) => {
    vi.stubEnv("TMPDIR", workspace.path(folder));
    const spool = new Spool();
    const all = outputs.map((bytes) => spool.keep(bytes));
    const places = all.map((contents, index) => {
      if (contents === outputs[index]) return "memory";
      return Buffer.concat(Array.from(contents, (piece) => Buffer.from(piece))).equals(outputs[index]) && "file";
    });
    expect(workspace.list()).toEqual([]);
    spool.close();
    return places;
  };
  expect([kept("."), kept("missing")]).toEqual([
    ["memory", "file", "file"],
    ["memory", "memory", "memory"],
  ]);
});
