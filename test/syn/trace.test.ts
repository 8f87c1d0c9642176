// The interpreter's verdicts, trees and rules in progress, without the command around them.
import { describe, expect, test } from "vitest";
import { run } from "../../src/stepper/run";
import { entriesOf } from "../../src/stepper/stack";
import { describeStep } from "../../src/trace/explain";
import { inputReader } from "../../src/trace/input";
import { machineOf } from "../../src/trace/machine";
import { describeNode, walkTree } from "../../src/trace/tree";
import { rejectionAt } from "../../src/trace/verdict";
import { compiled } from "../support/compiled";
import { example, text } from "../support/workspace";

function trace(grammar, written, name = "g.syn") {
  const machine = machineOf(compiled(name, grammar));
  const input = inputReader(machine)(typeof written === "string" ? text(written) : text(Uint8Array.from(written)));
  const steps = [...run(machine, input, true)];
  const last = steps.at(-1);
  const roots = entriesOf(last.stack).map(({ node }) => node);
  const rejection = last.kind === "error" ? rejectionAt(machine, input, last) : undefined;
  return {
    ...rejection,
    accepted: !rejection,
    rules: rejection?.rulesInProgress.map((rule) => rule.text),
    reductions: steps.filter((step) => step.kind === "reduce").map((step) => describeStep(machine, input, step)),
    tree: [...walkTree(machine, roots)].map(
      ({ node, depth }) => `${depth} ${describeNode(machine, input, node).symbol}`,
    ),
  };
}

describe("rules in progress", () => {
  test.each(["1+*", "1 +  *"])("stand after the token that was just read: %j", (input) => {
    expect(trace(example("calc.syn"), input).rules).toEqual(["sum -> sum, '+' • sum"]);
  });

  test("are the same with and without disregard", () => {
    const rules =
      "eof = 0\ngrammar -> sum, eof\nsum -> term | sum, '+', term | sum, '-', term\nterm -> 'n' | '(', sum, ')' | \"f\", '(', sum, ')' | '-', term";
    for (const input of ["n+?", "(?", "(n?", "n-(n+f?", "f(-?", "(n)?", "?", "n?", "f(n+n?"]) {
      const plain = trace(rules, input).rules;
      expect(trace(`[ disregard ' ' ]\n${rules}`, input).rules, input).toEqual(plain);
      expect(trace(`[ disregard ' ' ]\n${rules}`, [...input].join("  ")).rules, input).toEqual(plain);
    }
    expect(trace(rules, "n-(n+f?").rules).toEqual([
      `term -> "f" • '(', sum, ')'`,
      "sum -> sum, '+' • term",
      "term -> '(' • sum, ')'",
      "sum -> sum, '-' • term",
    ]);
  });

  test("leave out rules that the input has ruled out", () => {
    const grammar = "grammar -> 'x', a, 0 | 'x', b, 0\na -> '(', 'a', ')'\nb -> '[', 'b', ']'";
    expect(trace(grammar, "x(?").rules).toEqual(["a -> '(' • 'a', ')'", "grammar -> 'x' • a, 0"]);
  });

  test("begin with an unfinished comment", () => {
    const grammar = `[ disregard comment ]\ngrammar -> 'a', 'b', 0\ncomment -> "/*", 'x'?..., "*/"`;
    expect(trace(grammar, "a/*x?").rules.at(-1)).toBe("grammar -> 'a' • 'b', 0");
    expect(trace(grammar, "a/*x?").rules[0]).toMatch(/^comment -> /);
  });
});

