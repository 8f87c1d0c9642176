/* A language in which a statement that starts with a name may be a declaration or an expression, as in C++.
   Each character of the input is a token, and each line a sentence. */
%glr-parser
%define api.value.type {unsigned}
%{
static const char *next;
static unsigned checksum;
static int yylex(void) { return *next == '\n' ? 0 : *next++; }
static void yyerror(const char *message) { (void) message; }
static unsigned heavier(unsigned a, unsigned b) { return a > b ? a : b; }
%}
%left '+'
%left '*'
%%
program: statements { checksum += $1; };
statements: %empty { $$ = 0; } | statements statement { $$ = $1 + $2; };
statement: 'r' expression ';' { $$ = $2; }
         | expression ';' %dprec 1
         | declaration ';' %dprec 2
         | 's' sum ';' { $$ = $2; };
declaration: type declarator { $$ = $2 + 7; } | type declarator '=' expression { $$ = $2 + $4; };
type: 'n' { $$ = 1; };
declarator: 'n' { $$ = 2; } | '*' declarator { $$ = $2 + 1; } | '(' declarator ')' { $$ = $2; }
          | '[' expression ']' declarator { $$ = $2 + $4; };
expression: expression '+' expression { $$ = $1 + $3; } | expression '*' expression { $$ = $1 + 2 * $3; } | operand;
operand: 'n' { $$ = 3; } | '1' { $$ = 1; } | '(' expression ')' { $$ = $2; } | operand '(' expression ')' { $$ = $1 + $3; }
       | operand '[' expression ']' { $$ = $1 + 3 * $3; };
/* Every way of grouping is a tree. */
sum: sum '-' sum %merge <heavier> { $$ = 2 * $1 + $3; } | '1' { $$ = 1; };
%%
long parse_once(char *text, unsigned long length) {
  checksum = 0;
  for (next = text; next < text + length; next++)
    if (yyparse() != 0) return -1;
  return checksum;
}
