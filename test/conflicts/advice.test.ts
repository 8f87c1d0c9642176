// What is said of a conflict has to be true, and one mistake has to read as one.
import { expect, test } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { analyze, generate } from "../../src/index";
import { places } from "../support/compiled";
import { applied, explained } from "../support/fixes";
import { MARGANA, Workspace } from "../support/workspace";

const OPERATORS = `%left '+' '-'\n%left '*' '/'\n%%\ne: e '+' e\n | e '-' e\n | e '*' e\n | e '/' e\n | '(' e ')' | name | name '(' ')'`;
const withRule = (rule) => `${OPERATORS}\n | ${rule};\nname: 'n' | 'n' '.' 'n' | 'n' 'n';`;

test("a rule that causes most conflicts is reported once and first, in a build too", () => {
  const text = withRule("e e");
  for (const { diagnostics } of [generate({ name: "g.y", text }), analyze({ name: "g.y", text })]) {
    expect(places(diagnostics.filter(({ severity }) => severity === "warning"))).toEqual(["9:4 shift-reduce-conflict"]);
    expect(diagnostics[0].notes.map(({ message }) => message)).toContain(
      'without "e: e e" the grammar has no conflicts',
    );
  }
  const { conflicts, diagnostics } = analyze({ name: "g.y", text });
  expect(diagnostics[0].message).toContain(
    `this rule causes ${conflicts.shiftReduce + conflicts.reduceReduce} conflicts`,
  );
  expect(diagnostics[0].conflict.remedies.at(-1)).toMatch(/^remove the rule "e: e e"/);
});

test("conflicts that the rule does not cause stay, after it", () => {
  const text = withRule("e e").replace("%%", "%%\ns: 'i' s | 'i' s 'e' s | e ';';");
  const [first, second, ...rest] = explained("g.y", text);
  expect([first.range.start.line, second.range.start.line, rest]).toEqual([10, 4, []]);
  expect(first.notes.at(1).message).toMatch(/has 1 shift\/reduce and 0 reduce\/reduce/);
});

test("a conflict that the rule only spreads to more tokens is split", () => {
  const text = withRule("e e").replace("name: ", "name: 'n' '+' 'n' | ");
  const [first, ...rest] = explained("g.y", text);
  expect([first.range.start.line, rest.map(({ conflict }) => conflict.tokens)]).toEqual([9, [["'+'"]]]);
});

test("an operator without a precedence is one mistake, with a fix for all of it", () => {
  const text = withRule("e '%' e");
  const [{ conflict }, ...others] = explained("g.y", text);
  expect(others).toEqual([]);
  expect(conflict.fixes[0].title).toContain("settles all of the rule's conflicts");
  expect(explained("g.y", applied(text, conflict.fixes[0]))).toEqual([]);
});

test("of the rules that all the conflicts pass through, the innermost that can go is blamed", () => {
  const levels = ["+", "-", "*", "&"].map((sign, at) => `e${at}: e${at + 1} | e${at} '${sign}' e${at + 1};`);
  const text = `%%\nlist: item | list item;\nitem: e0 ';'\n | e0;\n${levels.join("")} e4: 'n' | '+' e4 | '-' e4 | '*' e4 | '&' e4;`;
  expect(places(generate({ name: "g.y", text }).diagnostics.filter(({ conflict }) => conflict))).toEqual([
    "4:4 shift-reduce-conflict",
  ]);
});

test("no rule is blamed for conflicts that go only because it alone leads to them", () => {
  const text = "%%\ns: 'x' | e;\ne: e '+' e | e '-' e | e '*' e | e '/' e | 'n';";
  expect(generate({ name: "g.y", text }).diagnostics.filter(({ conflict }) => conflict)).toHaveLength(4);
});

test("a fix is shown on every conflict that it settles, before or after its own", () => {
  const text = "%%\ne: e '+' e\n | e '*' e\n | 'n';";
  const listed = explained("g.y", text);
  const editsOf = ({ conflict }) => conflict.fixes.map(({ edits }) => JSON.stringify(edits)).sort();
  expect(editsOf(listed[0])).toHaveLength(3);
  expect(editsOf(listed[1])).toEqual(editsOf(listed[0]));
  expect(listed.map(({ conflict }) => conflict.fixes.at(-1).foundFor)).toEqual([listed[1].range, listed[0].range]);
});

test("two rules are said to match the same input only if the trees differ in nothing else", () => {
  const adviceOn = (rules) => explained("g.y", `%%\n${rules}`)[0].conflict.remedies.join();
  expect(adviceOn("s: a ';' | b ';'; a: 'x' 'y'; b: 'x' 'y';")).toContain("match the same input");
  expect(adviceOn("l: s | l s; s: c; p: 'f' | c | '(' p ')'; c: p '(' p ')';")).not.toContain("match the same");
});

test("precedence is not mentioned where it could not apply", () => {
  const [{ conflict }] = explained("g.y", "%%\ns: a 'x' 'y' | b 'x' 'z'; a: 'k' { f(); }; b: 'k' { g(); };");
  expect(conflict.remedies.join()).not.toContain("Precedence");
});

test("neither blanks nor comments count as look-ahead", () => {
  const rules = `space -> ' ' | '#', 'c'..., '#'\ntop $ -> 'a', [',', ':', 'a']..., [',', ':', '.'], ';'`;
  const [{ message, conflict }] = explained("g.syn", `[ disregard space ]\n${rules}`);
  expect(message).toContain("it takes 3 tokens of look-ahead to choose, besides what is skipped");
  expect(conflict.readings.map(({ input }) => input)).toEqual(["a • ,:a;", "a • ,:.;"]);
});

