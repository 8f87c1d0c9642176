import { expect, test } from "vitest";
import { analyze, formatDiagnostic, generate } from "../../src/index";
import { compiled } from "../support/compiled";

// What a build says of conflicts. test/conflicts/ has the search.
const explained = (name, text) => compiled(name, text).analysis.diagnostics.filter(({ conflict }) => conflict);

test("a dangling else has a real example and both readings", () => {
  const [diagnostic, ...others] = explained(
    "g.y",
    "%token IF THEN ELSE X\n%%\ns: IF X THEN s\n | IF X THEN s ELSE s\n | X ;",
  );
  expect(others).toEqual([]);
  expect(formatDiagnostic(diagnostic)).toBe(`g.y:3:4: warning: shift/reduce conflict on ELSE
    3 | s: IF X THEN s
      |    ^~~~~~~~~~~
  example: IF X THEN IF X THEN X • ELSE
  1. shift (taken), line 4: s: IF X THEN s • ELSE s
       [s: IF X THEN [s: IF X THEN s • ELSE s]]
  2. reduce, line 3: s: IF X THEN s •
       [s: IF X THEN [s: IF X THEN s •] ELSE s]
`);
});

test("the example is one in which the look-ahead can really follow, even if a shorter one reaches the state", () => {
  const [{ conflict }] = explained("g.y", "%%\ns: a 'x' | 'p' 'q' 'r' a 'y'; a: 'a' | 'a' 'y';");
  expect(conflict.example).toBe("'p' 'q' 'r' 'a' • 'y'");
});

test("the reading keeps an enclosing rule at which the example leaves the shortest route", () => {
  const [{ conflict }] = explained("g.y", "%%\ns: 'b' t 'z' | 'p' 'q' 'r' t 'y'; t: 'k' u; u: 'a' | 'a' 'y';");
  expect(conflict.readings[1].derivation).toBe("[s: 'p' 'q' 'r' [t: 'k' [u: 'a' •]] 'y']");
});

test("many tokens with one cause are one diagnostic, in the user's own names", () => {
  const text = `[ disregard ' '\n lexeme {name} ]\neof = 0\nletter = 'a-z'\ngrammar -> {name | '#', 'a' | '#', 'b'}..., eof\nname -> letter | name, letter\n`;
  const diagnostics = explained("g.syn", text);
  expect(diagnostics.map(({ message }) => message)).toEqual(["shift/reduce conflict on letter"]);
  expect(analyze({ name: "g.syn", text }).conflicts.shiftReduce).toBe(3);
  expect(diagnostics[0].conflict.example).toMatch(/^[a-z] • [a-z]$/);
  expect(JSON.stringify(diagnostics)).not.toMatch(/\$accept|\$@|wrapper/);
});

test("a reduce/reduce conflict says which rule is taken", () => {
  const [{ code, conflict }] = explained("g.syn", "grammar -> {a | b}, '.'\na -> 'x'\nb -> 'x'");
  expect(code).toBe("reduce-reduce-conflict");
  expect(conflict.readings.map(({ rule, taken, location }) => [rule, taken, location.range.start.line])).toEqual([
    ["a -> 'x' •", true, 2],
    ["b -> 'x' •", false, 3],
  ]);
});

test("resolved conflicts are listed only on request", () => {
  const text = "%left '+'\n%nonassoc '<'\n%%\ne: e '+' e | e '<' e | 'n';";
  expect(analyze({ name: "g.y", text }).diagnostics).toEqual([]);
  const messages = compiled("g.y", text, { listResolved: true }).analysis.diagnostics.map(({ message }) =>
    message.replace(/.*resolved /, ""),
  );
  expect(messages.sort()).toEqual([
    "as a reduction by precedence",
    "as a reduction by precedence",
    "as a shift by precedence",
    "as an error by nonassoc",
  ]);
});

const ANOMALY = `grammar -> '(', word, "end" | '[', word, ']'\nword -> letters\nletters -> 'a-z' | letters, 'a-z'\n`;

test("a keyword anomaly is reported, with input that shows it", () => {
  const text = `grammar -> '(', word, "end" | '[', word, ']'\nword -> 'x' | 'x', 'e', 'n', 'd', 'y'\n`;
  const [{ code, conflict }] = explained("g.syn", text);
  expect([code, conflict.example]).toEqual(["keyword-anomaly", "[x • end"]);
});

test.each(['[ reserve keywords {"end"} ]', "[ sticky {letters} ]"])("%s removes an anomaly", (remedy) => {
  expect(explained("g.syn", ANOMALY).map(({ code }) => code)).toEqual(["keyword-anomaly"]);
  expect(explained("g.syn", `${remedy}\n${ANOMALY}`)).toEqual([]);
});

test("a keyword that may follow in every context is no anomaly", () => {
  expect(explained("g.syn", ANOMALY.replace("']'", '"end"'))).toEqual([]);
});

