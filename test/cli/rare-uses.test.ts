// Uses of the commands that no other test makes.
import { utimesSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { BuildCache } from "../../src/batch/build-cache";
import { buildParser } from "../support/driver";
import { range } from "../support/random";
import { MARGANA, Workspace } from "../support/workspace";

const YACC = "%%\ns: 'a' | 'b' s;\n";

test("analyze --states lists every state in JSON", () => {
  const { states, automaton } = new Workspace({ "g.y": YACC }).json("analyze", "--states", "g.y");
  expect([states, automaton.length]).toEqual([6, 6]);
});

test("an error trace is shown as text", () => {
  const { parse, workspace } = buildParser("grammar -> 'a', 'b', 0", { set: ["error trace"] });
  parse("ax");
  expect(workspace.margana("trace", "g.syn", "--error-trace", "g.etr").stdout).toMatch(
    /^g.etr: the parser stopped at line 1, column 2 on 'x'\n.*stack:\n +state 0 +\(start\)\n +state \d+ +'a'\n$/s,
  );
});

test("a command that needs an automaton gives a grammar's errors in JSON", () => {
  const { diagnostics } = new Workspace({ "g.y": "%%\ns: t;" }).json("trace", "g.y", "-");
  expect(diagnostics).toContainEqual(expect.objectContaining({ severity: "error", file: "g.y" }));
});

test("standard output that takes nothing is an error, and no stack trace", () => {
  const workspace = new Workspace({ "g.y": YACC });
  expect(workspace.run("sh", ["-c", `"${process.execPath}" "${MARGANA}" analyze g.y 1<g.y`])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^standard output: error: cannot write: .*\n$/),
  });
});

test("a yacc grammar passes over the statements of AnaGram.cfg that are not assignments", () => {
  const configuration = "disregard white space\nsticky { a, b };\ntab spacing = 3\n";
  const workspace = new Workspace({ "g.y": YACC, "AnaGram.cfg": configuration });
  const { parameters, diagnostics } = workspace.json("config", "g.y");
  expect([parameters.find(({ name }) => name === "tab spacing").line, diagnostics]).toEqual([3, []]);
});

test("margana-bison has help, and takes --fixed-output-files", () => {
  const workspace = new Workspace({ "g.y": YACC });
  expect(workspace.bison("--help").stdout).toMatch(/^Usage: margana-bison .*--header/s);
  workspace.bison("--fixed-output-files", "g.y");
  expect(workspace.list()).toEqual(["g.y", "y.tab.c"]);
});

test("old records of builds are cleared out now and then", () => {
  const [old, recent] = ["a", "b"].map((digit) => `${digit.repeat(16)}.record`);
  const workspace = new Workspace({ [old]: "", [recent]: "", notes: "" });
  for (const name of [old, "notes"]) utimesSync(workspace.path(name), 1000, 1000);
  vi.stubEnv("MARGANA_CACHE", workspace.folder);
  const cache = new BuildCache();
  vi.unstubAllEnvs();
  for (const index of range(5000)) {
    if (workspace.has(old)) cache.save({ entry: { path: `/g${index}.y` }, folder: "/" }, {});
  }
  expect([old, recent, "notes"].map((name) => workspace.has(name))).toEqual([false, true, true]);
});
