import { expect, test } from "vitest";
import { analyze, formatDiagnostic, generate } from "../../src/index";
import { compiled, places } from "../support/compiled";
import { range } from "../support/random";

const diagnose = (text, set = []) => generate({ name: "g.syn", text }, { set }).diagnostics;
const GOAL = "grammar -> 'a'\n";

test.each([
  ["grammar -> 'a' 'b'", "1:16", /a comma is missing/],
  ["grammar -> 'a' )", "1:16", /expected ",", "=" or the end of the line, not \)/],
  ["grammar -> 'a',", "1:16", /but the file ends/],
  ["grammar -> 'ab'", "1:12", /a keyword takes double quotes/],
  ['grammar -> ""', "1:12", /cannot be empty/],
  ['grammar -> "a\n', "1:12", /closing quote/],
  ["grammar -> 09", "1:12", /not a decimal, octal or hexadecimal/],
  ["grammar -> 99999999999", "1:12", /too large/],
  ["[ enum {A = 1 << 32 | 1} ]\ngrammar -> A", "1:9", /too large/],
  ["grammar -> {'a' | 'b'\nnext -> 'c'", "2:1", /"}"/],
  ["grammar -> 'a' =f(x)\n", "1:16", /no ";"/],
  [`${GOAL}{ int f() {`, "2:1", /never closed/],
  [`${GOAL}/* open`, "2:1", /comment is never closed/],
  [`[ pointer input\n${GOAL}`, "2:9", /end of the line/],
  ["(3 + 4) grammar -> 'a'", "1:2", /C type/],
  ["(int(char)) grammar -> 'a'", "1:2", /not of a function/],
  ["grammar -> 'a':x, 'b':x", "1:23", /already has a parameter/],
  ["grammar -> 'a'/...", "1:15", /alternatives in brackets/],
  ["a = b\nb = ~a\ngrammar -> a", "1:1", /in terms of itself/],
  ["digit = '0-9'\ngrammar -> digt + 'x'", "2:12", /did you mean "digit"/],
  ["start -> 'a'", "1:1", /no goal/],
  ["", "1:1", /no goal/],
  ["grammar -> ‘a’", "1:12", /curly quote/],
  ["grammar ->\u00a0'a'", "1:11", /no-break space/],
  ["grammar -> 'é'", "1:12", /é is a multi-byte character/],
  [`grammar -> ${"{".repeat(5000)}`, "1:212", /nested more than 200/],
  [`grammar -> ${"~".repeat(5000)}0`, "1:213", /nested more than 200/],
  [
    `${range(2000)
      .map((i) => `v${i} = v${i + 1}?\n`)
      .join("")}grammar -> v0`,
    "600:8",
    /nested more than 200/,
  ],
  [`grammar -> {${range(400).join("|")}}/...`, "1:12", /at most 300 alternatives/],
  [
    `grammar -> 0${range(500)
      .map((i) => `\n | ${i}..${i + 500}`)
      .join("")}`,
    "448:4",
    /sets overlap too much/,
  ],
  ["(std::vector<int) grammar -> 'a'\nx -> 'b'", "1:2", /C type/],
  [`[ parser name = "\\u2264" ]\n${GOAL}`, "1:17", /too large for a byte/],
])("an error is placed and explained: %#", (text, place, message) => {
  const { files, diagnostics } = generate({ name: "g.syn", text });
  const error = diagnostics.find(({ severity }) => severity === "error");
  expect(`${error.range.start.line}:${error.range.start.column}`).toBe(place);
  expect(error.message).toMatch(message);
  expect(files).toEqual([]);
});

test("one run reports several errors, each with its line and a caret", () => {
  const diagnostics = diagnose("a -> 'x' 'y'\n -> ?\nb = \n[ left {,} ]\ngrammar -> a,, b\n");
  expect(diagnostics.map(({ range }) => range.start.line)).toEqual([1, 2, 4, 5]);
  expect(formatDiagnostic(diagnostics[0])).toBe(
    `g.syn:1:10: error: a comma is missing; the elements of a rule have commas between them\n    1 | a -> 'x' 'y'\n      |          ^~~\n`,
  );
});

