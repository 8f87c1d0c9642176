import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { analyze } from "../../src/index";
import { places } from "../support/compiled";
import { example, ROOT } from "../support/workspace";

const diagnose = (text) => analyze({ name: "g.syn", text }).diagnostics.filter(({ severity }) => severity !== "note");
const EOF = "eof = -1\n";
const DIGIT = "(int) digit -> '0-9':d =d - '0';\n";

test.each([
  [`${EOF}grammar -> '"', ~'"'?..., '"', eof`, "2:17 endless-eof", /~'"' - eof$/],
  [`${EOF}grammar -> text, ';', eof\ntext -> any | text, any\nany = ~';'`, "3:15 endless-eof", /any - eof$/],
  [`${EOF}grammar -> text, eof\ntext -> ';' | ~';', text`, "3:15 endless-eof", /~';' - eof$/],
  [`${EOF}grammar -> a, ';', eof\na -> 'x' | b, 'y'?\nb -> a, ~(';' + 'y')`, "4:6 endless-eof", /leave it out/],
  [`${EOF}grammar -> line..., '.'\nline -> 'x'?..., '\\n' + eof`, "2:12 endless-eof", /move the end of file out/],
  [`${EOF}grammar -> {'x' | eof}..., '.'`, "2:12 endless-eof", /move the end of file out/],
  ["[ disregard 0..32 ]\neof = 0\ngrammar -> 'a', 'b', eof", "1:13 endless-eof", /0..32 - eof$/],
  ["grammar -> '#', ~'#'..., '#', -1", "1:17 endless-eof", /~'#' - -1$/],

  [
    `grammar -> value:v =f(v);\n(double) value -> digit\n${DIGIT}`,
    "2:19 unconverted-value",
    /write digit:x and the procedure =x;/,
  ],
  [`(long) grammar -> digit, ';'\n${DIGIT}`, "1:19 unconverted-value", /the int of digit/],
  [`(double) grammar -> a\n(double) a -> b\nb -> digit\n${DIGIT}`, "2:15 unconverted-value", /the int of b/],
  ["(double) grammar -> 'a-z'", "1:21 unconverted-value", /the int of 'a-z'/],
  ["(int) grammar -> digit\ndigit -> '0-9':d =d - '0';", "1:18 unconverted-value", /digit has no value/],
  [`grammar -> {real | digit}:v =f(v);\n(double) real -> '.' =.5;\n${DIGIT}`, "1:20 unconverted-value", /type double/],

  ["grammar -> 'a' =f(1)\n -> 'b' =g();", "1:21 missing-semicolon", /takes in line 2/],
  ["grammar -> 'a' =f(1) // one\n\n | 'b':b =g(b);", "1:21 missing-semicolon", /takes in line 3/],
  ["grammar -> 'a' =n++\n(int) other\n -> 'b' =1;", "1:20 missing-semicolon", /takes in line 2/],
  ["grammar -> 'a' =\"x\"\nother -> 'b' =1;", "1:20 missing-semicolon", /takes in line 2/],
  ["grammar -> 'a', !f()\n -> 'b' =g();", "1:21 missing-semicolon", /takes in line 2/],
  ["grammar -> 'a'\n   { puts(\"a\"); }", "2:4 detached-action", /write =\{/],

  ["grammar -> 'a' | 'b', eof", "1:23 undefined-name", /define it: eof = -1/],
  ["[ pointer input ]\ngrammar -> 'a' | 'b', EOF", "2:23 undefined-name", /define it: EOF = 0/],
  ["[ eof token = end ]\ngrammar -> 'a'", "1:3 no-eof-token", /define it: end = -1/],
  ["[ disregard ' '\n pointer input ]\ngrammar -> 'a', 0", "3:17 no-eof-token", /past the end of its string/],

  ["grammar -> a b | 'x', a b c | c\na b -> 'a'\nc -> 'c'", "1:23 undefined-name", /as in a b, c\?/],
  ["grammar -> sum, eof\nsum -> N | sum PLUS N", "2:12 missing-comma", /as in sum, PLUS, N\?/],
  ["grammar -> 'a', b\n  b\nb -> 'b'", "2:3 missing-comma", /not part of the rule above/],
  ["[ lexeme {grammar b} ]\ngrammar -> b\nb -> 'b'", "1:11 undefined-name", /as in grammar, b\?/],
  ["grammar -> [1-9]..., ';'", "1:13 false-range", /write '1-9'/],
  ["grammar -> '_' + 'a'-'z' + '0-9' - '5'", "1:18 false-range", /write 'a-z'/],
  ["[ disregard {' ', '\\t'} ]\ngrammar -> 'a'", "1:13 disregarded-sequence", /put "\|" between/],
  ["grammar -> 'a' =f(\"$1\", $1);", "1:25 bad-reference", /\$1 is yacc's/],
  ["grammar -> 'a' | sum\nint sum -> 'b'\ngrammar -> int sum", "1:18 undefined-name", /as in \(int\) sum$/],
  ["[ lexeme grammar ]\ngrammar -> 'a'", "1:3 no-such-parameter", /as in lexeme \{a, b\}/],
  ['eof = 256\ngrammar -> "né", eof\n[ event driven ]', "2:12 keyword-encoding", /matches its bytes/],
])("a trap is reported with its cure: %j", (text, place, message) => {
  const diagnostics = diagnose(text);
  expect(places(diagnostics)).toEqual([place]);
  expect(diagnostics[0]).toMatchObject({ severity: "warning", message: expect.stringMatching(message) });
});

test.each([
  `${EOF}grammar -> '"', ~('"' + eof)?..., '"', eof`,
  `${EOF}grammar -> line..., eof\nline -> 'x'..., '\\n' + eof`,
  `${EOF}grammar -> {'x' | eof =next_file();}..., '.'`,
  `${EOF}grammar -> {~'.':c ={ if (c < 0) PCB.exit_flag = 5; }}..., '.'`,
  `${EOF}[ sticky {lines} ]\ngrammar -> lines, eof\nlines -> line | lines, line\nline -> ' '?, '\\n' | ' '?, eof`,
  "[ pointer input ]\ngrammar -> 1, 2..255..., 1",
  `[ default token type = double ]\n(void) grammar -> value\nvalue -> digit\n${DIGIT}`,
  "(const char *) grammar -> a | b\n(char const*) a -> 'a' =0;\n(void *) b -> 'b' =0;",
  "{ typedef double real; }\n(real) grammar -> a\n(double) a -> 'a' =1;",
  "{ /* typedef int real; */ typedef double real; }\n(real) grammar -> a\n(double) a -> 'a' =1;",
  "eof = 0\n(unsigned) grammar -> sign | error | \nsign -> '+' | '-' ={ negate(); }",
  "grammar -> 'a' =f(1)\n  ->next = x\n  | y;",
  "grammar -> 'a' =f(a,\nb = 1), (int)\n  x;",
  "grammar -> 'a-z' + '_' - 'x' - 'y' =sys$1();",
  "[ disregard {'#', 'a'?..., ';'} ]\ngrammar -> 'b'",
  "grammar -> 'a'\n  { static int count; }",
  "grammar -> if, end if, end | list, list separator, eof\nlist -> if",
])("what only looks like a trap is not reported: %j", (text) => {
  expect(diagnose(text)).toEqual([]);
});

test("the examples have no warnings", () => {
  const names = readdirSync(join(ROOT, "examples")).filter((name) => name.endsWith(".syn"));
  expect(names.length).toBeGreaterThan(2);
  expect(names.flatMap((name) => diagnose(example(name)))).toEqual([]);
});

test.each([
  ["grammar -> 'a'+, 'b'", /write x\.\.\. /],
  ["grammar -> 'a'+", /write x\.\.\. /],
  ['grammar -> "a"+', /write x\.\.\. /],
  ["grammar -> {'a' | 'b'}+ =f();", /write x\.\.\. /],
  ["grammar -> item+\nitem -> 'a'", /write x\.\.\. /],
  ["grammar -> 'a'+\n(int) other -> 'a'", /write x\.\.\. /],
  ["grammar -> 'a'+\n\nother\n -> 'a'", /write x\.\.\. /],
  ["grammar -> item*, ';'", /write x\?\.\.\. /],
  ["letters = 'a-z'*", /write x\?\.\.\. /],
  ["grammar -> ('a' | 'b'), ';'", /write \{a \| b\}/],
  ['grammar -> a, ("x" | "y")', /write \{a \| b\}/],
  ["grammar -> item, (',', item)...", /write \{a \| b\}/],
  ["grammar -> 'a' { puts(\"a|b\"); }", /write =\{/],
  ["grammar -> a, { $$ = $1; }", /write =\{/],
  ["grammar -> { return 1; }", /write =\{/],
  ["grammar -> 'a', { count++; }, 'b'", /write =\{/],
  ["grammar -> 'a-zA-Z_'", /'a-z' \+ 'A-Z' \+ '_'$/],
  ["grammar -> [a-z]...", /regular expression's class/],
  ["grammar -> [a-zA-Z0-9_]", /regular expression's class/],
  ['grammar -> [^"]', /regular expression's class/],
  ["%token A\n%%\ns: A\n | s A;\n", /looks like yacc.*\.y/],
  ["sum : sum '+' term ;", /"->" where yacc has ":"/],
  ["sum ::= term", /"->" where yacc has ":"/],
  ["grammar -> '-', e %prec MINUS", /no %prec/],
  ["grammar => 'a'", /written "->"/],
  ["<sum> ::= <term>", /angle brackets/],
  ["item-list -> 'a'", /hyphen/],
  ["sign = '+' | '-'", /write a production/],
  ['grammar -> ~"*/"...', /only sets of characters/],
  ['grammar -> "a" + "b"', /only sets of characters/],
  ["grammar -> 'a':x...", /comes last/],
  ["[ left '+' ]", /list in braces/],
  ["[ pointer input, line numbers ]", /alone on its line/],
  ["grammar -> 'a';", /needs no ";"/],
  ["grammar -> ~eof..., 0", /define it: eof = -1/],
  ["grammar -> {'a' =f(); 'b'}", /^expected ",", "\|"/],
  ["grammar -> 'a' + , 'b'", /^expected a token name/],
  ["grammar -> 'ab", /closing quote/],
])("an error names the habit behind it: %j", (text, message) => {
  const errors = diagnose(text).filter(({ severity }) => severity === "error");
  expect(errors[0].message).toMatch(message);
  if (text.startsWith("%")) expect(errors).toHaveLength(1);
});
