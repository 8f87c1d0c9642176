import { expect, test } from "vitest";
import { alphabetOf } from "../../src/compare/alphabet";
import { Comparison } from "../../src/compare/comparison";
import { inspect } from "../../src/inspect";
import { Language } from "../../src/sample/language";
import { example, MARGANA, Workspace } from "../support/workspace";

/** "proved", or for each cause: the kind, the shortest input, and the grammar and the text that are blamed. */
function compared(name, texts, effort = 0.2) {
  const languages = texts.map(
    (text) => new Language(inspect({ file: { name, text }, configuration: [], allLookaheads: true }).compiled),
  );
  const comparison = new Comparison(languages, alphabetOf(languages));
  if (comparison.search(effort)) return "proved";
  return comparison.groups
    .map(({ examples: [{ kind, text, cause }] }) => {
      const { source, start, end } = cause.span;
      return `${kind} <${text}> by ${["old", "new"][cause.side]} ${source.text.slice(start, end)}`;
    })
    .sort();
}

function edited(text, ...changes) {
  for (const [before] of changes) expect(text).toContain(before);
  return [text, changes.reduce((result, [before, after]) => result.replaceAll(before, after), text)];
}

const SQL = `%token NAME DROP TABLE USER
%left '+'
%left '*'
%precedence MINUS
%%
s: DROP TABLE name | DROP USER name | '=' e;
name: NAME | USER;
e: e '+' e | e '*' e | '-' e %prec MINUS | NAME;
`;

test.each([
  ["a word becomes reserved", [["NAME | USER", "NAME"]], ["lost <DROP TABLE USER> by old USER"]],
  [
    "an operator turns to the right",
    [["%left '*'", "%right '*'"]],
    ["regrouped <'=' NAME '*' NAME '*' NAME> by new '*'"],
  ],
  ["an operator no longer chains", [["%left '+'", "%nonassoc '+'"]], ["lost <'=' NAME '+' NAME '+' NAME> by new '+'"]],
  ["a rule gets another level", [["%prec MINUS", "%prec '+'"]], ["regrouped <'=' '-' NAME '*' NAME> by new '-' e"]],
  [
    "a new rule takes over the start of an old one",
    [
      ["name: NAME", "name: NAME '.' NAME | NAME"],
      ["DROP TABLE name", "DROP TABLE name '.' '*'"],
    ],
    expect.arrayContaining(["lost <DROP TABLE NAME> by old DROP TABLE name"]),
  ],
  [
    "a change lies behind a rewritten start",
    [
      ["s: DROP", "top: { begin(); } s;\ns: DROP"],
      ["%left '*'", "%right '*'"],
      ["name", "word"],
    ],
    ["regrouped <'=' NAME '*' NAME '*' NAME> by new '*'"],
  ],
  [
    "names, order, aliases and actions change",
    [
      ["name", "id"],
      ["NAME | USER;", "USER { f(); } | NAME;"],
      ["DROP TABLE USER", 'DROP "drop" TABLE USER'],
    ],
    "proved",
  ],
  ["a token gets a rule of its own", [["'=' e;", "sign e;\nsign: '=';"]], "proved"],
  ["an action is put within a rule", [["'=' e;", "'=' { f(); } e;"]], []],
])("in a yacc grammar, %s", (_, changes, expected) => {
  expect(compared("g.y", edited(SQL, ...changes))).toEqual(expected);
});

const RULES = `top $ -> statement, eof\nstatement -> name, '=', name | "if", name\nname -> letter...\nletter = 'a-z'\n`;
const PLAIN = `[\ndisregard ' '\nlexeme {name}\ndistinguish keywords {'a-z'}\n]\neof = -1\n${RULES}`;
const SCANNED = `[\nscanner {name}\nword token = name\ndisregard ' ' + '\\t'\n]\n${RULES}`;