describe("a tree", () => {
  test.each([
    ["'a'...", "aaa", ["'a'...", "'a'", "'a'", "'a'"]],
    ["'a'?...", "aa", ["'a'?...", "'a'", "'a'"]],
    ["'a'?...", "", ["'a'?..."]],
  ])("has each round of %s as a child", (term, input, [head, ...rounds]) => {
    const { tree } = trace(`[ disregard ' ' ]\ngrammar -> ${term}, ';'`, `${[...input].join(" ")};`);
    expect(tree).toEqual(["0 grammar", `1 ${head}`, ...rounds.map((round) => `2 ${round}`), "1 ';'"]);
  });

  test.each(["['a', 'b']...", "{'a' | 'b'}/...", "list"])("stays shallow however long %s is", (term) => {
    for (const list of ["list -> 'a', 'b' | list, 'a', 'b'", "list -> 'a', 'b' | 'a', 'b', list"]) {
      const { tree } = trace(`grammar -> ${term}, ';' | '=', list\n${list}`, `${"ab".repeat(50)};`);
      expect(
        tree
          .filter((line) => /^\d '[ab]'$/.test(line))
          .map((line) => line[3])
          .join(""),
      ).toBe("ab".repeat(50));
      expect(tree.filter((line) => Number.parseInt(line, 10) > 3)).toEqual([]);
    }
  });

  test("keeps the shape of a rule that has its own token twice", () => {
    const { tree } = trace("[ left {'+'} ]\ngrammar -> e, ';'\ne -> 'n' | e, '+', e", `n${"+n".repeat(20)};`);
    expect(tree).toContain("22 'n'");
  });
});

describe("input that is not ASCII", () => {
  const BYTES = "grammar -> 'x', 'y'";
  test.each([
    ["\ufeffxy", /^unexpected byte-order mark \(U\+FEFF\); save/],
    [[0xff, 0xfe, 120, 0], /byte-order mark of UTF-16/],
    ["xé", /^unexpected 'é' \(U\+00E9\), a multi-byte character.* 2 bytes/],
    ["x😀", /'😀' \(U\+1F600\).* 4 bytes/],
    ["x\u00a0", /no-break space/],
    ["x\u200b", /character U\+200B/],
    [[120, 0xe9], /^unexpected byte 0xE9, which is neither/],
  ])("is named: %j", (input, message) => {
    expect(trace(BYTES, input).message).toMatch(message);
  });

  test("is named when only its first byte fits", () => {
    expect(trace("grammar -> 0xc3, 0xa9", "è").message).toMatch(/'è'/);
  });

  test("is a code for each character where the grammar's codes are wide", () => {
    const grammar = `[ distinguish keywords {'a-z' + 'é'} ]\ngrammar -> {"né" | "\\u2264=" | 'α-ω' | 0x1f600}..., ';'`;
    expect(trace(grammar, "né≤=β😀;").accepted).toBe(true);
    expect(trace(grammar, "β≤=Ω")).toMatchObject({ message: "unexpected 'Ω' (U+03A9)", column: 4 });
    expect(trace(grammar, "néé;")).toMatchObject({ column: 1 });
  });
});

test.each(["pointer input\npointer type = const wchar_t *", "default input type = char32_t"])(
  "a wide type makes a keyword's characters its codes: %j",
  (settings) => {
    const { lexicon } = compiled("g.syn", `[ ${settings} ]\ngrammar -> "né"`).grammar;
    expect(lexicon.keywords.map(({ codes }) => codes)).toEqual([[110, 0xe9]]);
  },
);

test("a keyword that nonassoc forbids is an error, and is named", () => {
  const grammar = `[ nonassoc {"=="} ]\ngrammar -> sum, ';'\nsum -> 'n' | sum, "==", sum`;
  expect(trace(grammar, "n==n==n;")).toMatchObject({ message: 'unexpected "=="', expected: ["';'"] });
});

test("of two reductions, a character's into its set wins over a finished rule", () => {
  const grammar = "grammar -> piece..., ';'\npiece -> '%', '0' | '%', '0-3', '0-9' | '0-9'";
  expect(trace(grammar, "%01;").tree.filter((line) => line.endsWith("piece"))).toHaveLength(1);
});

