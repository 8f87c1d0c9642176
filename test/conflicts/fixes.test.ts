import { describe, expect, test } from "vitest";
import { analyze } from "../../src/index";
import { applied, explained } from "../support/fixes";

/** The grammar after each fix that was found for its first conflict. */
const fixed = (name, text) =>
  explained(name, text)[0].conflict.fixes.flatMap((fix) => (fix.foundFor ? [] : applied(text, fix)));
const remediesOf = (name, text) => explained(name, text)[0].conflict.remedies;

describe("yacc", () => {
  test("each associativity is a fix, with the operators in their usual order", () => {
    const rules = "%%\ne: e '*' e | e '+' e | e '-' e | 'n';";
    expect(fixed("g.y", rules)).toEqual([`%left '+' '-'\n%left '*'\n${rules}`, `%left '+' '-'\n%right '*'\n${rules}`]);
    expect(remediesOf("g.y", rules)[1]).toContain("a '*' (b '*' c)");
  });

  test("a new operator takes its place among the declared ones", () => {
    const text = (levels) => `%token TOK_DIV\n${levels}%%\ne: e '<' e | e '*' e | e '+' e | e TOK_DIV e | 'n';`;
    expect(fixed("g.y", text("%left '<' // low\n%left '*'\n"))).toEqual([
      text("%left '<' // low\n%left '+'\n%left '*' TOK_DIV\n"),
    ]);
  });

  test("a prefix operator that is also infix gets a %prec", () => {
    expect(fixed("g.y", "%%\ne: '-' e { $$ = -$2; } | e '-' e | 'n';")[0]).toBe(
      "%left '-'\n%precedence UNARY\n%%\ne: '-' e %prec UNARY { $$ = -$2; } | e '-' e | 'n';",
    );
  });

  test("a call binds tightest, even beside a prefix operator", () => {
    const rules = "%%\ne: '!' e | e '+' e | e '(' ')' | 'n' | 'f' '(' ')' e;";
    expect(fixed("g.y", rules)[0]).toBe(`%left '+'\n%precedence '!'\n%precedence '('\n${rules}`);
  });

  test.each([
    ["l: | 'x' | l 'x';", "l: | l 'x';"],
    ["l: 'x' | | l 'x';", "l: | l 'x';"],
    ["s: 'x'\n | 'x'\n ;", "s: 'x'\n ;"],
  ])("a rule that another covers is deleted from %s", (rules, result) => {
    expect(fixed("g.y", `%%\n${rules}`)[0]).toBe(`%%\n${result}`);
  });

  test("%precedence becomes an associativity", () => {
    const rules = " '+'\n%%\ne: e '+' e | 'n';";
    expect(fixed("g.y", `%precedence${rules}`)).toEqual([`%left${rules}`, `%right${rules}`]);
  });

  test("precedence is not offered where the reading that it drops has sentences of its own", () => {
    const text = "%%\ns: e | e '+' '!'; e: e '+' e | 'n';";
    expect(fixed("g.y", text)).toEqual([`%left '+'\n${text}`]);
  });

  test("an empty rule with a %prec is ranked against the token", () => {
    const text = (levels) => `${levels}%%\ns: o o;\no: %empty %prec NONE | 'x';`;
    expect(fixed("g.y", text("%precedence NONE\n"))).toEqual([text("%precedence NONE\n%precedence 'x'\n")]);
  });

  test("the end of the input is never given a precedence", () => {
    expect(remediesOf("g.y", "%%\ns: s | 'x';").join()).not.toMatch(/%left|%prec/);
  });

  test("IELR replaces the type that is there", () => {
    const rules = "\n%%\ns: 'a' x 'd' | 'b' y 'd' | 'a' y 'e' | 'b' x 'e'; x: 'c'; y: 'c';";
    expect(fixed("g.y", `%define lr.type lalr${rules}`)[0]).toBe(`%define lr.type ielr${rules}`);
  });

  test("an action moves as far as it must, and references follow", () => {
    const text = (rule) => `%union { int n; }\n%token <n> A B C D\n%%\ns: A ${rule} | A B C C;`;
    expect(fixed("g.y", text('<n>{ $$ = $1; }[m] B C D { f("$2", $2, $m, $<n>3, @4, $5); }'))).toEqual([
      text('B C <n>{ $$ = $1; }[m] D { f("$2", $4, $m, $<n>2, @3, $5); }'),
    ]);
  });

  test("an optional rule is expanded in place, and deleted", () => {
    const text = "%nterm o\n%%\ns: o 'a' 'b' { f($2); }\n | 'a' 'c';\no: %empty | 'o';\n";
    expect(fixed("g.y", text)).toEqual(["%%\ns: 'a' 'b' { f($1); }\n | 'o' 'a' 'b' { f($2); }\n | 'a' 'c';\n"]);
  });

  test("a list that may be empty is made one that may not", () => {
    expect(fixed("g.y", "%%\ns: l 'a' 'b' | 'a' 'c';\nl: | l 'x';")).toEqual([
      "%%\ns: 'a' 'b'\n | l 'a' 'b' | 'a' 'c';\nl: 'x' | l 'x';",
    ]);
  });

  test("a list's recursion is turned round", () => {
    const text = (rule) => `%%\ns: l ',' 'y';\nl: 'x' | ${rule};`;
    expect(fixed("g.y", text("'x' ',' l"))).toEqual([text("l ',' 'x'")]);
  });

  test("a rewrite that would lose an action is tried, but given only in words", () => {
    const [{ conflict }] = explained(
      "g.y",
      "%%\ns: o 'a' 'b' { f($1); } | 'a' 'c';\no: { $$ = 0; } | 'o' { $$ = 1; };",
    );
    expect([conflict.fixes, conflict.remedies]).toEqual([
      [],
      [expect.stringMatching(/^expand o in place; .* by hand/)],
    ]);
  });

  test("a rule that is already first is not to be moved", () => {
    expect(remediesOf("g.y", "%%\ns: a | b; a: 'x'; b: 'x';")).toEqual([
      expect.stringContaining("match the same input"),
    ]);
  });
});

