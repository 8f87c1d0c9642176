import { expect, test } from "vitest";
import { formatDiagnostic } from "../../src/diagnostics/format";
import { readOptions } from "../../src/dialects/yacc/command/options";
import { Warnings } from "../../src/dialects/yacc/warnings";
import { generate } from "../../src/pipeline";
import { FORGIVEN, WARNED, warningsIn } from "../support/checked-grammars";

/** What a yacc command prints, and whether it fails. */
function check(text, args = "", strict = true) {
  const { flags } = readOptions(args.split(" ").filter(Boolean), strict);
  const outcome = generate({ file: { name: "g.y", text }, configuration: [], yacc: flags, conflictDepth: "count" });
  const diagnostics = new Warnings(flags).apply(outcome.diagnostics);
  return {
    printed: diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join(""),
    fails: diagnostics.some(({ severity }) => severity === "error"),
  };
}

test.each(WARNED)("%s", (_, flags, grammar, warnings) => {
  const { printed, fails } = check(grammar, flags);
  expect([warningsIn(printed), fails]).toEqual([warnings, false]);
  expect(check(grammar, `${flags} -Werror`).fails).toBe(warnings.length > 0);
  expect(check(grammar, `${flags} -Wnone`).printed).toBe("");
});

test.each(FORGIVEN)("only margana-bison refuses %j", (grammar) => {
  expect(check(grammar).fails).toBe(true);
  expect(check(grammar, "-Wno-deprecated", false)).toMatchObject({
    printed: expect.stringContaining("warning"),
    fails: false,
  });
});

test.each([
  ["%%\ns: 'a' | s s %expect 2;", /2:10: error: shift\/reduce conflicts of this rule: 1 found, 2 expected/],
  [
    "%%\ns: a | b;\na: 'x' %expect 0;\nb: 'x';",
    /3:4: error: reduce\/reduce conflicts of this rule: 1 found, 0 expected/,
  ],
  ["%%\ns: %expect 0 {} 'a' | 'a';", /2:14: error: shift\/reduce conflicts of this rule: 1 found/],
])("a single rule is held to its conflicts: %#", (grammar, message) => {
  expect(check(grammar).printed).toMatch(message);
});

test("a warning that bison lacks does not fail margana-bison -Werror", () => {
  const grammar = "%expect 3\n%%\ns: s t | 'b' t;\nt: 'a' | %empty;";
  expect(check(grammar, "-Werror")).toMatchObject({ printed: expect.stringContaining("can loop"), fails: false });
  expect(check(grammar, "-Werror", false).fails).toBe(true);
});

test.each([
  ["-Werror=precedence", true],
  ["-Werror=precedence -Wno-precedence", false],
  ["-Wall,error -Wno-error=precedence", false],
  ["-Wno-error=precedence -Wall -Werror", false],
  ["-Werror=all", true],
  ["--warn=prec,error", true],
  ["-W -Werror", true],
  ["-Werror", false],
])("with %s, useless precedence fails the build: %s", (flags, fails) => {
  expect(check("%left 'u'\n%%\ns: 'u';", flags).fails).toBe(fails);
});

test("margana-bison ignores %expect-rr, as bison does outside GLR", () => {
  const grammar = "%expect 0\n%expect-rr 1\n%%\ns: a | b | 'y' b 'z'; a: 'x'; b: 'x';";
  expect([check(grammar).fails, check(grammar, "", false).fails]).toEqual([true, false]);
});

test("each of several start symbols must derive a sentence", () => {
  expect(check("%start a b\n%%\na: 'x';\nb: b;").printed).toMatch(/1:10: error: the start symbol "b" derives no/);
});