test("splitting states is told which keyword each one hides", () => {
  const { symbols, keywordPrefix } = compiled(
    "g.syn",
    `[ lr type = ielr ]\ngrammar -> "<" | "<<" | "<<=" | "<=" | "=<"`,
  ).grammar;
  const pairs = symbols.flatMap(({ label }, symbol) =>
    keywordPrefix[symbol] < 0 ? [] : `${label} ${symbols[keywordPrefix[symbol]].label}`,
  );
  expect(pairs).toEqual(['"<<" "<"', '"<<=" "<<"', '"<=" "<"']);
});

test("sets are shown as they were written, and a class that nobody wrote by what it lacks", () => {
  const grammar = `grammar -> '"', ~'"', ~( 'a' /* first */ + 0x62 ), 0`;
  expect(trace(grammar, '""').expected).toEqual([`~'"'`]);
  expect(trace(grammar, '"xa').rules).toEqual([`grammar -> '"', ~'"' • ~('a' + 0x62), 0`]);
  const { symbols } = compiled("g.syn", `grammar -> ~'"', '\\\\'`).grammar;
  expect(symbols.map(({ label }) => label)).toContain(`~('"' + '\\\\')`);
});

test("a parser that would take the end of the file for ever is said to", () => {
  expect(trace(`eof = -1\ngrammar -> '"', ~'"'?..., '"', eof`, '"ab')).toMatchObject({
    message: expect.stringMatching(/end of the file again and again/),
    line: 1,
    column: 4,
  });
});

describe("a yacc grammar", () => {
  const yacc = (declarations, rules, input) => trace(`${declarations}\n%%\n${rules}`, input, "g.y");
  const MERGED = "s: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';";

  test.each(["ielr", "canonical-lr"])("is parsed with the tables of lr.type %s", (type) => {
    expect(yacc("", MERGED, "a e d").accepted).toBe(false);
    expect(yacc(`%define lr.type ${type}`, MERGED, "a e d").accepted).toBe(true);
  });

  test.each([
    ["", ["x: 'e'", "y: x"]],
    ["%define lr.default-reduction consistent", ["x: 'e'", "y: x"]],
    ["%define lr.default-reduction accepting", ["x: 'e'", "y: x"]],
    ["%define parse.lac full", []],
    ["%define lr.type canonical-lr", []],
  ])("reduces before an error only as its parser does: %s", (declarations, reductions) => {
    const rules = "s: 'a' y 'c' | 'b' y 'd'; y: x; x: 'e' | 'e' 'f';";
    expect(yacc(declarations, rules, "a e d")).toMatchObject({ reductions, column: 5, expected: ["'c'", "'f'"] });
    expect(yacc(declarations, rules, "a e f c").accepted).toBe(true);
    expect(yacc(declarations, rules, "a e a").reductions).toHaveLength(declarations === "" ? 2 : 0);
  });

  test("with raw tokens takes their names and aliases", () => {
    expect(yacc('%define api.token.raw\n%token N "number" PLUS "+"', 's: N | s "+" N;', "N + number").accepted).toBe(
      true,
    );
  });

  test("with several start symbols takes the first, unless the input names another", () => {
    const parse = (input) => yacc("%start list item\n%token N", "list: %empty | list item; item: N;", input);
    expect(parse("N").tree).toEqual(["0 list", "1 list", "1 item", "2 N"]);
    expect(parse("item: N").tree).toEqual(["0 item", "1 N"]);
    expect(["", "N N", "item: N N", "item:"].map((input) => parse(input).accepted)).toEqual([true, true, false, false]);
  });
});

test.each(["ielr", "canonical"])("lr type = %s removes a conflict that comes from merged states", (type) => {
  const grammar = "grammar -> 'a', x, 'c' | 'a', y, 'd' | 'b', x, 'd' | 'b', y, 'c'\nx -> 'e'\ny -> 'e'";
  expect(trace(grammar, "aed").accepted).toBe(false);
  expect(trace(`[ lr type = ${type.toUpperCase()} ]\n${grammar}`, "aed").accepted).toBe(true);
});
