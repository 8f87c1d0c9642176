/* Feeds a yacc parser, included as BENCH_PARSER_FILE, with sentences of token codes that each end in 0. */
static const int *next_token;
static int yylex(void) { return *next_token ? *next_token++ : 0; }
static void yyerror(const char *message) { (void) message; }

#include BENCH_PARSER_FILE

long parse_once(char *text, unsigned long length) {
  const int *start = (const int *) (void *) text, *end = start + length / sizeof *start;
  long sentences = 0;
  for (next_token = start; next_token < end; next_token++, sentences++) {
    if (yyparse() != 0 || yynerrs != 0) return -1;
  }
  return sentences;
}
