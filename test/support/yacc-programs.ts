// Programs that use yacc's interface, with what each must print. The peer suite runs them through
// bison too, which shows that these expectations are bison's behaviour.
import { expect } from "vitest";
import { INCLUDES, impure } from "./yacc-driver";
import { FEATURE_PROGRAMS } from "./yacc-feature-programs";

export const YACC_PROGRAMS = {
  "tokens are read only when a state needs one": {
    grammar: impure(
      "",
      `s: { printf("start"); } 'a' { printf("mid"); } t 'c' { printf("end"); }; t: 'b' { printf("b"); } | 'b' 'b';`,
      { showsReads: true },
    ),
    runs: { abc: "start<a>mid<b><c>bend<$>=0,0" },
  },
  "values, mid-rule actions, named and negative references": {
    grammar: impure(
      "%union { int i; double d; }\n%token <i> 'a' 'b'\n%type <d> half",
      `s: 'a'[first] <i>{ $$ = $first + 1; }[next] { $<d>$ = 0.25; } half { printf("%d %g %g", $next, $<d>3, $half); };
       half: 'b' { $$ = $1 / 2.0 + $<i>-1 + $<d>0; };`,
      { value: "yylval.i = c" },
    ),
    runs: { ab: "98 0.25 147.25=0,0" },
  },
  ...Object.fromEntries(
    Object.entries({ small: "", large: "char more[40];" }).map(([size, more]) => [
      `a ${size} value starts as a copy of the first, with or without an action`,
      {
        grammar: impure(
          `%define api.value.type {struct { char first, last; ${more} }}`,
          `s: t 'd' { printf("%c%c", $$.first, $$.last); }; t: u 'c'; u: 'a' 'b' { $$.last = $2.last; };`,
          { value: "yylval.first = yylval.last = (char) c" },
        ),
        runs: { abcd: "ab=0,0" },
      },
    ]),
  ),
  "any negative code ends the input, also after unit rules that depend on it": {
    grammar: impure(
      "",
      "s: sum; sum: product | sum '+' product; product: term | product '*' 'a'; term: 'a' | term '!' 'a';",
      {
        value: "if (c >= '1' && c <= '9') return '0' - c",
      },
    ),
    runs: { "a1+": "=0,0", "a2+": "=0,0", "a3+": "=0,0", "a#": "=1,0" },
  },
  "recovery, its quiet period, and the macros that steer it": {
    grammar: impure(
      "",
      `s: %empty | s t;
       t: 'a' ';' | error ';' { printf("r%d", YYRECOVERING()); } | error '!' { yyerrok; } | 'e' { YYERROR; } | 'y' { YYACCEPT; } | 'n' { YYABORT; }
        | 'c' { yyclearin; } | 'c' 'c' | 'u' { YYBACKUP('a', 0); };`,
    ),
    runs: {
      "x;x;a;a;x;": "[syntax error]r1r1[syntax error]r1=0,2",
      "x!x!": "[syntax error][syntax error]=0,2",
      "ea;": "r1=0,1",
      "#;": "r1=0,0",
      "y?": "=0,0",
      "n?": "=1,0",
      "c?a;": "=0,0",
      "u;": "=0,0",
      x: "[syntax error]=1,1",
    },
  },
  "verbose messages": {
    grammar: impure(
      `%define parse.error verbose\n%token A 97 "an a" B 98 "b, or so"\n%nonassoc '<'`,
      "s: A B | '1' {} 'x' | '2' v | e; v: '1'|'2'|'3'|'4'|'5'; e: 'n' | e '<' e;",
    ),
    runs: {
      aa: '[syntax error, unexpected an a, expecting "b, or so"]=1,1',
      "": "[syntax error, unexpected end of file, expecting an a or '1' or '2' or 'n']=1,1",
      "2?": "[syntax error, unexpected invalid token]=1,1",
      "n<n<n": "[syntax error, unexpected '<']=1,1",
    },
  },
  "detailed and custom messages": {
    grammar: `${impure(`%define parse.error custom\n%token A 97 "an a" B 98 "b, \\"or\\" so"`, "s: A B | A A;")}
static int yyreport_syntax_error(const yypcontext_t *context) {
  yysymbol_kind_t expected[YYNTOKENS];
  int i, count = yypcontext_expected_tokens(context, expected, YYNTOKENS);
  for (i = 0; i < count; i++) printf("(%s)", yysymbol_name(expected[i]));
  printf("%d", yypcontext_token(context) == YYSYMBOL_YYEOF);
  return 0;
}`,
    runs: { a: '(an a)(b, "or" so)1=1,1' },
  },
  "destructors run for what is discarded, and not for a rule that aborts": {
    grammar: impure(
      `%union { int i; }\n%token <i> 'a' 'b' 'c' 'n'\n%type <i> s t\n%destructor { printf("~%c", $$); } <i>\n%destructor { printf("~start"); } s`,
      "s: t { $$ = 0; }; t: 'a' 'b' 'c' | 'a' error 'c' | 'a' 'n' { $$ = 0; YYABORT; } | 'b' t;",
      { value: "yylval.i = c" },
    ),
    runs: { abc: "~start=0,0", abbac: "[syntax error]~b~b~a~start=0,1", ban: "~b=1,0", bc: "[syntax error]~b~c=1,1" },
  },
  "the stack grows to YYMAXDEPTH through YYMALLOC": {
    grammar: impure("", "s: 'x' | '(' s ')' { if ($1 != '(') abort(); };", {
      prologue: `static int blocks;
static void *take(size_t size) { blocks++; return malloc(size); }
static void give(void *block) { if (--blocks == 0) printf("freed"); free(block); }
#define YYMALLOC take\n#define YYFREE give\n#define YYINITDEPTH 4\n#define YYMAXDEPTH 50`,
    }),
    runs: {
      [`${"(".repeat(46)}x${")".repeat(46)}`]: "freed=0,0",
      [`${"(".repeat(47)}x${")".repeat(47)}`]: "[memory exhausted]freed=2,0",
    },
  },
  "a pure parser with prefixes, parameters, locations and placed code": {
    grammar: `%code top {\n${INCLUDES}\n}
%code requires { typedef struct { const char *text; int at; } input; }
%code provides { int calclex(CALCSTYPE *value, CALCLTYPE *place, input *in); }
%code { static void calcerror(CALCLTYPE *place, int *value, input *in, const char *message); }
%define api.pure full
%define api.prefix {calc}
%define api.token.prefix {T_}
%define api.value.type union
%locations
%parse-param {int *value}
%param {input *in}
%initial-action { @$.last_column = 40; }
%token <int> DIGIT
%type <long> sum
%%
s: nothing sum { *value = (int) $2; printf("%d %d-%d ", @1.first_column, @2.first_column, @2.last_column); } | error '.' { printf("%d-%d ", @1.first_column, @1.last_column); };
nothing: %empty;
sum: DIGIT { $$ = $1; } | sum '+' DIGIT { $$ = $1 + $3; };
%%
int calclex(CALCSTYPE *value, CALCLTYPE *place, input *in) {
  int c = in->text[in->at++];
  place->first_column = place->last_column = in->at;
  value->T_DIGIT = c - '0';
  return c >= '0' && c <= '9' ? T_DIGIT : c;
}
static void calcerror(CALCLTYPE *place, int *value, input *in, const char *message) { (void) in; *value = -1; printf("%s@%d ", message, place->first_column); }
int main(void) {
  char text[99] = "";
  input in;
  int value = 0;
  in.text = fgets(text, sizeof text, stdin), in.at = 0;
  calcparse(&value, &in);
  printf("%d", value);
  return 0;
}`,
    runs: { "1+2+3": "40 1-5 6", "1+??.": "syntax error@3 40-4 -1" },
  },
  "own value and location types, YYLLOC_DEFAULT, a name prefix and the token table": {
    grammar: `%{\n${INCLUDES}
#define YYLLOC_DEFAULT(result, rhs, count) ((result) = (count) ? YYRHSLOC(rhs, 1) + YYRHSLOC(rhs, count) : -1)
%}
%define api.value.type {double}
%define api.location.type {long}
%pure-parser
%name-prefix "my"
%locations
%token-table
%token FAR 2000000 "far"
%code { static int mylex(YYSTYPE *value, YYLTYPE *place); static void myerror(const char *message) { puts(message); } }
%%
s: FAR FAR { printf("%g %ld %s", $1 + $2, @$, yytname[YYTRANSLATE(FAR)]); };
%%
static int mylex(YYSTYPE *value, YYLTYPE *place) { static int count; *value = 0.25; *place = ++count; return count < 3 ? FAR : 0; }
int main(void) { return myparse(); }`,
    runs: { "": '0.5 3 "far"' },
  },
  "tracing, with printers": {
    grammar: impure(
      `%define parse.trace\n%initial-action { yydebug = 1; setvbuf(stdout, 0, _IONBF, 0); }\n%printer { fprintf(yyo, "%c!", $$); } 'a'\n%code pre-printer { fputc('<', yyo); }\n%code post-printer { fputc('>', yyo); }`,
      "s: 'a';",
    ),
    runs: {
      a: /Next token is token 'a' \(<a!>\)\nShifting token 'a' \(<a!>\)\nEntering state 1\n.*Reducing stack by rule 1 \(line \d+\):\n {3}\$1 = token 'a' \(<a!>\)\n-> \$\$ = nterm s \(<>\)/s,
    },
  },
  ...FEATURE_PROGRAMS,
};

export function expectRuns(parse, runs) {
  const expected = Object.entries(runs).map(([input, output]) => [
    input,
    output instanceof RegExp ? expect.stringMatching(output) : output,
  ]);
  expect(Object.keys(runs).map((input) => [input, parse(input)])).toEqual(expected);
}
