import { expect, test } from "vitest";
import { MARGANA_BISON, STRICT, Workspace } from "../support/workspace";
import { impure } from "../support/yacc-driver";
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

test.each(["pull", "both"])(
  "a yyerror that throws leaks nothing from a %s parser, whatever `new` stands for",
  (driver) => {
    const workspace = new Workspace();
    // MSVC gives its standard in a macro of its own.
    const msvc = "#undef __cplusplus\n#define __cplusplus 199711L\n#define _MSVC_LANG 201703L";
    const grammar = `%{
#include <cstdio>
#include <cstdlib>
#include <string>
${driver === "pull" ? msvc : ""}
#define YYSTYPE std::string
#define new not a keyword
static int yylex() { return getchar(); }
[[noreturn]] static void yyerror(const char *message) { throw std::string(message); }
%}
%define api.push-pull ${driver}
%define parse.error verbose
%define parse.lac full
%%
s: '(' s { $$ = std::string(30, '.'); } | "${"x".repeat(200)}";
%%
int main() { for (int run = 0; run < 2; run++) try { yyparse(); } catch (const std::string &text) { printf("%d ", (int) text.size()); } }`;
    const parse = workspace.compile(workspace.generate("g.y", grammar).source, { cpp: true, flags: ["-w"] });
    expect(parse("(".repeat(999))).toBe("255 255 ");
  },
);

test("two parsers in C++ have no types in common that differ", () => {
  const workspace = new Workspace({
    "main.cc": "int aparse(), bparse();\nint main() { return aparse() + bparse(); }\n",
  });
  const parserFor = (name, declarations, rule) =>
    workspace.generate(
      `${name}.y`,
      `%define api.prefix {${name}}\n%define parse.lac full\n%define parse.error detailed\n${declarations}
%code { #include <stdio.h>\nstatic int ${name}lex() { return 0; }\nstatic void ${name}error(const char *text) { puts(text); } }\n%%\ns: ${rule};`,
    ).source;
  const flags = [
    "-flto",
    "-O1",
    "-g",
    "-xc++",
    parserFor("a", "%union { double d; }\n%locations", "'a'"),
    parserFor("b", "", "'b' ".repeat(300)),
  ];
  expect(workspace.compile("main.cc", { cpp: true, flags, sanitize: false })()).toMatch(
    /expecting 'a'\n.*expecting 'b'\n/,
  );
});

test("with YYMALLOC and YYFREE, the parser needs no library", () => {
  const workspace = new Workspace({ "stdlib.h": "#error\n", "stdio.h": "#error\n", "string.h": "#error\n" });
  const grammar = `%{\nvoid *take(unsigned long), give(void *), yyerror(const char *);\nint yylex(void);\n#define YYMALLOC take\n#define YYFREE give\n%}
%define parse.error verbose\n%define parse.lac full\n%%\ns: 'x';`;
  workspace.must("cc", ["-I.", "-Werror", "-fsyntax-only", workspace.generate("g.y", grammar).source]);
});

