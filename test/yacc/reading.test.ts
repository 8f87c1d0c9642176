import { expect, test } from "vitest";
import { analyze, generate } from "../../src/index";
import { places } from "../support/compiled";
import { text } from "../support/workspace";

const RULES = "%%\ns: 'a';\n";
const build = (grammar) => generate({ name: "g.y", text: grammar });

test("grammars are read the way people write them", () => {
  const grammar = `%{ char *end = "%}"; /* %} */ %}
%token A, B 300 "bee";;
%pure_parser
%name-prefix="zz"
%%
#line 40 "generated.y"
list /* before the colon */
  // and again
  : item | list item ;; | list ',' item
item[result]: A { char brace = '}'; const char *text = "{"; /* } */ } "bee"[b] = { $result = $b; }
%token LATE;
item: LATE | dotted.name-1
dotted.name-1: '\\x41'
`;
  expect(analyze({ name: "g.y", text: grammar })).toMatchObject({ rules: 9, diagnostics: [] });
});

test.each([
  ['%language "java"', /java/],
  ['%skeleton "glr2.cc"', /glr2\.cc/],
  ["%define api.namespace {x}", /api\.namespace/],
  ['%require "4.0"', /bison 4\.0/],
  ["%code imports {}", /%code imports/],
])("%s is refused by name at its line, but can still be analysed", (declaration, name) => {
  const grammar = `\n${declaration}\n${RULES}`;
  const { files, diagnostics } = build(grammar);
  expect(files).toEqual([]);
  expect(diagnostics).toMatchObject([
    { severity: "error", code: "unsupported", message: expect.stringMatching(name), range: { start: { line: 2 } } },
  ]);
  expect(analyze({ name: "g.y", text: grammar })).toMatchObject({
    rules: 2,
    states: 4,
    diagnostics: [{ severity: "warning" }],
  });
});

test.each([
  ["%glr-parser %%\ns: 'a' %dprec 0;", "2:15 inappropriate-value"],
  ["%glr-parser %%\ns: 'a' %dprec 1 %dprec 2;", "2:17 syntax"],
  ["%glr-parser %%\ns: 'a' %merge <f> %merge <f>;", "2:19 syntax"],
  ["%glr-parser %type <i> s %%\ns: t %merge <f>; t: 'a' %merge <f>;", "2:32 merge-type"],
  ["%glr-parser %%\ns: %?{ 1 }[p] 'a';", "2:11 syntax"],
  [`%token B <open A\n%token <i> C\n${RULES}`, "1:10 syntax"],
  [`%tokn A\n${RULES}`, "1:1 syntax"],
  [`%define api.pure maybe\n${RULES}`, "1:1 inappropriate-value"],
  ["%token A\ns: A;", "2:1 syntax"],
  ["%%\n", "1:3 syntax"],
  ["%%\ns: nobody;", "2:4 undefined-name"],
  ["%token s\n%%\ns: 'a';", "3:1 redefinition"],
  [`%token A 300 B 300\n${RULES}`, "1:14 duplicate-code"],
  ["%%\ns: 'a' { $2; };", "2:10 bad-reference"],
  ["%%\ns: t t { $t; }; t: 'a';", "2:10 bad-reference"],
  ["%union {int i;}\n%%\ns: 'a' { $1; };", "3:10 untyped-reference"],
  ["%%\ns: %empty 'a';", "2:4 syntax"],
  ["%%\ns: 'a' { open;", "2:8 syntax"],
  ["%%\ns: 'é';", "2:4 syntax"],
  ["%%\ns: s 'a';", "2:1 derives-nothing"],
  [`%expect 1\n${RULES}`, "1:1 unexpected-conflicts"],
])("an error is placed: %#", (grammar, place) => {
  const { files, diagnostics } = build(grammar);
  expect([places(diagnostics), diagnostics[0].severity, files]).toEqual([[place], "error", []]);
});

test("%expect and %expect-rr silence exactly the conflicts that they count", () => {
  const rules = "%%\ns: s s | a | b; a: c; b: c | 'y' c; c: 'x';";
  expect(build(`%expect 2\n%expect-rr 3\n${rules}`).diagnostics.map(({ code }) => code)).toEqual(["never-reduced"]);
  expect(build(`%expect 2\n${rules}`).diagnostics[0].message).toBe("reduce/reduce conflicts: 3 found, 0 expected");
});

