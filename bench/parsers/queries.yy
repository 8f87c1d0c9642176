/* Queries, whose values are strings and vectors. Actions move them, as a careful grammar's do, and the
   scanner and the allocator count towards the time. */
%require "3.2"
%language "c++"
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error detailed
%locations
%param {scanner &in}
%parse-param {long &checksum}

%code requires {
#include <string>
#include <vector>
struct scanner;
}

%code {
struct scanner {
  const char *at;
  yy::location where;
};
static yy::parser::symbol_type yylex(scanner &in);
}

%token SELECT FROM WHERE AND OR
%token <std::string> NAME TEXT
%token <long> NUMBER
%nterm <std::string> column table
%nterm <std::vector<std::string>> columns tables filter condition conjunction comparison operand

%%

queries:
  %empty
| queries SELECT columns FROM tables filter ';' {
    for (const std::string &name : $3) checksum += long(name.size());
    checksum += long($5.size() + $6.size()) + @7.end.column;
  }
;
columns: column { $$.push_back($1); } | columns ',' column { $$ = $1; $$.push_back($3); };
column: NAME | table '.' NAME { $$ = $1; $$ += '.'; $$ += $3; };
tables: table { $$.push_back($1); } | tables ',' table { $$ = $1; $$.push_back($3); };
table: NAME;
filter: %empty {} | WHERE condition { $$ = $2; };
condition: conjunction | condition OR conjunction { $$ = $1; for (std::string &word : $3) $$.push_back(std::move(word)); };
conjunction: comparison | conjunction AND comparison { $$ = $1; for (std::string &word : $3) $$.push_back(std::move(word)); };
comparison:
  operand '=' operand { $$ = $1; for (std::string &word : $3) $$.push_back(std::move(word)); }
| '(' condition ')' { $$ = $2; }
;
operand: column { $$.push_back($1); } | TEXT { $$.push_back($1); } | NUMBER { checksum += $1; };

%%

static yy::parser::symbol_type yylex(scanner &in) {
  typedef yy::parser parser;
  while (*in.at == ' ' || *in.at == '\n') {
    if (*in.at++ == '\n') in.where.lines();
    else in.where.columns();
  }
  in.where.step();
  const char *start = in.at;
  const char first = *in.at++;
  if (first == '\'') while (*in.at++ != '\'') {}
  else if (first >= '0' && first != ';' && first != '=') while (*in.at >= '0' && *in.at != ';') in.at++;
  in.where.columns(int(in.at - start));
  if (first >= 'a') return parser::make_NAME(std::string(start, in.at), in.where);
  if (first >= '0' && first <= '9') return parser::make_NUMBER(first - '0', in.where);
  switch (first) {
  case '\'': return parser::make_TEXT(std::string(start + 1, in.at - 1), in.where);
  case 'S': return parser::make_SELECT(in.where);
  case 'F': return parser::make_FROM(in.where);
  case 'W': return parser::make_WHERE(in.where);
  case 'A': return parser::make_AND(in.where);
  case 'O': return parser::make_OR(in.where);
  default: return parser::symbol_type(first, in.where);
  }
}

void yy::parser::error(const location_type &, const std::string &) {}

extern "C" long parse_once(char *text, unsigned long) {
  scanner in = {text, yy::location()};
  long checksum = 0;
  return yy::parser(in, checksum).parse() == 0 ? checksum : -1;
}
