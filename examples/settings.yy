/* A C++ parser class. It reads lines such as `colours = red, "dark green"` into a map, and goes on
   after a bad one.

     margana examples/settings.yy && c++ settings.cc -o settings */
%require "3.2"
%language "c++"
%define api.namespace {settings}
%define api.value.type variant
%define api.value.automove
%define api.token.constructor
%define parse.error detailed
%locations
%param {Scanner &scanner}
%parse-param {Table &table}

%code requires {
#include <map>
#include <string>
#include <vector>

namespace settings {
using Table = std::map<std::string, std::vector<std::string>>;
struct Scanner;
}
}

%code {
#include <cctype>

namespace settings {
struct Scanner {
  std::istream &input;
  location where;

  char take() {
    where.columns();
    return static_cast<char>(input.get());
  }
};

static parser::symbol_type yylex(Scanner &scanner);
}
}

%token <std::string> NAME "name" TEXT "quoted text"
%token NEWLINE "end of line"
%nterm <std::string> value
%nterm <std::vector<std::string>> values

%%

lines:
  %empty
| lines NEWLINE
| lines setting NEWLINE
| lines error NEWLINE { yyerrok; }
;

setting:
  NAME '=' values {
    if (!table.emplace($NAME, $values).second) throw syntax_error(@NAME, "this name is already set");
  }
;

values:
  value            { $$.push_back($1); }
| values ',' value { $$ = $1; $$.push_back($3); }
;

value: NAME | TEXT;

%%

namespace settings {

static parser::symbol_type yylex(Scanner &scanner) {
  std::istream &input = scanner.input;
  location &where = scanner.where;
  while (input.peek() == ' ') scanner.take();
  where.step();
  if (input.peek() == std::istream::traits_type::eof()) return parser::make_YYEOF(where);

  std::string text;
  while (std::isalnum(input.peek())) text += scanner.take();
  if (!text.empty()) return parser::make_NAME(std::move(text), where);

  const char first = scanner.take();
  if (first == '\n') {
    const location end = where;
    where.lines();
    return parser::make_NEWLINE(end);
  }
  if (first == '=' || first == ',') return parser::symbol_type(first, where);
  if (first != '"') return parser::make_YYUNDEF(where);
  while (input.peek() != '"') {
    if (input.peek() == '\n' || !input) throw parser::syntax_error(where, "this text has no closing quote");
    text += scanner.take();
  }
  scanner.take();
  return parser::make_TEXT(std::move(text), where);
}

void parser::error(const location_type &where, const std::string &message) {
  std::cerr << where << ": " << message << '\n';
}

}

int main() {
  settings::Scanner scanner{std::cin, settings::location()};
  settings::Table table;
  const int status = settings::parser(scanner, table).parse();
  for (const auto &setting : table) {
    std::cout << setting.first << ':';
    for (const std::string &value : setting.second) std::cout << " [" << value << ']';
    std::cout << '\n';
  }
  return status;
}