test.each([
  [`[ pointer inptu ]\n${GOAL}`, "1:3 no-such-parameter", /no such parameter .*did you mean "pointer input"/],
  [`[ lexemes {grammar} ]\n${GOAL}`, "1:3 no-such-parameter", /did you mean "lexeme"/],
  [`[ tab spacing = "4" ]\n${GOAL}`, "1:17 inappropriate-value", /inappropriate value/],
  [`[ tab spacing = 0 ]\n${GOAL}`, "1:17 inappropriate-value", /from 1 to/],
  [`[ backtrack = 1 ]\n${GOAL}`, "1:15 inappropriate-value", /on or off/],
  [`[ ~parser name ]\n${GOAL}`, "1:3 inappropriate-value", /string/],
  [`[ context type = int[2] ]\n${GOAL}`, "1:18 inappropriate-value", /typedef/],
  [`[ lr type = slr ]\n${GOAL}`, "1:13 inappropriate-value", /lalr, ielr or canonical/],
  [`[ enum constant name = "T" ]\n${GOAL}`, "1:24 inappropriate-value", /%/],
  [`[ sticky {nobody} ]\n${GOAL}`, "1:11 undefined-name", /not a token/],
  [`${GOAL}spare = 'b'`, "2:1 unused-name", /never used/],
  [`${GOAL}spare -> 'b'`, "2:1 unused-name", /never used/],
  ["grammar -> 'a' | numbr\nnumber -> '1'\ngrammar -> number", "1:18 undefined-name", /did you mean "number"/],
  ["grammar -> 'a' | endless\nendless -> endless, 'b'", "2:1 derives-nothing", /derives nothing/],
  ["grammar -> 'a' | 'b' & 'c'", "1:18 empty-set", /empty/],
  ["x = 'a'\nx = 'b'\ngrammar -> x", "2:1 redefinition", /line 1/],
  ["(int) x -> 'a'\n(long) x -> 'b'\ngrammar -> x", "2:8 redefinition", /was declared as int/],
  ["grammar -> x:value\nx -> 'a'", "1:14 void-parameter", /void/],
  [`[ auto resynch ]\n${GOAL}`, "1:3 no-eof-token", /end-of-file/],
  ["grammar -> a b, a_b\na b -> 'a'\na_b -> 'b'", "3:1 enumerator-clash", /g_a_b_token/],
])("a warning is placed and explained, and the parser is still built: %#", (text, place, message) => {
  const { files, diagnostics } = generate({ name: "g.syn", text });
  expect(places(diagnostics)).toEqual([place]);
  expect(diagnostics[0]).toMatchObject({ severity: "warning", message: expect.stringMatching(message) });
  expect(files).toHaveLength(2);
});

test("a grammar that can loop without consuming input is reported", () => {
  const codes = (name, text) => analyze({ name, text }).diagnostics.map(({ code }) => code);
  expect(codes("g.syn", "grammar -> a, 0\na -> b | 'x'\nb -> a, 'y'?")).toContain("empty-loop");
  expect(codes("g.syn", "grammar -> {'x'?}..., 0")).toContain("empty-loop");
  expect(codes("g.y", "%%\na: e a 'x' | 'y'; e: ;")).not.toContain("derives-nothing");
  expect(codes("g.y", "%start a\n%%\ne: ; a: e a 'x' | f 'y'; f: ;")).toContain("empty-loop");
  expect(codes("g.syn", "grammar -> 'x'?..., 0")).toEqual([]);
});

test("parameter names ignore case and spacing, numbers follow C, and the last setting wins", () => {
  const stack = (settings) =>
    /int ss\[(\d+)\]/.exec(
      Buffer.from(generate({ name: "g.syn", text: `${settings}\n${GOAL}` }).files[1].contents).toString(),
    )[1];
  expect(
    [
      "[ Parser  STACK /* */ size = 0x20 ]",
      "[ parser stack size = +040 ]",
      "[ parser stack size = 9 ]\n[ parser stack size = 32 ]",
    ].map(stack),
  ).toEqual(["32", "32", "32"]);
});

test("nothing carries over from one grammar to the next, and output is repeatable", () => {
  const before = generate({ name: "g.syn", text: GOAL });
  generate({ name: "g.syn", text: `[ nest comments\n event driven ]\n${GOAL}` });
  expect(generate({ name: "g.syn", text: GOAL })).toEqual(before);
});

test("an enumerator's value may be summed, shifted and or-ed", () => {
  const { tree } = compiled("g.syn", "[ enum {A = 'a' - 1, B, C = 1 << 4 | 3 | A} ]\ngrammar -> A, B, C").grammar;
  expect(tree.definitions.map(({ term }) => term.low)).toEqual([96, 97, 115]);
});

test("of a $ and a grammar token in one file, the later names the goal", () => {
  const goalOf = (text) => compiled("g.syn", text).grammar.rules[0].span;
  const [marked, setting, other] = ["a $ -> 'a'\n", "[ grammar token = b ]\n", "b -> 'b'\n"];
  const goals = [marked + setting + other, setting + marked + other].map(goalOf);
  expect(goals.map(({ source, start }) => source.text[start])).toEqual(["b", "a"]);
});