test.each([
  [
    "no input gets here",
    "%left 'a'\n%define lr.keep-unreachable-state\n%%\ns: r 'a' | 'a' u; r: %empty %prec 'a'; u: v 'b' | w 'b'; v: 'c'; w: 'c';",
  ],
  [
    "stops at least one further on",
    "%nonassoc 'y'\n%%\ns: a 'x' 'y' | b 'x' 'y' | b r 'y'; r: 'x' %prec 'y'; a: 'k'; b: 'k';",
  ],
])("where precedence is in the way, the message is: %s", (phrase, text) => {
  const [{ message, conflict }] = explained("g.y", text);
  expect([message, conflict.cause]).toEqual([expect.stringContaining(phrase), "unknown"]);
});

test("a comment that runs to the end of its line gets subgrammar", () => {
  const text = `[ disregard gap ]\ngap -> ' ' + '\\n' | ';', ~('\\n' + 0)?...\ntop $ -> {'a' | "if"}..., 0\neof = 0\n`;
  const [{ conflict }] = explained("g.syn", text);
  expect(conflict.fixes[0].diff).toContain("subgrammar {gap}");
  expect(explained("g.syn", applied(text, conflict.fixes[0]))).toEqual([]);
});

test("with a scanner, an example has blanks between its tokens", () => {
  const text = `[ scanner {name}\n word token = name\n disregard ' ' ]\nname -> 'a-z'...\ntop $ -> e, eof\ne -> name | e, "or", e`;
  expect(explained("g.syn", text)[0].conflict.readings[0].input).toBe("a or a • or a <eof>");
});

test("analyze gives the counts first, and --search-time 0 skips the search", () => {
  const workspace = new Workspace({
    "g.y": sqlLike(80).replace("tail0: /* empty */", "tail0: ON tail0 tail0 | /* empty */"),
  });
  const whole = workspace.margana("analyze", "g.y");
  const skipped = workspace.margana("analyze", "g.y", "--search-time", "0");
  const headings = ({ stderr }) => stderr.match(/^g\.y:\d+:\d+: warning: \w+/gm);
  expect(whole.stderr).toContain("the grammar is ambiguous");
  expect(skipped.stderr).not.toContain("the grammar is ambiguous");
  expect(skipped.stderr).toMatch(/note: --search-time left \d+ listed conflict/);
  expect([skipped.stdout, headings(skipped)]).toEqual([whole.stdout, headings(whole)]);
  expect(workspace.margana("analyze", "g.y", "--search-time", "soon").status).toBe(2);
});

test("on a terminal, a long search shows which conflict it is at, and clears that line before each finding", () => {
  const workspace = new Workspace({
    "g.y": sqlLike(80).replace(/(tail[01]): \/\* empty \*\//g, "$1: ON $1 $1 | /* empty */"),
    "terminal.cjs": `const fs = require("fs"), { fstatSync } = fs;
      fs.fstatSync = (descriptor, ...rest) => (descriptor === 2 ? fs.statSync("/dev/zero") : fstatSync(descriptor, ...rest));
      process.stderr.isTTY = true;`,
  });
  const command = ["--require", "./terminal.cjs", MARGANA, "analyze", "g.y"];
  const { stderr } = workspace.run(process.execPath, command, { env: { TERM: "xterm", NO_COLOR: "1" } });
  const [, ...drawn] = stderr.split("\r\x1b[K");
  const count = drawn.length / 2;
  expect(count).toBeGreaterThan(1);
  for (let at = 0; at < count; at++) {
    expect(drawn[2 * at]).toBe(`searching for causes and fixes: conflict ${at + 1} of ${count}`);
    expect(drawn[2 * at + 1]).toMatch(/^g\.y:\d+:\d+: warning: /);
  }
});

const warningsOn = (text) =>
  generate({ name: "g.syn", text }).diagnostics.map(({ code, message }) => `${code} ${message}`);
const WORDS = "[ distinguish keywords {'a-z' + '0-9'} ]\n";

test.each([
  [`${WORDS}top $ -> "0x", '0-9'..., ';'`, /^never-matches "0x" can never match here/],
  [`${WORDS}top $ -> p, "go", ';' | "no", ';'\np -> "no"`, undefined],
  [`${WORDS}top $ -> p, "go", ';'\np -> "no"`, /^never-matches "no"/],
  [`${WORDS}[ disregard ' ' ]\ntop $ -> "no", "go", ';'`, undefined],
  ["top $ -> 'a-z' + 0x3b1..0x3c9, 0..0x10ffff", /^never-matches 0x3b1..0x3c9 can never match: getchar/],
  ["top $ -> 0x3b1\n{\n#define GET_INPUT (PCB.input_code = getwchar())\n}", undefined],
  ["[ pointer input\n pointer type = unsigned short * ]\ntop $ -> 0x3b1, 0x10000", /^never-matches 0x10000 .* 65535/],
  ["[ pointer input ]\neof = -1\ntop $ -> 'a', eof", /^never-matches eof .* write eof = 0/],
  ["[ pointer input ]\neof = -1 + 0\ntop $ -> 'a', eof", undefined],
  ["top $ -> a =f(1,\n 2\na -> 'a' =g();", /^missing-semicolon this "\(" is never closed.* line 3/],
])("a plain build of %j warns %s", (text, warning) => {
  expect(warningsOn(text).filter((line) => /^(never-matches|missing-semi)/.test(line))).toEqual(
    warning ? [expect.stringMatching(warning)] : [],
  );
});
