// Whole programs around a C++ parser class, each with what it prints for some inputs. All are C++98 unless
// `since` says otherwise, and all but those that are marked `throws` compile without exceptions.

export const CPP_PROGRAMS = {
  "the error token's location, a translator, and macros of the program's": {
    grammar: `%language "c++"
%locations
%define parse.error detailed
%destructor { YY_USE(yymsg); } 'a'
%code {
#define yycolumn (1 +
#define YY_(text) (std::cout << '_', text)
#ifndef __clang__
#define new not a keyword
#endif
static int yylex(int *, yy::location *at) {
  const int c = std::cin.get();
  at->step();
  at->columns();
  if (c == '#') return yy::parser::token::YYerror;
  return c;
}
}
%%
s: '(' item ')' | '(' item error ')' { std::cout << @3; } | '(' error ')' { std::cout << @2; };
item: 'a' 'b' 'c' { @$ = @3; } | 'e' 'f' { @1 = @2; YYERROR; };
%%
void yy::parser::error(const location_type &, const std::string &) {}
int main() { return yy::parser().parse(); }`,
    runs: { "(abc#)": "1.2-5", "(ef)": "1.2-3", "(?)": "_1.2" },
  },

  "tokens without their values, and a printer's kind": {
    since: 11,
    grammar: `%language "c++"
%locations
%define api.value.type variant
%define api.token.constructor
%define parse.trace
%token <long> N
%printer { std::cout << (yykind == symbol_kind::S_N ? "" : "?"); } <long>
%code {
static yy::parser::symbol_type yylex() {
  const int c = std::cin.get();
  if (c == '-') return yy::parser::symbol_type(yy::parser::token::N, yy::location());
  return c < 0 ? yy::parser::make_YYEOF(yy::location()) : yy::parser::make_N(c - '0', yy::location());
}
}
%%
s: %empty | s N { std::cout << $2; };
%%
void yy::parser::error(const location_type &, const std::string &) {}
int main() { return yy::parser().parse(); }`,
    runs: { "789--": "78900" },
  },

  "a %union, a prefix, parameters, and the older names": {
    grammar: `%skeleton "lalr1.cc"
%define api.prefix {calc}
%define api.parser.class {Sums}
%define parse.error verbose
%locations
%parse-param {int &total} {int scale}
%param {std::istream &input}
%union { int *number; }
%code {
static int calclex(calc::Sums::semantic_type *value, calc::Sums::location_type *at, std::istream &input) {
  const int c = input.get();
  at->step();
  at->columns();
  if (c < '0' || c > '9') return c;
  value->number = new int(c - '0');
  const calc::Sums::token_type digit = calc::Sums::token::DIGIT;
  return digit;
}
}
%token <number> DIGIT "a digit"
%type <number> sum
%destructor { std::cout << '~' << *$$ << '@' << @$ << ' '; delete $$; } <number>
%initial-action { @$.initialize(YY_NULLPTR, 7); }
%%
all: %empty | all sum ';' { total += scale * *$2; delete $2; } | all error ';' { std::cout << @2 << ' ' << yynerrs_ << ' '; };
sum: DIGIT | sum '+' DIGIT { *yylhs.value.number += *yystack_[0].value.number; delete $3; $$ = $1; };
%%
void calc::Sums::error(const location_type &at, const std::string &message) { std::cout << at << ": " << message << ' '; }
int main() {
  int total = 0;
  calc::Sums parse(total, 2, std::cin);
  const int status = parse();
  std::cout << status << ' ' << total;
}`,
    runs: {
      "1+2;4;": "0 14",
      "1+2+;": "7.5: syntax error, unexpected ';', expecting a digit ~3@7.1-3 7.1-5 1 0 0",
      "12": "7.2: syntax error, unexpected a digit, expecting ';' or '+' ~1@7.1 ~2@7.2 1 0",
    },
  },

  "variants from a plain scanner, on a stack that grows": {
    grammar: `%language "c++"
%define api.value.type variant
%define parse.assert
%code requires {
#include <string>
#include <vector>
}
%code {
static int yylex(yy::parser::value_type *value) {
  const int c = std::cin.get();
  if (c == 'w') value->emplace<std::string>(std::string(30, 'w'));
  if (c == 'n') value->build<int>() = 5;
  return c;
}
}
%token <::std::string> 'w'
%token <int> 'n'
%type <std::vector<std::vector<int> >> rows kept
%%
all: kept { std::cout << $1.size() << ' ' << $1.back().size() << ' '; };
kept: rows '.' | rows;
rows:
  'n' { $$.resize(1, std::vector<int>(2, $1)); }
| 'w' <std::size_t>{ $$ = $1.size(); } rows { $$.swap($3); $$.push_back(std::vector<int>($2)); };
%%
void yy::parser::error(const std::string &message) { std::cout << message << ' '; }
int main() { const int status = yy::parser().parse(); std::cout << status; }`,
    runs: { "n.": "1 2 0", [`${"w".repeat(500)}n`]: "501 30 0", [`${"w".repeat(500)}.`]: "syntax error 1" },
  },

  "custom errors with LAC, raw tokens and translated aliases": {
    grammar: `%language "c++"
%define api.namespace {::outer::inner}
%define api.value.type variant
%define api.token.constructor
%define api.token.raw
%define api.token.prefix {T_}
%define api.symbol.prefix {K_}
%define parse.error custom
%define parse.lac full
%code {
typedef outer::inner::parser parser;
static const char *_(const char *text) { return text[0] == 'o' ? "eins" : text[0] == 'e' ? "Ende" : "?"; }
static parser::symbol_type yylex() {
  switch (std::cin.get()) {
  case '1': return parser::make_ONE(1);
  case '+': return parser::symbol_type(parser::token::T_PLUS);
  case '(': return parser::make_OPEN();
  case ')': return parser::make_CLOSE();
  case '#': return parser::make_YYerror();
  default: return parser::make_YYEOF();
  }
}
}
%token <int> ONE _("one")
%token PLUS "+" OPEN "(" CLOSE ")"
%type <int> sum term
%%
all: sum { std::cout << $1 << ' '; };
sum: term | sum "+" term { $$ = $1 + $3; };
term: ONE | "(" sum ")" { $$ = $2; };
%%
void parser::error(const std::string &) {}
void parser::report_syntax_error(const context &about) const {
  symbol_kind_type expected[YYNTOKENS];
  const int count = about.expected_tokens(expected, YYNTOKENS);
  std::cout << about.lookahead().name() << (about.token() == symbol_kind::K_CLOSE) << " not";
  for (int index = 0; index < count; index++) std::cout << ' ' << symbol_name(expected[index]);
  std::cout << ' ' << about.expected_tokens(expected, 1) << ' ';
}
int main() { const int status = parser().parse(); std::cout << status; }`,
    runs: {
      "1+(1+1)": "3 0",
      "1)": ")1 not Ende + 0 1",
      "(1 ": "Ende0 not + ) 0 1",
      "11": "eins0 not Ende + 0 1",
      "1+#": "1",
    },
  },

  "a trace with printers, a union of types, and the program's own locations": {
    grammar: `%language "c++"
%define api.value.type union
%define api.location.type {int}
%define parse.trace
%locations
%code {
#define YYLLOC_DEFAULT(Current, Rhs, N) ((Current) = YYRHSLOC(Rhs, N) + 100)
static int yylex(yy::parser::value_type *value, int *at) {
  ++*at;
  value->REAL = 1.5;
  return std::cin.get() == 'r' ? 1000000 : 0;
}
}
%token <double> REAL 1000000 "real"
%type <long> whole
%printer { yyo << $$; } <*>
%%
whole: REAL { $$ = static_cast<long>($1 * 2); };
%%
void yy::parser::error(const int &, const std::string &) {}
int main() {
  yy::parser parser;
  parser.set_debug_stream(std::cout);
  parser.set_debug_level(1);
  return parser.parse();
}`,
    runs: {
      r: `Starting parse
Entering state 0
Stack now 0
Reading a token
Next token is token "real" (1: 1.5)
Shifting token "real" (1: 1.5)
Entering state 1
Stack now 0 1
Reducing stack by rule 1 (line 18):
   $1 = token "real" (1: 1.5)
-> $$ = nterm whole (101: 3)
Entering state 2
Stack now 0 2
Reading a token
Next token is token "end of file" (2: )
Shifting token "end of file" (2: )
Entering state 3
Stack now 0 2 3
Stack now 0 2 3
Cleanup: popping token "end of file" (2: )
Cleanup: popping nterm whole (101: 3)
`,
    },
  },

  "values that can only be moved, however the parse ends": {
    since: 11,
    throws: true,
    grammar: `%language "c++"
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%code requires {
#include <memory>
struct Counted { static int live; Counted() { live++; } ~Counted() { live--; } };
using Owned = std::unique_ptr<Counted>;
}
%code {
int Counted::live;
static yy::parser::symbol_type yylex() {
  const int c = std::cin.get();
  if (c == 'l') throw 1;
  if (c == 'L') throw yy::parser::syntax_error("scanner");
  if (c == 'v') return {c, Owned(new Counted)};
  return c;
}
}
%token <Owned> 'v'
%type <Owned> list item
%%
list: item | item list { $$ = $2; };
item:
  'v' ';'
| 'v' 'a' { $$ = $1; YYABORT; }
| 'v' 'e' { $$ = $1; YYERROR; }
| 'v' 'r' { $$ = $1; return 5; }
| 'v' 's' { $$ = $1; throw syntax_error("action"); }
| 'v' 't' { $$ = $1; throw 2; }
| error '.' {};
%%
void yy::parser::error(const std::string &message) {
  std::cout << message << Counted::live << ' ';
  if (std::cin.peek() == '!') throw 3;
}
int main() {
  try {
    const int status = yy::parser().parse();
    std::cout << status;
  } catch (int thrown) {
    std::cout << "threw " << thrown;
  }
  std::cout << " live " << Counted::live;
}`,
    runs: {
      "v;v;": "0 live 0",
      "v;va": "1 live 0",
      "v;vev.": "0 live 0",
      "v;vr": "5 live 0",
      "v;vs.": "action2 0 live 0",
      "v;vt": "threw 2 live 0",
      "v;vl": "threw 1 live 0",
      "v;vL.": "scanner2 0 live 0",
      "v;vv!": "syntax error3 threw 3 live 0",
    },
  },
};
