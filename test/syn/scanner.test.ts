// What is said about a scanner's tokens before any parser runs, and what the interpreter makes of them.
import { expect, test } from "vitest";
import { analyze } from "../../src/index";
import { places } from "../support/compiled";
import { range } from "../support/random";
import { example, Workspace } from "../support/workspace";

const diagnose = (text) => analyze({ name: "g.syn", text }).diagnostics;
const withToken = (rules, settings = "") => `[ scanner {t}\n${settings} ]\ntop $ -> t, eof\n${rules}\n`;

test.each([
  ["t -> 'x' | '(', t, ')'", "", "4:12 not-regular", "the token t is not regular"],
  ["t -> 'x' | 'a', u\nu -> t, 'b'", "", "4:12 not-regular", "both the left end and the right"],
  ["t -> 'x'?", "", "4:1 empty-token", "matches the empty text"],
  ["t -> 'x':c =f(c);", "", "4:10 token-rule", "no parameters"],
  ["t -> u\nu -> 'x' =f();", "", "5:11 token-rule", "u is only a part of the token t"],
  ["t -> 'x', eof", "", "4:1 token-rule", "the end of the text"],
  ["t -> u", "", "4:6 undefined-name", "u, in the token t,"],
  ["(int) t -> 'x'", "", "4:7 value-type", "needs a procedure"],
  ["t -> 'é'", "", "4:6 scanner-input", "utf8 input"],
  ["t -> '\\p{L}'", "", "4:6 not-a-set", "utf8 input"],
  ["t -> '\\p{Greak}'", "utf8 input", "4:6 not-a-set", 'did you mean "Greek"'],
  ["t -> 'x'", "event driven", "2:1 scanner-input", "event driven"],
  ["t -> 'x'", "pointer type = wchar_t *", "2:1 scanner-input", "reads bytes"],
  ["t -> 'x'", "word token = top", "2:1 undefined-name", "must be listed"],
  ["t -> 'x'", "lexeme {t}", "2:1 not-needed", "not needed"],
  ["t -> 'x'", "distinguish lexemes", "2:1 not-needed", "longest match"],
  ["t -> 'x'", "adjacent {top}", "2:11 inappropriate-value", "not a token of the scanner"],
  ["t -> 'x'\ntop -> \"+\"", 'soft keywords {"+"}', "5:8 inappropriate-value", "need not be soft"],
  ["t -> t, 'x'", "", "4:1 derives-nothing", "matches no text"],
])("%j with %j", (rules, settings, place, words) => {
  const diagnostics = diagnose(withToken(rules, settings));
  expect(places(diagnostics)).toEqual([place]);
  expect(diagnostics[0].message).toContain(words);
});

test("a statement that needs a scanner says so", () => {
  expect(places(diagnose("[ utf8 input\nadjacent {'a'} ]\ngrammar -> 'a'\n"))).toEqual([
    "2:1 needs-scanner",
    "1:3 needs-scanner",
  ]);
});

test("tokens overlap only where both could come", () => {
  const grammar = (rule) =>
    `[ scanner {key, number} ]\nkey -> 'a-z' + '0-9'...\nnumber -> '0-9'...\ntop $ -> ${rule}\n`;
  expect(diagnose(grammar("key, '=', number, eof"))).toEqual([]);
  expect(diagnose(grammar("{key | number}, eof"))).toMatchObject([
    { code: "token-overlap", message: expect.stringContaining('key and number both match "1"') },
  ]);
});

test.each([
  ["states", `'a-b'?..., 'a'${", 'a-b'".repeat(30)}`],
  [
    "names",
    `n0\n${range(40)
      .map((at) => `n${at} -> n${at + 1}, n${at + 1}\n`)
      .join("")}n40 -> 'a'`,
  ],
])("a token with too many %s is named", (_, rules) => {
  const text = `[ scanner {small, t} ]\ntop $ -> small | t\nsmall -> 'a-b'...\nt -> ${rules}\n`;
  expect(diagnose(text)).toMatchObject([{ code: "limit", message: expect.stringContaining("the token t makes") }]);
});

test("the automatic main reads all of its input", () => {
  const workspace = new Workspace();
  const parse = workspace.compile(workspace.generate("g.syn", withToken("t -> 'x'...")).source);
  expect([parse("x".repeat(20_000)), parse("x\0")]).toEqual([
    "",
    "Expected end of input, found '\\x00', line 1, column 2\n",
  ]);
});

test("trace notes the procedures that it does not run", () => {
  const grammar = `[ scanner {gap, t} ]
top $ -> t, gap?, '.', eof
t -> 'x' =skip();
(void) gap -> ={ REFUSE_TOKEN; }
{
static void skip(void) { PCB.pointer++; }
}
`;
  const workspace = new Workspace({ "g.syn": grammar, input: "x." });
  const { inputs, diagnostics } = workspace.json("trace", "g.syn", "input");
  expect(inputs[0].accepted).toBe(true);
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual([
    "note: the procedure of t is not run, and could have made the token longer",
    "note: the procedure of gap is not run, and could have taken an empty token here",
  ]);
  expect(workspace.margana("trace", "g.syn", "input").status).toBe(0);
});

test("a conflict about where a token ends is mended with a scanner", () => {
  const workspace = new Workspace({
    "g.syn": `[
  disregard ' ' + '\\n'
  disregard comment
  lexeme {number}
]
eof = -1
comment -> '#', ~('\\n' + eof)?...
name -> 'a-z'...
number -> '0-9'...
top $ -> {"print", number | name, '=', number}..., eof
`,
  });
  const { conflict } = workspace.json("analyze", "g.syn").diagnostics[0];
  expect(conflict.remedies.at(-1)).toContain("where comment ends");
  expect(conflict.fixes.at(-1).diff).toContain(
    "-   lexeme {number}\n+   scanner {name, number}\n+   word token = name",
  );
});

test("a file with too many elements is refused", () => {
  const diagnostics = diagnose(`grammar -> ${"|".repeat(2_000_000)}\n`);
  expect(diagnostics).toMatchObject([{ code: "limit", message: expect.stringContaining("2000000 rules") }]);
});

test("fixes are tried on sentences whose tokens are set apart", () => {
  const workspace = new Workspace({
    "g.syn": `[ scanner {name}
word token = name
disregard space ]
space -> ' ' | '#', ~'\\n'?...
name -> 'a-z'...
top $ -> statement, eof
statement -> name | "if", statement | "if", statement, "else", statement
`,
  });
  expect(workspace.json("analyze", "g.syn").diagnostics[0].conflict.remedies.join()).toContain("is shifted");
});

test("trace says what it found", () => {
  const found = {
    "if y z": "name 'z'",
    "if end": '"end"',
    "if 'a\tb": "unfinished string ''a\\tb'",
    "if )": "')'",
    "if \xff": "byte 0xFF",
    if: "end of input",
  };
  const workspace = new Workspace({ "g.syn": example("lua.syn") });
  const names = Object.keys(found).map((text, at) => {
    workspace.write({ [`input${at}`]: Buffer.from(text, "latin1") });
    return `input${at}`;
  });
  expect(workspace.json("trace", "g.syn", ...names).inputs.map(({ error }) => error.message)).toEqual(
    Object.values(found).map((words) => expect.stringContaining(`unexpected ${words}`)),
  );
});
