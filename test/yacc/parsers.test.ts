import { expect, test } from "vitest";
import { Workspace } from "../support/workspace";
import { expectRuns, YACC_PROGRAMS } from "../support/yacc-programs";

test.each(Object.entries(YACC_PROGRAMS))("%s", (_, { grammar, runs }) => {
  const workspace = new Workspace();
  const { source } = workspace.generate("g.y", grammar);
  expectRuns(workspace.compile(source, { flags: ["-O2"] }), runs);
  expectRuns(workspace.compile(source, { cpp: true, flags: ["-DYYDEBUG=1"] }), runs);
});

test("in C++ the stack grows with values that have constructors, and an exception leaks nothing", () => {
  const workspace = new Workspace();
  const grammar = `%{
#include <cstdio>
#include <string>
#define YYSTYPE std::string
extern "C" {
int yylex();
void yyerror(const char *) {}
%}
%%
s: t { printf("%d", (int) $1.size()); };
t: 'x' | '!' { throw 1; } | '(' t { $$ = $1 + $2; };
%%
int yylex() { yylval = std::string(30, '.'); return getchar(); }
}
int main() { try { return yyparse(); } catch (int) { printf("caught"); } }`;
  const parse = workspace.compile(workspace.generate("g.y", grammar).source, { cpp: true });
  expect([parse(`${"(".repeat(999)}x`), parse(`${"(".repeat(999)}!`)]).toEqual(["30000", "caught"]);
});

test("a scanner in another file needs only the header, and #line points into the grammar", () => {
  const workspace = new Workspace({
    "scan.c":
      '#include "g.h"\n#include "g.h"\nint yylex(void) { static int n; yylval.i = 5; yylloc.first_line = 7; return n++ ? YYEOF : NUMBER; }\n',
  });
  const grammar = `%{\n#include <stdio.h>\nint yylex(void);\n#define yyerror puts\n%}\n%header\n%union { int i; }\n%token <i> NUMBER\n%%\ns: NUMBER { printf("%d %d %s:%d", $1, @1.first_line, __FILE__, __LINE__); };\n%%\nint main(void) { return yyparse(); }`;
  expect(workspace.compile(workspace.generate("g.y", grammar).source, { flags: ["scan.c"] })()).toBe("5 7 g.y:10");
});
