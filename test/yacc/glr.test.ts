// The GLR parser and its class, compiled and run. glr-random.test.ts has random grammars.
import { expect, test } from "vitest";
import { generate } from "../../src/index";
import { places } from "../support/compiled";
import { GLR_ORDERS, treePrinter } from "../support/glr-orders";
import { Workspace } from "../support/workspace";
import { impure } from "../support/yacc-driver";

const ADD = "static int add(int a, int b) { return a + b; }";
const LATE_CHOICE = "x 'b' 'c' | y 'b' 'd'";

function parserOf(declarations, rules, options = {}) {
  const workspace = new Workspace();
  return workspace.compile(workspace.generate("g.y", impure(`%glr-parser\n${declarations}`, rules, options)).source);
}

test("actions wait until one stack is left, and see the look-ahead and the symbols of their own time", () => {
  const parse = parserOf(
    "%token-table",
    `s: 'p' t 'e'; t: ${LATE_CHOICE};
     x: 'a' { printf("x"); }; y: 'a' { printf("%s%c%c%d", yytname[yyr1[yyrule]], $0, yychar, yyrhslen); };`,
    { showsReads: true },
  );
  expect(["pabde", "pabce"].map(parse)).toEqual(["<p><a><b><d>ypb1<e><$>=0,0", "<p><a><b><c>x<e><$>=0,0"]);
});

test("the highest %dprec wins, whatever ties below it, and a rule without one is an ambiguity", () => {
  const rules = `s: 'a' %dprec 1 | 'a' %dprec 3 { printf("3"); } | 'a' %dprec 1 | 'a' %dprec 1 | 'b' | 'b' %dprec 1;`;
  expect(["a", "b"].map(parserOf("", rules))).toEqual(["3=0,0", "[syntax is ambiguous]=1,0"]);
});

test.each(Object.entries(GLR_ORDERS))("%s are in bison's order", (_, [rules, results]) => {
  const workspace = new Workspace();
  const parse = workspace.compile(workspace.generate("g.y", treePrinter(rules)).source);
  expect(Object.keys(results).map(parse)).toEqual(Object.values(results));
});

test("each of very many trees is counted once", () => {
  const rules = `s: e { printf("%d", $1); }; e: e '+' e %merge <add> { $$ = $1 * $3; } | 'n' { $$ = 1; };`;
  expect(parserOf("", rules, { prologue: ADD })(`n${"+n".repeat(18)}`)).toBe("477638700=0,0");
});

test("under a merge, a mid-rule action runs for each of the stacks that it stands on", () => {
  const rules = `s: t { printf("%d", $1); }; t: 'a' u %merge <add> { $$ = $2; } | 'a' 'a' u %merge <add> { $$ = $3; };
    u: v { $$ = $1; } 'z' { $$ = $2; }; v: 'a' 'b' { $$ = 10; } | 'b' { $$ = 1; };`;
  expect(parserOf("", rules, { prologue: `${ADD}\n#define YYM_FEW_STACKS 0` })("aabz")).toBe("11=0,0");
});

test("hidden left recursion is parsed, and a symbol that derives itself is an ambiguity", () => {
  const parse = parserOf("", `s: e s 'b' { printf("s"); } | 'x' | 'c' c; e: { printf("e"); }; c: 'c' | d; d: c;`);
  expect(["xbbb", "cc"].map(parse)).toEqual(["eeesss=0,0", "[syntax is ambiguous]=1,0"]);
});

test("a predicate is tested at once and only once, and sees the tokens before it", () => {
  const rules = `s: x 'b' d %?{ test($2 == 'b') } 'c' { printf("x"); } | y 'b' d %?{ test(0) } 'c' | 'q' %?{ test(0) };
    x: 'a'; y: 'a'; d: 'd' { printf("d"); };`;
  const parse = parserOf("", rules, { prologue: `static int test(int holds) { printf("?"); return holds; }` });
  expect(["abdc", "q"].map(parse)).toEqual(["??dx=0,0", "?=1,0"]);
});

test("a predicate that drops one of several stacks lets the next error be reported", () => {
  const rules = "s: error t; t: %?{ 0 } 'a' 'c' | 'a' 'b';";
  expect(parserOf("", rules)("?aa")).toBe(`${"[syntax error]".repeat(3)}=1,3`);
});

test("the deterministic parser tests predicates too", () => {
  const workspace = new Workspace();
  const grammar = impure("", `s: t %?{ $1 == 'a' // why\n } 'z' | error 'z' { printf("no"); }; t: 'a' | 'b';`);
  expect(["az", "bz"].map(workspace.compile(workspace.generate("g.y", grammar).source, { standard: "c99" }))).toEqual([
    "=0,0",
    "no=0,1",
  ]);
});

test("errors are reported from the last stack, and recovery also follows a deferred YYERROR", () => {
  const parse = parserOf(
    `%define parse.error verbose\n%destructor { printf("~%c", $$); } 'b' 'c' '?'`,
    `s: %empty | s t ';' { printf("t"); } | s error ';' { printf("e"); yyerrok; };
     t: ${LATE_CHOICE} | 'n' '+' 'n' | z '+'; x: 'a' { YYERROR; }; y: 'a'; z: 'n';`,
  );
  expect(["ab?;abd;", "abc;abd;", "n?;", "a#;"].map(parse)).toEqual([
    "[syntax error, unexpected '?', expecting 'd']~b~?et=0,1",
    "~c~bet=0,0",
    "[syntax error, unexpected '?', expecting '+']~?e=0,1",
    "e=0,0",
  ]);
});

