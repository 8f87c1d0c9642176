/* A flex scanner and a bison parser, which keep the line and column as margana's parsers do. RULES stands for a language's. */
%option noyywrap nounput noinput never-interactive 8bit
%x LONG_STRING LONG_COMMENT
%{
long count;
int line = 1, column = 1, level;
#define YY_DECL static int yylex(void)
#define YY_USER_ACTION column += yyleng;
YY_DECL;
static void yyerror(const char *message) { (void) message; }
#include "bison-parser.c"
%}
%%
RULES
.  return ERROR;
%%
long parse_once(char *text, unsigned long length) {
  YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
  int failed;
  count = 0;
  failed = yyparse();
  yy_delete_buffer(buffer);
  return failed ? -1 : count;
}
