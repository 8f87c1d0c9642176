import { expect, test } from "vitest";
import { MARGANA_YACC, Workspace } from "../support/workspace";
import { OUTPUT_NAMES } from "../support/yacc-flags";

const GRAMMAR = "%token A\n%%\ns: A;\n";
const AMBIGUOUS = "%%\ns: s s | 'a';\n";

test.each(OUTPUT_NAMES)("margana-yacc %s writes %s", (flags, names) => {
  const workspace = new Workspace({ "in/g.y": GRAMMAR, "in/g.yy": GRAMMAR });
  expect(workspace.yacc(...flags.split(" "))).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(workspace.list().filter((name) => name !== "in")).toEqual(names.split(" "));
});

test("under make, an unnamed output gets both yacc's name and bison's", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  workspace.must(process.execPath, [MARGANA_YACC, "-d", "g.y"], { env: { MAKELEVEL: "1" } });
  expect(workspace.list()).toEqual(["g.tab.c", "g.tab.h", "g.y", "y.tab.c", "y.tab.h"]);
  workspace.write({ "ylwrap12/.keep": "" });
  workspace.must(process.execPath, [MARGANA_YACC, "-d", "../g.y"], { env: { MAKELEVEL: "1" }, cwd: "ylwrap12" });
  expect(workspace.list("ylwrap12")).toEqual([".keep", "y.tab.c", "y.tab.h"]);
});

test("flags change the parser", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  const written = (...flags) => {
    expect(workspace.yacc(...flags, "-o", "g.c", "g.y").status).toBe(0);
    return workspace.read("g.c");
  };
  expect(written("-p", "zz")).toMatch(/#define yyparse zzparse/);
  expect(written("--name-prefix=zz")).toMatch(/int zzparse\(void\);/);
  expect(written("-t")).toMatch(/#define YYDEBUG 1/);
  expect(written("-y")).toMatch(/#define A 258/);
  expect(written("-Dapi.prefix={pp}", "-D", "api.pure")).toMatch(/#define YYPURE 1.*int ppparse/s);
  workspace.write({ "g.y": `%{ %}\n%define api.pure\n${GRAMMAR}` });
  expect([written().includes("#line"), written("-l").includes("#line")]).toEqual([true, false]);
  expect(written("-Fapi.pure=full")).toMatch(/#define YYPURE 2/);
  expect(workspace.yacc("-Dapi.pure=full", "g.y").status).toBe(1);
});

test.each([
  ["-Wall", 0, true],
  ["-Wnone", 0, false],
  ["-w", 0, false],
  ["-Wno-conflicts-sr,no-conflicts-rr", 0, false],
  ["-Wno-yacc", 0, true],
  ["-Werror", 1, true],
  ["-Werror=conflicts-sr", 1, true],
  ["-Werror -Wno-error=conflicts-sr", 0, true],
])("%s on a conflict gives status %i", (flags, status, isShown) => {
  const workspace = new Workspace({ "g.y": AMBIGUOUS });
  const result = workspace.yacc(...flags.split(" "), "g.y");
  expect([result.status, result.stderr !== "", workspace.has("g.tab.c")]).toEqual([status, isShown, status === 0]);
});

test("-v lists what analyze --states does, even when %expect fails", () => {
  const workspace = new Workspace({ "g.y": `%expect 0\n${AMBIGUOUS}` });
  expect(workspace.yacc("-v", "g.y").status).toBe(1);
  expect(workspace.list()).toEqual(["g.output", "g.y"]);
  const report = Buffer.from(workspace.read("g.output"), "latin1").toString();
  expect(report).toMatch(
    /State 4\n\n +1 {2}s: s • s\n +1 {2}s: s s •\n\n +'a' +shift, and go to state 1\n +\$default +reduce by rule 1\n.*\n +'a' +\[reduce by rule 1: lost/,
  );
  expect(workspace.margana("analyze", "g.y", "--states").stdout).toContain(report);
});

test("--version, bad usage and devices", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  expect(workspace.yacc("--version").stdout).toMatch(/^margana-yacc \d+\.\d+\.\d+/);
  expect(
    [[], ["--nonsense", "g.y"], ["missing.y"], ["-o", "g.y", "g.y"]].map((args) => workspace.yacc(...args).status),
  ).toEqual([2, 2, 2, 2]);
  expect(workspace.yacc("-o", "/dev/null", "g.y").status).toBe(0);
  expect([workspace.read("g.y"), workspace.list()]).toEqual([GRAMMAR, ["g.y"]]);
});
