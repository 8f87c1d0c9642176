// The parts that most of the tests' yacc programs share.
export const INCLUDES = "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>";

/** A scanner of single characters, whose value is the character; "#" is the error token's code. */
export const impure = (declarations, rules, { prologue = "", value = "yylval = c", showsReads = false } = {}) => `%{
${INCLUDES}
${prologue}
int yylex(void);
void yyerror(const char *message);
%}
${declarations}
%%
${rules}
%%
int yylex(void) {
  int c = getchar();
  ${value};
  if (${Number(showsReads)}) printf("<%c>", c == EOF ? '$' : c);
  return c == '#' ? YYerror : c;
}
void yyerror(const char *message) { printf("[%s]", message); }
int main(void) { int result = yyparse(); printf("=%d,%d", result, yynerrs); return 0; }
`;
