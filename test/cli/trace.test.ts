import { expect, test } from "vitest";
import { buildParser } from "../support/driver";
import { example, MARGANA, Workspace } from "../support/workspace";

const LIST =
  "[ disregard ' ' ]\neof = 0\ngrammar -> list, eof\nlist -> item | list, ',', item\nitem -> digit | '(', list, ')' | \"nil\"\ndigit = '0-9'\n";

test("trace says where input fails, what was expected, and which rules were in progress", () => {
  const workspace = new Workspace({ "g.syn": LIST, good: "1, (2)", bad: "1, (2;" });
  expect(workspace.margana("trace", "g.syn", "good")).toEqual({ status: 0, stdout: "good: accepted\n", stderr: "" });
  expect(workspace.margana("trace", "g.syn", "good", "bad")).toEqual({
    status: 1,
    stdout: "good: accepted\nbad: rejected\n",
    stderr: `bad:1:6: error: unexpected ';'
    1 | 1, (2;
      |      ^
  note: expected ',', ')' or ' '
  note: in list -> list • ',', item  (g.syn:4)
  note: in item -> '(', list • ')'  (g.syn:5)
  note: in list -> list, ',' • item  (g.syn:4)
`,
  });
});

test("trace prints the tree without what the disregard rewrite added", () => {
  const workspace = new Workspace({ "g.syn": LIST, input: " 1 , nil" });
  expect(workspace.margana("trace", "g.syn", "input", "--tree").stdout).toBe(`grammar
  list
    list
      item
        digit "1"
    ',' ","
    item
      "nil" "nil"
  eof ""
input: accepted
`);
});

test("token grammars take names, aliases and literals", () => {
  const workspace = new Workspace({
    "g.y": example("statements.y"),
    "t.syn": "grammar -> left paren, name, eof",
    "e.syn": "[ enum {eof, A = 300, B, C} ]\ngrammar -> A, B, eof",
  });
  const trace = (grammar, input) => workspace.run(process.execPath, [MARGANA, "trace", grammar, "-"], { input });
  expect(trace("g.y", `PRINT "number" + variable '*' NUMBER ;`).status).toBe(0);
  expect(trace("g.y", "PRINT\n NUMBR").stderr).toMatch(
    /^-:2:2: error: NUMBR is not a token of this grammar; did you mean "NUMBER"/i,
  );
  expect(trace("g.y", "PRINT NUMBER").stderr).toMatch(/unexpected end of file.*expected '\+', '-', '\*', '\/' or ';'/s);
  expect(
    [
      trace("t.syn", "left paren name"),
      trace("t.syn", "left_paren name eof"),
      trace("e.syn", "A B"),
      trace("e.syn", "A C"),
    ].map(({ status }) => status),
  ).toEqual([0, 0, 0, 1]);
});

test("a grammar that loops, or reads the end of the file for ever, does not hang trace", () => {
  const workspace = new Workspace({
    "loop.syn": "b -> a\na -> b | 'x'\nc -> a\ngrammar -> c, 0",
    "end.syn": "eof = 0\ngrammar -> ~'.'..., '.'",
    x: "x",
  });
  expect(workspace.margana("trace", "loop.syn", "x").stderr).toMatch(/loops here/);
  expect(workspace.margana("trace", "end.syn", "x").status).toBe(1);
});

test("a compiled parser's error trace and counts are read back, and refused for another grammar", () => {
  const { parse, workspace } = buildParser(LIST, { set: ["error trace", "rule coverage"] });
  parse("1, (2;");
  parse("3");
  expect(workspace.json("trace", "g.syn", "--error-trace", "g.etr")).toMatchObject({
    line: 1,
    column: 6,
    unexpected: "';'",
    expected: ["','", "')'", "' '"],
  });
  workspace.write({ one: "1, (2;", two: "3" });
  const counted = workspace.json("coverage", "g.syn");
  expect(counted.rules.map(({ count }) => count)).toEqual([1, 2, 0, 2, 0, 0]);
  expect(workspace.json("coverage", "g.syn", "one", "two").rules).toEqual(counted.rules);
  expect(workspace.margana("coverage", "g.syn", "--lcov", "g.info").stdout).toMatch(
    /3 of 6 rules used \(50%\)\nnever used:\n {2}g.syn:4: list -> list, ',', item\n/,
  );
  expect(workspace.read("g.info")).toMatch(/^SF:\/.*g.syn\n(BRDA:.*\n){6}BRF:6\nBRH:3\nDA:3,1\nDA:4,2\nDA:5,2\n/m);

  workspace.write({
    "other.syn": LIST.replace("nil", "null"),
    "cut.nrc": workspace.read("g.nrc").slice(0, -4),
    "new.nrc": "margana-counts 2\n",
  });
  const refusal = (...args) => workspace.margana(...args).stderr.split("\n")[0];
  expect(refusal("coverage", "other.syn", "g.nrc")).toMatch(/^g.nrc:2:1: error: .*another grammar/);
  expect(refusal("trace", "other.syn", "--error-trace", "g.etr")).toMatch(/another grammar/);
  expect(refusal("coverage", "g.syn", "cut.nrc")).toMatch(/cut short/);
  expect(refusal("coverage", "g.syn", "new.nrc")).toMatch(/newer margana/);
  expect(refusal("coverage", "g.syn", "--counts", "g.etr")).toMatch(/not a count file/);
});

test("trace says how much an accepted input leaves unread", () => {
  const workspace = new Workspace({ "g.syn": "grammar -> 'a'", input: "ab" });
  expect(workspace.margana("trace", "g.syn", "input").stdout).toBe(
    "input: accepted, leaving the input from line 1, column 2 unread\n",
  );
});

test("an error trace explains a byte that is not ASCII", () => {
  const { parse, workspace } = buildParser(LIST, { set: ["error trace"] });
  const unexpected = (input) => {
    parse(input);
    return workspace.json("trace", "g.syn", "--error-trace", "g.etr").unexpected;
  };
  expect(unexpected("\xef\xbb\xbf1")).toBe("byte 0xEF, probably the start of a byte-order mark");
  expect(unexpected("1,\xc3\xa9")).toBe("byte 0xC3, which in UTF-8 is part of a multi-byte character");
});