test.each([
  [
    "a set loses a character",
    PLAIN,
    [["letter = 'a-z'", "letter = 'a-y'"]],
    [expect.stringMatching(/^lost <(if z|z=a|a=z)> by old letter/)],
  ],
  [
    "a keyword is added",
    PLAIN,
    [['| "if"', '| "do", name | "if"']],
    ['gained <do a> by new "do", name', 'lost <do =a> by new "do"'],
  ],
  [
    "keywords are no longer told from names",
    PLAIN,
    [["distinguish keywords {'a-z'}", ""]],
    expect.arrayContaining([expect.stringMatching(/^lost <if\w ?= ?a> by old 'a-z'/)]),
  ],
  [
    "only names change",
    PLAIN,
    [
      ["statement", "line"],
      ["name", "word"],
    ],
    "proved",
  ],
  [
    "a scanned token loses a character",
    SCANNED,
    [["letter = 'a-z'", "letter = 'a-y'"]],
    [expect.stringMatching(/^lost <.*z.*> by old name/)],
  ],
  [
    "a scanner reserves a word",
    SCANNED,
    [["name, '=', name", `name, '=', name, ["in", name]`]],
    expect.arrayContaining([expect.stringMatching(/^lost <.*in.*> by new "in"/)]),
  ],
  [
    "a scanner skips less",
    SCANNED,
    [["' ' + '\\t'", "' '"]],
    [expect.stringMatching(/^lost <.*\t.*> by old ' ' \+ '\\t'/)],
  ],
  [
    "a scanner's token is renamed and rewritten",
    SCANNED,
    [
      ["name", "word"],
      ["letter...", "letter | word, letter"],
    ],
    "proved",
  ],
])("in a syntax file, %s", (_, text, changes, expected) => {
  expect(compared("g.syn", edited(text, ...changes))).toEqual(expected);
});

test("a keyword that is no longer read in either case is found", () => {
  const texts = edited('[\n~case sensitive\n]\neof = -1\ntop $ -> "go", eof\n', ["~case", "case"]);
  expect(compared("g.syn", texts)).toEqual([expect.stringMatching(/^lost <GO> by new .*case sensitive/)]);
});

test("a zero byte that ends the old parser's text is not taken for a character", () => {
  const texts = edited("eof = 0\ntop $ -> 'a', eof\n", ["eof = 0", "eof = -1"]);
  expect(compared("g.syn", texts)).toEqual([]);
});

test("the same tables are seen to be so without a step of the proof", () => {
  expect(compared("g.y", edited(SQL, ["| NAME;", "| NAME { f(); };"]), 0)).toBe("proved");
});

test("a move to a scanner is searched, and shows the words that it reserves", () => {
  const found = compared("g.syn", [PLAIN, SCANNED.replace(" + '\\t'", "")]);
  expect(found.filter((one) => !one.startsWith("lost") || !/\bif\b/.test(one))).toEqual([]);
  expect(found.length).toBeGreaterThan(0);
});

const GLR = `%glr-parser\n%%\ns: a 'x' 'p' | b 'x' 'q' | t;\na: 'n';\nb: 'n';\nt: u 'c' %dprec 2 | 'a' v %dprec 1;\nu: 'a' 'b';\nv: 'b' 'c';\n`;

test.each([
  [
    "a reading that the tables do not take goes",
    [["| b 'x' 'q'", "| b 'x' 'r'"]],
    ["gained <'n' 'x' 'r'> by new b 'x' 'r'", "lost <'n' 'x' 'q'> by old b 'x' 'q'"],
  ],
  [
    "the other reading is preferred",
    [["%dprec 1", "%dprec 3"]],
    [expect.stringMatching(/^regrouped <'a' 'b' 'c'> by new 'a' v/)],
  ],
  ["both readings are kept", [[" %dprec 1", ""]], [expect.stringMatching(/^regrouped <'a' 'b' 'c'> by old 'a' v/)]],
  [
    "the parser becomes deterministic",
    [["%glr-parser\n", ""]],
    expect.arrayContaining([expect.stringMatching(/^lost <'n' 'x' 'q'>/)]),
  ],
  ["a name changes", [["u", "w"]], "proved"],
])("in a GLR grammar, %s", (_, changes, expected) => {
  expect(compared("g.y", edited(GLR, ...changes))).toEqual(expected);
});

test("input on which a parser runs out of steps is no difference", () => {
  const ambiguous = "%glr-parser\n%%\ns: s s s | s s | 'a';\n";
  const workspace = new Workspace({
    "old.y": "%%\ns: s 'a' | 'a';\n",
    "new.y": ambiguous,
    "long.txt": "a ".repeat(30),
  });
  const { differences, undecided } = workspace.json("compare", "old.y", "new.y", "long.txt");
  expect(undecided).toBeGreaterThan(0);
  expect(differences.filter(({ kind, file }) => kind !== "regrouped" || file)).toEqual([]);
});

