// Grammars that draw bison's warnings, or that it refuses. The peers' tests hold bison to the same results.
const FREED = "%union { char *s; int i; }\n%token <s> W\n%destructor { free($$); } <s>\n";

/** A name, flags, a grammar, and "line category" for each warning. */
export const WARNED = [
  ["a value that nothing frees", "", `${FREED}%%\ns: W\n W { $1; };`, ["6 other"]],
  ["a freed value that is never set", "", `${FREED}%type <s> s\n%%\ns: W { $1; };`, ["6 other"]],
  ["a value that the default action takes", "", `${FREED}%type <s> s\n%%\ns: W;`, []],
  ["a value that a mid-rule action takes", "", `${FREED}%%\ns: W { $1; } 'x' {};`, []],
  ["an empty rule for an untyped symbol with a destructor", "", "%destructor {} s\n%%\ns: ;", []],
  ["the same for a typed one", "", `${FREED}%type <s> s\n%%\ns: ;`, ["6 other"]],
  ["a default destructor", "", "%destructor {} <>\n%%\ns: 'a' { $$; };", ["3 other"]],

  ["an unread mid-rule value", "-Wmidrule-values", "%%\ns: 'a'\n{ $$ = 1; } 'b';", ["3 midrule-values"]],
  ["an unset mid-rule value", "-Wmidrule-values", "%%\ns: 'a'\n{} 'b'\n{ $2; };", ["3 midrule-values"]],
  ["mid-rule values by default", "", "%%\ns: 'a' {} 'b' { $2; };", []],
  ["a clash in the default action", "", "%type <a> s\n%token <b> T\n%%\ns: T\n| %empty;", ["4 other", "5 other"]],
  ["a typed final action", "", "%%\ns: 'a' <i>{};", ["2 other"]],
  ["a destructor for no type", "", "%token <a> T\n%destructor {} <b>\n%%\ns: T;", ["2 other"]],
  ["an outranked printer", "", "%token <a> T\n%printer {} T\n%printer {} <a>\n%%\ns: T;", ["3 other"]],
  ["a default printer for no symbol", "", "%printer {} <*>\n%%\ns: 'a';", ["1 other"]],
  ["a reference that stops at a dot", "", "%token a a.b\n%%\ns: a a.b { $a.b; $a.c; $[a].b; };", ["3 other"]],
  ["an undeclared %prec", "", "%%\ns: 'a' %prec P;", ["2 other"]],
  ["stray signs", "", "%%\ns: 'a' { $ ; \"$\"; '@'; /* $ */\n@ ; };", ["2 other", "3 other"]],
  ["a position in a destructor", "", "%printer { $1; } s\n%%\ns: 'a';", ["1 other"]],
  ["a second %token", "", "%token T\n%token T\n%%\ns: T;", ["2 other"]],
  ["a built-in token with a code", "", "%token YYUNDEF 400\n%%\ns: 'a';", []],
  ["a repeated %define", "", "%define api.pure\n%define api.pure\n%%\ns: 'a';", ["2 other"]],
  ["a %define after its old spelling", "-Wno-deprecated", "%pure-parser\n%define api.pure\n%%\ns: 'a';", ["2 other"]],
  ["a %define before its old spelling", "-Wno-deprecated", "%define api.pure\n%pure-parser\n%%\ns: 'a';", ["2 other"]],
  ["a %define after %debug", "", "%debug\n%debug\n%define parse.trace\n%%\ns: 'a';", ["3 other"]],
  ["a second %file-prefix", "", `%file-prefix "a"\n%file-prefix "b"\n%%\ns: 'a';`, ["2 other"]],
  ["a second %name-prefix", "-Wno-deprecated", `%name-prefix "a"\n%name-prefix "b"\n%%\ns: 'a';`, ["2 other"]],
  ["an empty rule", "", "%%\ns: | 'a';", []],
  ["an empty rule, on request", "-Wall", "%%\ns: | 'a';", ["2 empty-rule"]],
  ["an empty rule beside %empty", "", "%%\ns: 'a' t | %empty;\nt: ;", ["3 empty-rule"]],
  ["the same, turned off", "-Wno-empty-rule", "%%\ns: 'a' t | %empty;\nt: ;", []],
  [
    "precedence that settles nothing",
    "-Wprecedence",
    "%left 'u'\n%left '+'\n%right '!'\n%%\ne: 'n' | e '+' e | '!' e | 'u';",
    ["1 precedence", "3 precedence"],
  ],
  [
    "old directives",
    "",
    "%pure-parser\n%no_lines\n%error-verbose\n%%\ns: 'a';",
    ["1 deprecated", "2 deprecated", "3 deprecated"],
  ],
  [
    "an old variable and an old form",
    "",
    '%define api.push_pull pull\n%define api.prefix "p"\n%%\ns: ;',
    ["1 deprecated", "2 deprecated"],
  ],
  ["a misspelled alias", "-Wdangling-alias", '%token T "tea"\n%%\ns: "tea" | "tae";', ["3 dangling-alias"]],
  ["what POSIX lacks", "-y", "%expect 0\n%token a-b\n%%\ns: a-b | %empty;", ["1 yacc", "2 yacc", "4 yacc"]],
  [
    "a token's %type, before or after",
    "-y",
    "%token A\n%type <i> A\n%type <i> B\n%token B\n%%\ns: A B;",
    ["2 yacc", "3 yacc"],
  ],
  ["a typed mid-rule action", "-y", "%%\ns: <i>{ $$ = 1; } 'a';", ["2 yacc"]],
  ["a rule's own conflicts", "", "%expect 1\n%%\ns: 'a' | s s %expect 1;", []],
];

/** Bison and margana-bison refuse these. The other commands warn, and go on. */
export const FORGIVEN = [
  '%define api.prefix {one}\n%name-prefix "two"',
  "%union { int i; }\n%define api.value.type {double}",
  "%define api.value.type double",
  '%left "p"\n%right P\n%token P "p"',
  "%type <a> s\n%type <a> s",
  "%token-table\n%define parse.error detailed",
  '%token "string"',
  "%token",
  "%yacc\n%define api.value.type union",
  "%define api.value.union.name lonely",
  "%define parse.lac.memory-trace full",
  "%token '\\q'",
  '%language "c"\n%language "c"',
].map((declarations) => `${declarations}\n%%\ns: %empty {};\n`);
/** "line category" for each warning that bison or a yacc command prints about g.y. */
export const warningsIn = (text) =>
  [...text.matchAll(/^g\.y:(\d+)\S* warning: .*\[-W([\w-]+)\]$/gm)]
    .map(([, line, category]) => `${line} ${category}`)
    .sort();