test("a count is a warning for each kind and a note, with no excerpts", () => {
  const text = "%%\ns: e | a; a: 'n'; e: e '+' e | e '*' e | 'n' | '(' a ')';";
  const { diagnostics } = compiled("g.y", text, { conflictDepth: "count" }).analysis;
  expect(
    diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join(""),
  ).toBe(`g.y:1:1: warning: 4 shift/reduce conflicts
g.y:1:1: warning: 1 reduce/reduce conflict
g.y:1:1: note: -Wcounterexamples shows each conflict, with its cause and fixes
`);
});

const linesOf = (name, text, code) =>
  compiled(name, text)
    .analysis.diagnostics.filter((diagnostic) => diagnostic.code === code)
    .map(({ range }) => range.start.line);

test.each([
  ["a lost shift", "g.y", "%token IF X\n%left THEN ELSE\n%%\ns: IF X THEN s\n | IF X THEN s ELSE s\n | X;", [5]],
  ["a lost reduction", "g.y", "%right 'x' '+'\n%%\ns: a '+' | b;\na: 'x';\nb: 'x' '+' 'y';", [4]],
  ["nonassoc", "g.y", "%nonassoc 'x'\n%%\ns: 'y'\n | a 'x';\na: 'x'\n | 'x' 'x';", [5, 6]],
  ["a syntax file's", "g.syn", "[ left {'t', 'e'} ]\ngrammar -> s, '.'\ns -> 'x' | 't', s\n -> 't', s, 'e', s", [4]],
  [
    "a token that disregard wraps",
    "g.syn",
    "[ disregard ' '\n left {'t', 'e'} ]\ngrammar -> s, '.'\ns -> 'x' | 't', s\n -> 't', s, 'e', s",
    [5],
  ],
  [
    "a set",
    "g.syn",
    "[ left {'0-9'} ]\ngrammar -> {s | '0-4'}..., '.'\ns -> '#', '0-9'\n -> '#', '0-9', '0-9'\n -> '!', '0-9'\ns -> '5-9'",
    [4],
  ],
  ["nothing harmful", "g.y", "%token IF X\n%right THEN ELSE\n%%\ns: IF X THEN s | IF X THEN s ELSE s | X;", []],
])("precedence that kills a rule is reported: %s", (_, name, text, lines) => {
  expect(linesOf(name, text, "never-reduced")).toEqual(lines);
});

test("a conflict beside a long chain of rules is explained", () => {
  const chain = Array.from({ length: 130_000 }, (_, n) => `c${n}: c${n + 1};`).join("\n");
  const text = `%%\ns: e | e 'x';\ne: 'a' | 'a' c0;\n${chain}\nc130000: 'x';`;
  expect(explained("g.y", text).map(({ conflict }) => conflict.example)).toEqual(["'a' • 'x'"]);
});

test("a conflict that the states of one repetition share is printed once", () => {
  const text = "grammar -> name, name, ';'\nname -> 'a-z', 'a-z'?...";
  expect(explained("g.syn", text).map(({ conflict }) => conflict.states.length)).toEqual([2]);
});

test.each([
  ["g.syn", "grammar -> 'a'?, 'a', 'b'", "'a'? -> •"],
  ["g.y", "%%\ns: { f(); } 'a' 'b' | 'a' 'c';", "{...}: •"],
  ["g.syn", "[ disregard ' '\n lexeme {w} ]\ngrammar -> w, w, ';'\nw -> 'a' | w, 'a'", "w -> 'a' •"],
])("a reduce reading shows the rule that is finished: %s %s", (name, text, rule) => {
  expect(explained(name, text)[0].conflict.readings[1].rule).toBe(rule);
});

test("a build points to analyze, and offers no advice that it has not tried", () => {
  const [{ conflict }, total] = generate({ name: "g.y", text: "%%\ne: e '+' e | 'n';" }).diagnostics;
  expect([conflict.remedies, conflict.fixes, conflict.cause]).toEqual([[], undefined, undefined]);
  expect(total.notes[0].message).toContain("margana analyze");
});

test("a keyword that is distinguished is no anomaly where only a letter can follow its text", () => {
  const text = `grammar -> '(', word, "end" | '[', word, ']'\nword -> 'x' | 'x', 'e', 'n', 'd', 'y'\n`;
  expect(explained("g.syn", `[ distinguish keywords {'a-z'} ]\n${text}`)).toEqual([]);
});

test("control characters in a file's name do not reach the terminal", () => {
  const [diagnostic] = analyze({ name: "a\x1b[2J\n.y", text: "%%\ns: t;" }).diagnostics;
  expect(formatDiagnostic(diagnostic)).toMatch(/^a\\x1b\[2J\\x0a\.y:2:4: error/);
});