test("a difference is shown with its line, both trees and the change in size", () => {
  const [old, current] = edited(SQL, ["NAME | USER", "NAME"]);
  const workspace = new Workspace({ "old.y": old, "new.y": current });
  const { status, stdout } = workspace.margana("compare", "old.y", "new.y");
  expect(status).toBe(1);
  expect(stdout).toContain(`old.y:7:14: warning: lost: only the old grammar has the rule name: USER
    7 | name: NAME | USER;
      |              ^~~~
  input: DROP TABLE USER
    old:             new:
    s                DROP
    ├ DROP           TABLE
    ├ TABLE          error at USER
    └ name > USER
`);
  expect(stdout).toMatch(/^states +(\d+) +\d+ +-1\n(.*conflicts +0 +0\n){2}table bytes +\d+ +\d+/m);
  expect(workspace.margana("compare", "new.y", "old.y").status).toBe(0);
  expect(workspace.margana("compare", "old.y", "old.y").stdout).toContain("no difference, and that is proved");
  expect(workspace.json("compare", "old.y", "new.y")).toMatchObject({
    proved: false,
    old: { file: "old.y", rules: 10 },
    new: { rules: 9, conflicts: { shiftReduce: 0 } },
    differences: expect.arrayContaining([
      expect.objectContaining({
        kind: "lost",
        input: "DROP TABLE USER",
        cause: expect.objectContaining({ grammar: "old" }),
      }),
    ]),
  });
});

test("the user's own inputs are run through both parsers", () => {
  const [old, current] = edited(example("calc.syn"), ["right {'^'}", "left {'^'}"]);
  const workspace = new Workspace({
    "old.syn": old,
    "new.syn": current,
    "tests/same.txt": "1 + 2\n",
    "tests/tower.txt": `${"x = 1 + 2\r\n".repeat(50)}2 ^ 3 ^ 4\r\n`,
  });
  const { differences } = workspace.json("compare", "old.syn", "new.syn", "tests");
  expect(differences.flatMap(({ file, kind }) => (file ? [[file, kind]] : []))).toEqual([
    ["tests/tower.txt", "regrouped"],
  ]);
  expect(workspace.margana("compare", "old.syn", "new.syn", "tests").stdout).toContain("also in tests/tower.txt:51:1");
});

test("with --word-token, a new keyword takes its word from the names", () => {
  const [old, current] = edited(SQL, ["%token NAME", "%token VIEW NAME"], ["| '=' e", "| DROP VIEW name | '=' e"]);
  const workspace = new Workspace({ "old.y": old, "new.y": current });
  expect(workspace.margana("compare", "old.y", "new.y").status).toBe(0);
  const { differences } = workspace.json("compare", "old.y", "new.y", "--word-token", "NAME");
  expect(differences[0]).toMatchObject({
    kind: "lost",
    input: "'=' VIEW",
    cause: { grammar: "new", range: { start: { line: 1 } } },
  });
  expect(workspace.margana("compare", "old.y", "new.y", "--word-token", "NONE").status).toBe(2);
});

test("a grammar with more conflicts than it expects is still compared, and one that cannot be read is not", () => {
  const [old, current] = edited(`%expect 0\n${SQL}`, ["%left '*'\n", ""]);
  const workspace = new Workspace({ "old.y": old, "new.y": current, "bad.y": "%%\ns: (", "text.syn": PLAIN });
  expect(workspace.json("compare", "old.y", "new.y")).toMatchObject({
    differences: expect.arrayContaining([expect.objectContaining({ kind: "regrouped" })]),
  });
  expect(workspace.margana("compare", "old.y", "bad.y")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("bad.y:2:4: error"),
  });
  expect(workspace.margana("compare", "old.y", "text.syn")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no input suits both"),
  });
  const piped = workspace.run(process.execPath, [MARGANA, "compare", "-", "old.y"], { input: old });
  expect(piped).toMatchObject({ status: 0, stdout: expect.stringContaining("proved") });
});