describe("syntax files", () => {
  test("operators get levels in the section that is there", () => {
    const text = (levels) => `[\n\tdisregard ' '\n${levels}]\ngrammar -> e, ';'\ne -> e, '+', e | e, '*', e | 'n'`;
    expect(fixed("g.syn", text(""))).toEqual([
      text("\tleft {'+'}\n\tleft {'*'}\n"),
      text("\tright {'+'}\n\tleft {'*'}\n"),
    ]);
  });

  test("a rule that another covers is deleted", () => {
    expect(fixed("g.syn", "grammar\n -> 'x'?, ';'\n -> ';'\n")[0]).toBe("grammar\n -> 'x'?, ';'\n");
  });

  test("an optional else is settled by sticky", () => {
    const text = `grammar -> s, ';'\ns -> "if", s, ["else", s] | 'x'`;
    expect(fixed("g.syn", text)).toEqual([`[ sticky {s} ]\n${text}`]);
  });

  test("a forgotten lexeme is not mended by a sticky that joins two words", () => {
    const text = (more) => `[ disregard ' ' ]\n${more}line $ -> {word | '#'}..., ';'\nword -> 'a-z' | word, 'a-z'\n`;
    expect(fixed("g.syn", text(""))).toEqual([text("[\n  lexeme {word}\n  distinguish lexemes\n]\n")]);
  });

  test("a switch that is on is not advised, and one that is off is turned on where it stands", () => {
    const text = (settings) =>
      `[ disregard ' '\n  ${settings} ]\nline $ -> word, word, ';'\nword -> 'a-z' | word, 'a-z'\n`;
    expect(fixed("g.syn", text("distinguish lexemes"))).toEqual([text("distinguish lexemes ]\n[ lexeme {word}")]);
    expect(fixed("g.syn", text("lexeme {word}\n ~distinguish lexemes"))[0]).toBe(
      text("lexeme {word}\n distinguish lexemes"),
    );
  });

  test("merged states are split by a parameter", () => {
    const text = "grammar -> 'a', x, 'd' | 'b', y, 'd' | 'a', y, 'e' | 'b', x, 'e'\nx -> 'c' =f();\ny -> 'c' =g();";
    expect(fixed("g.syn", text)).toEqual([`[ lr type = ielr ]\n${text}`]);
    expect(fixed("g.syn", `[ LR type = lalr ]\n${text}`)).toEqual([`[ lr type = ielr ]\n${text}`]);
  });

  test("an optional element is expanded, and the procedure copied", () => {
    expect(fixed("g.syn", "grammar\n -> ['a', 'x'], 'a':c, 'b' =f(c);\n")).toEqual([
      "grammar\n -> 'a':c, 'b' =f(c);\n -> 'a', 'x', 'a':c, 'b' =f(c);\n",
    ]);
  });

  test("an anomaly gets the statement that works, and not the one that would hide the keyword", () => {
    const text = `grammar -> '(', word, "end", ')' | '[', word, ']'\nword -> 'x' | 'x', 'e', 'n', 'd', 'y'\n`;
    expect(fixed("g.syn", text)).toEqual([`[ distinguish keywords {'a-z' + 'A-Z' + '0-9' + '_'} ]\n${text}`]);
  });
});

describe.each([
  ["g.y", "/* é */\t%token X\n%%\n/* 😀 */\ts:\t{ f(\"é\"); } X 'a' | X 'b';\ne: e '+' e | 'n'; s: e;\n"],
  ["g.syn", "/* é😀 */\tgrammar -> !{ f(\"é\"); }, 'x', 'a' | 'x', 'b' | e, ';'\n\ne -> e, '+', e | 'n'\n"],
])("edits of %s", (name, plain) => {
  const fixesOf = (text) => explained(name, text).map(({ conflict }) => conflict.fixes[0]);
  const wanted = () => fixesOf(plain).map((fix) => applied(plain, fix));

  test("are right beside tabs and characters of several bytes", () => {
    expect(wanted().map((text) => analyze({ name, text }).conflicts.shiftReduce)).toEqual([1, 1]);
    expect(wanted()[0]).toMatch(/(?:\ts:\tX |-> 'x', !)\{ f\("é"\); \},? 'a' \|/);
  });

  test.each([
    ["CRLF", "\r\n", (text) => text],
    ["CR", "\r", (text) => text],
    ["a byte-order mark", "\n", (text) => Buffer.from(`\ufeff${text}`)],
    ["UTF-16", "\r\n", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("keep to a file with %s", (_, lineEnd, encode) => {
    const text = plain.replaceAll("\n", lineEnd);
    const results = fixesOf(encode(text)).map((fix) => applied(text, fix));
    expect(results).toEqual(wanted().map((result) => result.replaceAll("\n", lineEnd)));
  });
});
