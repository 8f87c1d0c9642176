/* A yacc grammar with its own scanner. It runs statements such as `x = 6; print x * 7;`. */
%{
#include <ctype.h>
#include <stdio.h>
#include <string.h>

static double variables[26];
static int yylex(void);
static void yyerror(const char *message);
%}

%define parse.error verbose
%locations
%union { double number; int variable; }

%token <number> NUMBER "number"
%token <variable> VARIABLE "variable"
%token PRINT "print"
%type <number> expression
%left '+' '-'
%left '*' '/'
%precedence NEGATION

%%

program
  : %empty
  | program statement ';'
  | program error ';'                 { yyerrok; }
  ;

statement
  : "print" expression                { printf("%g\n", $expression); }
  | VARIABLE '=' expression           { variables[$1] = $3; }
  ;

expression
  : NUMBER
  | VARIABLE                          { $$ = variables[$1]; }
  | expression '+' expression         { $$ = $1 + $3; }
  | expression '-' expression         { $$ = $1 - $3; }
  | expression '*' expression         { $$ = $1 * $3; }
  | expression '/' expression         { $$ = $1 / $3; }
  | '-' expression %prec NEGATION     { $$ = -$2; }
  | '(' expression ')'                { $$ = $2; }
  ;

%%

static int yylex(void) {
  char word[16];
  int c;
  while (isspace(c = getchar())) yylloc.first_line += c == '\n';
  if (isdigit(c)) {
    ungetc(c, stdin);
    return scanf("%lf", &yylval.number) == 1 ? NUMBER : YYUNDEF;
  }
  if (!islower(c)) return c == EOF ? YYEOF : c;
  ungetc(c, stdin);
  if (scanf("%15[a-z]", word) != 1) return YYUNDEF;
  yylval.variable = word[0] - 'a';
  return !strcmp(word, "print") ? PRINT : word[1] ? YYUNDEF : VARIABLE;
}

static void yyerror(const char *message) {
  fprintf(stderr, "line %d: %s\n", yylloc.first_line, message);
}

int main(void) {
  return yyparse() || yynerrs;
}