test.each([
  ["-d -o p.c", "", '"p.h"'],
  ["-d -o in/p.c", "", '"p.h"'],
  ["-d -y", "", undefined],
  ["--header=in/p.h -o p.c", "", undefined],
  ["--header=in/p.h -o p.c", "%define api.header.include {<in/p.h>}", "<in/p.h>"],
])("with %s %s, the parser includes %s as its header", (flags, declarations, inclusion) => {
  const workspace = new Workspace({ "in/g.y": impure(declarations, "s: 'x';") });
  expect(workspace.bison(...flags.split(" "), "in/g.y").status).toBe(0);
  const parser = /\S+\.c/.exec(flags)?.[0] ?? "y.tab.c";
  expect(/#include (.*(?:p|tab)\.h.)/.exec(workspace.read(parser))?.[1]).toBe(inclusion);
  workspace.must("cc", ["-I.", "-fsyntax-only", parser]);
});

test("a prefix map hides the outputs' folder, and the outputs of a build know theirs", () => {
  const workspace = new Workspace({ "src/g.y": impure("%header", "s: 'x' { printf(__FILE__); };") });
  workspace.bison("-M", `${workspace.folder}=/top`, "-o", workspace.path("p.c"), "src/g.y");
  expect(workspace.read("p.c")).toContain('"/top/p.c"');
  expect(workspace.read("p.h")).toContain("#ifndef YY_YY_TOP_P_H_INCLUDED");
  workspace.margana("build", "src/g.y", "-o", "gen");
  expect(workspace.read("gen/g.c")).toMatch(/#line \d+ "gen\/g.c"\n/);
  expect(workspace.compile("gen/g.c", { sanitize: false })("x")).toBe("src/g.y=0,0");
});

test("the header may be renamed, unless margana-bison wrote it", () => {
  const workspace = new Workspace({ "g.y": impure("%header", "s: 'x';") });
  workspace.yacc("-o", "p.c", "g.y");
  workspace.margana("build", "g.y");
  workspace.write({ "p.h": "#error\n", "g.h": "#error\n" });
  workspace.must("cc", ["-fsyntax-only", "p.c", "g.c"]);
});

test("an empty rule without an action has the value zero, and a nonterminal's member keeps its bare name", () => {
  const workspace = new Workspace();
  const declarations = "%define api.value.type union\n%define api.token.prefix {T_}\n%type <int> none 'x'";
  const rules = `s: 'x' none { printf("%d %d", $1, $2); }; none: %empty;`;
  const { source } = workspace.generate(
    "g.y",
    impure(declarations, rules, {
      prologue: "#define YYerror T_YYerror\n#define MEMBER none",
      value: "yylval.MEMBER = c",
    }),
  );
  expect(workspace.compile(source, { sanitize: false })("x")).toBe("120 0=0,0");
});

test("under POSIX, the parser declares yylex and yyerror unless the program has", () => {
  const workspace = new Workspace({
    "g.y": "%{\n#define YYLEX_IS_DECLARED\nstatic int yylex(void) { return 0; }\n%}\n%%\ns: ;",
  });
  workspace.must(process.execPath, [MARGANA_BISON, "-y", "g.y"], { env: { POSIXLY_CORRECT: "1" } });
  workspace.must("cc", [...STRICT, "-Wredundant-decls", "-fsyntax-only", "y.tab.c"]);
});

test("a push parser with several start symbols takes the first, unless a selector is pushed", () => {
  const workspace = new Workspace();
  const grammar = `%{\n#include <stdio.h>\n#define yyerror puts\n%}\n%define api.push-pull push\n%define api.pure\n%start a b
%destructor { printf("~"); } a b\n%%\na: 'x' { printf("a"); };\nb: 'x' { printf("b"); };\n%%
int main(void) {
  yypstate *parser = yypstate_new();
  int tokens[] = {'x', 0, YY_PARSE_b, 'x', 0}, at;
  for (at = 0; at < 5; at++) printf("%d", yypush_parse(parser, tokens[at], NULL));
  yypstate_delete(parser);
  return 0;
}`;
  expect(workspace.compile(workspace.generate("g.y", grammar).source)()).toBe("a4~04b4~0");
});

test("one of several start symbols may be a token", () => {
  const workspace = new Workspace();
  const grammar = `%{\n#include <stdio.h>\n#define yyerror puts\nstatic int yylex(void);\n%}
%define api.value.type union\n%token <char> LETTER\n%start word LETTER\n%%\nword: LETTER LETTER;\n%%
static int yylex(void) { int c = getchar(); yylval.LETTER = (char) c; return c < 0 ? 0 : LETTER; }
int main(void) { yyparse_LETTER_t got = yyparse_LETTER(); putchar(got.yystatus ? '!' : got.yyvalue); return 0; }`;
  const parse = workspace.compile(workspace.generate("g.y", grammar).source);
  expect([parse("q"), parse("qq")]).toEqual(["q", "syntax error\n!"]);
});

test("YYDEBUG turns on the trace of a parser with a prefix", () => {
  const workspace = new Workspace();
  const grammar = `%define api.prefix {my}\n%code { static int mylex(void) { return 0; }\n#define myerror puts\n}\n%%\ns: ;\n%%\nint main(void) { mydebug = 1; return myparse(); }`;
  const parse = workspace.compile(workspace.generate("g.y", grammar).source, { flags: ["-DYYDEBUG"], sanitize: false });
  expect(parse()).toMatch(/^Starting parse\nEntering state 0\nStack now 0\n/);
});

test("YYTRANSLATE gives a symbol's kind without casting a call", () => {
  const workspace = new Workspace();
  const { source } = workspace.generate("g.y", impure("", "s: 'x' { printf(\"%d\", (int) YYTRANSLATE('x')); };"));
  expect(workspace.compile(source, { flags: ["-Wbad-function-cast"], sanitize: false })("x")).toBe("3=0,0");
});

test("variants are refused in C, at their declaration", () => {
  const workspace = new Workspace({ "g.y": "\n%define api.value.type variant\n%%\ns: ;" });
  expect(workspace.bison("g.y")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/g.y:2:1: error: variants/),
  });
  expect(workspace.list()).toEqual(["g.y"]);
});