test("tokens are numbered in the order of their declarations, after the highest explicit code", () => {
  const header = text(build(`%header\n%left LATE\n%token A\n%token LATE B 400 END 0\n${RULES}`).files[1].contents);
  expect(header.match(/\w+ = -?\d+/g)).toEqual([
    "YYEMPTY = -2",
    "END = 0",
    "YYerror = 256",
    "YYUNDEF = 401",
    "A = 402",
    "LATE = 403",
    "B = 400",
  ]);
});

test("%output and %header name the files", () => {
  expect(build(`%output "p.cc"\n%defines\n${RULES}`).files.map(({ name }) => name)).toEqual(["p.cc", "p.hh"]);
  expect(build(`%header "tokens.h"\n${RULES}`).files.map(({ name }) => name)).toEqual(["g.c", "tokens.h"]);
});

const parserOf = (grammar) => text(build(grammar).files[0].contents);

test("codes go on from the highest until they run out", () => {
  const header = text(build(`%header\n%token A 2147483647 B 258 C\n${RULES}`).files[1].contents);
  expect(header.match(/\w+ = \d+/g).slice(2)).toEqual(["YYUNDEF = 257", "A = 2147483647", "B = 258", "C = 259"]);
});

test.each([
  ["a string", '"} $1"'],
  ["a character", "'}'"],
  ["a raw string", 'R"x(} " $1 )" )x"'],
  ["a comment with a spliced end", "/* } $1 *\\\n/"],
  ["a continued line comment", "// } \\\n } $1\n"],
  ["digit separators", "1'000'000 + 0x1'f"],
  ["a lone quote", "\n#error don't\n"],
  ["digraphs", "<% x <<= 1; %>"],
  ["a long run", `/*${"}".repeat(100_000)}*/`],
])("an action with %s is copied whole", (_, code) => {
  expect(parserOf(`%%\ns: 'a' { ${code} $1; };`).includes(`{ ${code} (yyvsp[0]); }`)).toBe(true);
});

test("references are resolved by position and by name, from where the action stands", () => {
  const rules =
    "s[top]: A[first] { $<m>mid = $first + $<x>0; }[mid] a.b { $top = $[a.b] + $<m>mid + $<y>-1 + @first; };";
  const parser = parserOf(`%token <a> A\n%token <b> a.b\n%type <s> s\n%%\n${rules}`);
  expect(parser).toContain("{ (yyval.m) = (yyvsp[0].a) + (yyvsp[-1].x); }");
  expect(parser).toContain("{ (yyval.s) = (yyvsp[0].b) + (yyvsp[-1].m) + (yyvsp[-4].y) + (yylsp[-2]); }");
});

test("every #line that returns to the parser gives its true line", () => {
  const lines = parserOf(`%{\n\n%}\n%initial-action {\n}\n%%\ns: 'a' {\n\n} 'b' {} | { $$;\n};\n%%\nint x;`).split(
    "\n",
  );
  const returns = lines.flatMap((line, index) =>
    /^#line \d+ "g.c"/.test(line) ? Number(line.split(" ")[1]) - index : [],
  );
  expect(returns).toEqual([2, 2, 2, 2, 2, 2]);
});

test("names stay apart beyond the first size of the module's tables", () => {
  const names = Array.from({ length: 3000 }, (_, index) => `a_long_common_prefix_${index}`);
  const typed = names.map((name, index) => `%token <t${index}> ${name}`).join("\n");
  const parser = parserOf(`${typed}\n%%\ns: ${names.map((name) => `${name} { f($1); }`).join("|")};`);
  expect([...parser.matchAll(/f\(\(yyvsp\[0\]\.t(\d+)/g)].map(([, index]) => Number(index))).toEqual(
    names.map((_, index) => index),
  );
});

test("the errors and warnings that are left out are counted", () => {
  const notes = (rule, severity) =>
    build(`%%\n${Array.from({ length: 130 }, (_, n) => rule(n)).join("\n")}`)
      .diagnostics.filter((diagnostic) => diagnostic.severity === severity)
      .flatMap((diagnostic) => diagnostic.notes.map(({ message }) => message));
  expect(notes((n) => `s: u${n};`, "error")).toEqual(["80 more errors found, and left out"]);
  expect(notes((n) => `s: "${n}" { @; };`, "warning")).toEqual(["30 more warnings of this kind found, and left out"]);
});