test("a conflict under an error from %nonassoc is tried only where bison tries it", () => {
  const rules = (more) => `s: x 'a' | y 'a' 'b' | z 'a' 'c' | 'a' 'a' 'd' ${more}; x: 'a'; y: 'a'; z: 'a'; w: 'a';`;
  const results = ["| w 'e'", "| w 'a'"].map((more) => parserOf("%nonassoc 'a'", rules(more))("aab"));
  expect(results).toEqual(["=0,0", "[syntax error]=1,1"]);
});

test("a long split needs no C stack, and YYMAXDEPTH limits it", () => {
  const rules = `s: x 'c' { printf("%d", $1); } | y 'd' {}; x: { $$ = 0; } | x 'a' { $$ = $1 + 1; }; y: | y 'a';`;
  const parse = parserOf("", rules, { prologue: "#define YYMAXDEPTH 100000" });
  expect([99_000, 100_001].map((count) => parse(`${"a".repeat(count)}c`))).toEqual([
    "99000=0,0",
    "[memory exhausted]=2,0",
  ]);
});

test("YYMAXDEPTH also limits a graph that grows faster than its input", () => {
  const rules = "s: x 'a' | y s | z s; x: 'a'; y: 'a'; z: 'a';";
  expect(parserOf("", rules, { prologue: "#define YYMAXDEPTH 1000" })("a".repeat(900))).toBe("[memory exhausted]=2,0");
});

test("a parser that can trace shows the two trees of an ambiguity", () => {
  const parse = parserOf("%define parse.trace", "s: 'p' t; t: 'a' x | y; x: 'b' e; y: 'a' 'b'; e: ;");
  expect(parse("pab")).toBe(`Ambiguity detected.
Option 1,
  t -> <Rule 3, tokens 2 .. 3>
    y -> <Rule 5, tokens 2 .. 3>
      'a' <tokens 2 .. 2>
      'b' <tokens 3 .. 3>

Option 2,
  t -> <Rule 2, tokens 2 .. 3>
    'a' <tokens 2 .. 2>
    x -> <Rule 4, tokens 3 .. 3>
      'b' <tokens 3 .. 3>
      e -> <Rule 6, empty>

[syntax is ambiguous]=1,0`);
});

test("a pure parser gives an ambiguity's location", () => {
  const workspace = new Workspace();
  const grammar = `%glr-parser %define api.pure %locations
%code {
#include <stdio.h>
static int yylex(int *value, YYLTYPE *at) { at->first_column = ++at->last_column; return *value = getchar(); }
static void yyerror(YYLTYPE *at, const char *message) { printf("%d-%d %s", at->first_column, at->last_column, message); }
}
%%
s: 'p' t 'q' 'r'; t: x | y; x: 'a' 'b' e; y: 'a' 'b' e; e: ;
%%
int main(void) { return yyparse(); }`;
  expect(workspace.compile(workspace.generate("g.y", grammar).source)("pabqr")).toBe("3-4 syntax is ambiguous");
});

test("the class has locations and parameters, catches syntax_error, and frees its graph after other exceptions", () => {
  const workspace = new Workspace();
  const grammar = `%glr-parser %language "c++" %header %locations %define api.namespace {a::b} %define api.prefix {zz}
%define parse.trace %parse-param {int &count} %printer { yyo << count; } 'a'
%code {
static int zzlex(int *, a::b::location *where) {
  const int c = std::cin.get();
  where->step(), where->columns();
  if (c == '!') throw a::b::parser::syntax_error(*where, "scanner");
  return c < 0 ? ZZEOF + 0 : c;
}
}
%%
s: ${LATE_CHOICE} { std::cout << @$; } | z 'b' 'e' | w 'b' 'f' | error { std::cout << "recovered"; };
x: 'a'; y: 'a' { count++; }; z: 'a' { throw syntax_error(@1, "action"); }; w: 'a' { throw 7; };
%%
void a::b::parser::error(const location_type &where, const std::string &message) { std::cout << where << message; }
int main() {
  int count = 0;
  try {
    const int status = a::b::parser(count)();
    std::cout << "/" << count << "=" << status;
  } catch (int) { std::cout << "thrown"; }
}`;
  const parse = workspace.compile(workspace.generate("g.yy", grammar).source, { cpp: true });
  expect(workspace.list()).toEqual(["g.cc", "g.hh", "g.yy", "location.hh", "parser", "position.hh"]);
  expect(["abd", "!", "abe", "abf"].map(parse)).toEqual([
    "1.1-3/1=0",
    "1.1scannerrecovered/0=0",
    "1.1actionrecovered/0=0",
    "thrown",
  ]);
});

test.each([
  ["%glr-parser %define parse.lac full", "1:13 unsupported"],
  ["%glr-parser %define api.push-pull both", "1:13 unsupported"],
  ["%glr-parser %start s t", "1:22 unsupported"],
  ['%skeleton "glr.cc" %define api.value.type variant', "1:20 unsupported"],
])("%s is refused", (declarations, place) => {
  const { files, diagnostics } = generate({ name: "g.y", text: `${declarations}\n%%\ns: t; t: 'a';` });
  expect([files, places(diagnostics)]).toEqual([[], [place]]);
});

test("%dprec and %merge are pointed out where they have no effect", () => {
  const { diagnostics } = generate({ name: "g.y", text: "%%\ns: 'a' %dprec 1 %merge <f>;" });
  expect(places(diagnostics)).toEqual(["2:8 needs-glr", "2:17 needs-glr"]);
});
