/* The same work as examples/json.syn: check the text, count its values, and keep the line and column. */
%{
static struct { long objects, arrays, strings, numbers, literals; } counts;
static int yylex(void);
static void yyerror(const char *message) { (void) message; }
%}
%token STRING NUMBER LITERAL
%%
value
  : '{' '}'           { counts.objects++; }
  | '{' members '}'   { counts.objects++; }
  | '[' ']'           { counts.arrays++; }
  | '[' elements ']'  { counts.arrays++; }
  | STRING            { counts.strings++; }
  | NUMBER            { counts.numbers++; }
  | LITERAL           { counts.literals++; }
  ;
members: STRING ':' value | members ',' STRING ':' value ;
elements: value | elements ',' value ;
%%
#include "json-scanner.c"

long parse_once(char *text, unsigned long length) {
  YY_BUFFER_STATE buffer = yy_scan_buffer(text, length + 2);
  int failed;
  memset(&counts, 0, sizeof counts);
  failed = yyparse();
  yy_delete_buffer(buffer);
  return failed ? -1 : counts.objects + counts.arrays + counts.strings + counts.numbers + counts.literals;
}
