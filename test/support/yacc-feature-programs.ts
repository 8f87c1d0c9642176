// More of YACC_PROGRAMS: programs' own types, the other kinds of parser, and the names that real code reaches for.
import { INCLUDES, impure } from "./yacc-driver";

const deep = (count) => `${"(".repeat(count)}x`;

export const FEATURE_PROGRAMS = {
  "the program's own names, and macros that are not bracketed": {
    grammar: impure(
      "%define parse.error verbose\n%define parse.lac full\n%locations",
      `s: '(' s | 'x' { yylimit++; YYTRACE(yyblock); };`,
      {
        prologue: `static int yylimit, yyblock = 7;\n#define YYTRACE(n) printf("%d", n + yylimit)\n#define yyslot 1 +
#define YYINITDEPTH 2 + 2\n#define YYMAXDEPTH 10 + 10\n#define YYRHSLOC(Rhs, K) ((Rhs)[K])`,
      },
    ),
    runs: { [deep(16)]: "8=0,0", [deep(18)]: "[memory exhausted]=2,0" },
  },
  "yyr2, a destructor's reason, and a nonterminal named like a keyword": {
    grammar: impure(
      `%define api.value.type union\n%define api.token.prefix {T_}\n%nterm <int> for\n%destructor { printf("(%s)", yymsg); } for`,
      `s: for '.'; for: 'a' 'b' 'c' { $$ = 0; printf("%d", yyr2[yyn]); };`,
      { prologue: "#define YYerror T_YYerror", value: "yylval.T_for = c" },
    ),
    runs: { "abc.": "3=0,0", "abc?": "3[syntax error](Error: popping)=1,1" },
  },
  "yydestruct in a grammar that has no destructor": {
    grammar: impure("", `s: 'a' { yydestruct("unused", YYTRANSLATE('a'), &$1); };`),
    runs: { a: "=0,0" },
  },
  "a push parser is asked from within, and cleared": {
    grammar: `%define api.pure\n%define api.push-pull push\n%define parse.error verbose
%code {\n${INCLUDES}\nstatic yypstate *parser;\nstatic void yyerror(const char *message);\n}
%%
s: 'a' 'b' t { yyerror("end"); } | 'a' 'c';
t: 'd' | 'e' | 'f';
%%
static void yyerror(const char *message) {
  printf("%c%d,%d ", *message, yypstate_expected_tokens(parser, NULL, 0), parser->yynerrs);
}
int main(void) {
  int c;
  parser = yypstate_new();
  while ((c = getchar()) != EOF) {
    if (c == '/') yypstate_clear(parser);
    else yypush_parse(parser, c, NULL);
  }
  yypstate_delete(parser);
  return 0;
}`,
    runs: { "ab?": "s3,1 ", "ab/a?": "s2,1 ", "ab??": "s3,1 s1,1 ", abd: "e0,0 " },
  },
  "value and location types that are macros for pointers": {
    grammar: impure(`%locations\n%destructor { printf("~%s%s", $$, @$); } s`, `s: 'x' | '(' s { $$ = $2; };`, {
      prologue: `#define YYSTYPE const char *\n#define YYLTYPE const char *\n#define YYINITDEPTH 2
#define YYLLOC_DEFAULT(result, rhs, count) ((result) = YYRHSLOC(rhs, count))`,
      value: `yylval = c == 'x' ? "value" : ""; yylloc = c == 'x' ? "place" : ""`,
    }),
    runs: { [deep(30)]: "~valueplace=0,0" },
  },
  "the program's own typedef of the value type, and a stack from alloca": {
    grammar: impure(
      "%type <ratio> half",
      `s: half { printf("%g", $1); }; half: 'x' { $$ = $<count>1 / 2.0; } | '(' half { $$ = $2; };`,
      {
        prologue: `typedef union { int count; double ratio; } YYSTYPE;
#define YYSTACK_USE_ALLOCA 1\n#define YYMALLOC(size) NULL\n#define YYFREE(block) abort()`,
        value: "yylval.count = 5",
      },
    ),
    runs: { [deep(500)]: "2.5=0,0" },
  },
  "look-ahead correction reports before it reduces, and lists just the tokens that fit": {
    grammar: impure(
      "%define parse.lac full\n%define parse.lac.es-capacity-initial {1}\n%define parse.error verbose\n%define parse.assert",
      `s: 'a' list 'z' | 'b' list pad pad pad 'w'; list: %empty | list item; pad: %empty;
       item: 'x' { printf("x"); } | 'x' 'y';`,
    ),
    runs: {
      axz: "x=0,0",
      bxxw: "xx=0,0",
      axw: "[syntax error, unexpected 'w', expecting 'z' or 'x' or 'y']=1,1",
      "bx?": "[syntax error, unexpected invalid token, expecting 'w' or 'x' or 'y']=1,1",
    },
  },
  "pure push parsers run side by side, say what they expect, and can be used again": {
    grammar: `%{\n${INCLUDES}\n#define YYINITDEPTH 2\n%}
%define api.push-pull push
%define api.pure full
%define api.prefix {sum}
%define api.token.raw
%define parse.error detailed
%locations
%parse-param {const char *name}
%token N OPEN
%code { static void sumerror(SUMLTYPE *place, const char *name, const char *message) { printf("[%s %d %s]", name, place->first_line, message); } }
%%
s: t N { printf("%s%d", name, $1 + $2); } | error N;
t: N | OPEN t { $$ = $2; };
%%
static void push(sumpstate *parser, const char *name, int token, int value) {
  SUMLTYPE place = {7, 0, 7, 0};
  int status = sumpush_parse(parser, token, &value, &place, name);
  if (status != YYPUSH_MORE) printf("=%d,%d ", status, parser->yynerrs);
}
int main(void) {
  sumpstate *a = sumpstate_new(), *b = sumpstate_new();
  yysymbol_kind_t expected[3];
  printf("%d %d ", N, yypstate_expected_tokens(a, expected, 3));
  push(a, "a", OPEN, 0); push(b, "b", N, 10); push(a, "a", OPEN, 0); push(a, "a", N, 1);
  printf("%d ", yypstate_expected_tokens(a, expected, 3));
  printf("%s ", yysymbol_name(expected[0]));
  push(b, "b", OPEN, 0); push(a, "a", N, 2); push(b, "b", N, 0); push(a, "a", SUMEOF, 0); push(b, "b", SUMEOF, 0);
  push(b, "b", N, 4); push(b, "b", N, 5); push(b, "b", SUMEOF, 0);
  push(a, "a", OPEN, 0);
  sumpstate_delete(a);
  sumpstate_delete(b);
  return 0;
}`,
    runs: { "": "3 2 1 N [b 7 syntax error, unexpected OPEN, expecting N]a3=0,0 =0,1 b9=0,0 " },
  },
  "an impure parser that both pushes and pulls": {
    grammar: `${impure("%define api.push-pull both", `s: 'a' { printf("%c", $1); } 'b';`).replace("int main(", "static int pull(")}
int main(void) {
  yypstate *parser = yypstate_new();
  printf("%d", yypstate_new() == NULL);
  yychar = 'a';
  yylval = 'p';
  printf("%d", yypush_parse(parser) == YYPUSH_MORE);
  printf("%d", yypull_parse(parser));
  yypstate_delete(parser);
  return pull();
}`,
    runs: { b: "1p10[syntax error]=1,1" },
  },
  "several start symbols": {
    grammar: `%{\n${INCLUDES}
static int yylex(void) { return getchar(); }
static void yyerror(const char *message) { printf("[%s]", message); }
%}
%define api.value.type union
%define parse.error verbose
%type <int> count
%type <double> half
%destructor { printf("~%d", $$); } count
%start half count
%%
half: count '/' { $$ = $1 / 2.0; };
count: 'x' { $$ = 1; } | count 'x' { $$ = $1 + 1; };
%%
int main(void) {
  if (getchar() == 'h') {
    printf("%g", yyparse_half().yyvalue);
  } else {
    yyparse_count_t outcome = yyparse_count();
    printf("%d,%d,%d", outcome.yystatus ? 0 : outcome.yyvalue, outcome.yystatus, outcome.yynerrs);
  }
  return 0;
}`,
    runs: {
      "hxxx/": "1.5",
      cxx: "2,0,0",
      "cxx/": "[syntax error, unexpected '/', expecting end of file or 'x']~20,1,1",
    },
  },
  "translated aliases and whole messages": {
    grammar: impure(`%define parse.error detailed\n%token A 97 _("number") B 98 "plain"`, "s: A | B;", {
      prologue: `#define _(text) (strcmp(text, "number") ? "other" : "Zahl")
#define YY_(text) (strcmp(text, "syntax error, unexpected %s, expecting %s or %s") ? text : "%s statt %s oder %s")`,
    }),
    runs: { "": "[other statt Zahl oder plain]=1,1" },
  },
  "helpers and tables that only a macro from elsewhere names": {
    grammar: `${impure(
      "%define parse.error verbose",
      `top: 'x' { int spare YY_ATTRIBUTE_UNUSED; SHOW(YY_CAST(int, 2.5)); };`,
      {
        prologue: `#define JOIN(a, b) a##b
#define SHOW(number) printf("%d%s%d", number, JOIN(yyt, name)[yyr1[yyn]], JOIN(YYSYM, BOL_top))
#define yytnamerr shout\nstatic long shout(char *, const char *);`,
      },
    )}
static long shout(char *to, const char *name) { return to ? yystpcpy(yystpcpy(to, name), "!") - to : (long) yystrlen(name) + 1; }`,
    runs: { x: "2top5=0,0", "": `[syntax error, unexpected "end of file"!, expecting 'x'!]=1,1` },
  },
  "yyoverflow is given a stack of short": {
    grammar: impure("", `s: ${"'a' ".repeat(300)};`, {
      prologue: `static void enlarge(short **states, size_t stateBytes, int **values, size_t valueBytes) {
  static short moreStates[400];
  static int moreValues[400];
  *states = (short *) memcpy(moreStates, *states, stateBytes);
  *values = (int *) memcpy(moreValues, *values, valueBytes);
  printf("moved");
}
#define yyoverflow(message, states, stateBytes, values, valueBytes, size) \\
  (enlarge(states, (size_t) (stateBytes), values, (size_t) (valueBytes)), *(size) = 400)`,
    }),
    runs: { ["a".repeat(300)]: "moved=0,0" },
  },
};
