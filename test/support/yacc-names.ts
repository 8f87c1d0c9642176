// The names in generated parsers, which a program's own names and macros can clash with.

const RULES = '%token <int> X "x"\n%destructor {} X\n%printer {} X\n%%\ns: X { (void) $1; } | t | error;\nt: s X;\n';
const C = `%define api.value.type union\n${RULES}`;
const CLASS = `%language "c++"\n${RULES}`;
const GLR = `%glr-parser
%code {
static int join(YYSTYPE a, YYSTYPE b) { return a + b; }
int scan(void);
#define yylex(value, location) scan()
#define yyerror(location, message) ((void) (message))
}
%destructor { (void) $$; } 'x'
%%
s: 'x' { $$ = $1; } | s s %merge <join> | error | %?{ yychar } 'a';`;

/** Between them, these grammars and flags reach every part of the skeletons. */
export const NAMING_SAMPLES = {
  c: [
    [C, ""],
    [C, "--locations -Dparse.error=verbose -Dparse.lac=full -Dapi.pure -Dapi.push-pull=both"],
    [C, "--locations -Dparse.error=detailed -Dapi.push-pull=push -Dparse.trace"],
    [`%start s t\n%token FAR 2000000\n${C}`, "--locations -Dparse.error=custom -Dparse.assert"],
  ],
  class: [
    [CLASS, "-Dapi.value.type=union"],
    [`%token FAR 2000000\n${CLASS}`, "-Dapi.value.type=variant -Dparse.error=custom"],
    [
      CLASS,
      "--locations -Dapi.value.type=variant -Dapi.token.constructor -Dparse.error=verbose -Dparse.lac=full -Dparse.assert",
    ],
  ],
  glr: [
    [`%glr-parser\n${C}`, ""],
    [GLR, "--locations -Dapi.pure -Dparse.error=verbose"],
    [`%glr-parser\n%token FAR 2000000\n${C}`, "--locations -Dparse.error=custom -Dparse.assert"],
  ],
  "glr class": [
    [`%glr-parser\n${CLASS}`, "-Dapi.value.type=union"],
    [`%language "c++"\n${GLR}`, "--locations -Dparse.error=verbose"],
  ],
};

/** The names in a C or C++ file that start as a parser's do, but lack a prefix of margana's or of the symbols. */
export function sharedNames(text) {
  const code = text.replace(/\/\*.*?\*\/|\/\/[^\n]*|'(?:\\.|[^'\n])'|"(?:\\.|[^"\n])*"/gs, " ");
  return new Set(code.match(/\b(?!yym_|YYM_|YYSYMBOL_)(?:yy|YY)\w+/g));
}

/** Generates a sample with `generator`, which takes bison's arguments. */
export function namesOfSample(workspace, [grammar, flags], generator) {
  workspace.write({ "g.y": grammar });
  generator(["-Wnone", ...flags.split(" ").filter(Boolean), "-o", "g.out", "g.y"]);
  return sharedNames(workspace.read("g.out"));
}
