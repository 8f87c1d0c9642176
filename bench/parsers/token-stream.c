/* Feeds a yacc parser, included as BENCH_PARSER_FILE, with sentences of token codes that each end in 0. */
static const int *next_token;
static int yylex(void) { return *next_token ? *next_token++ : 0; }
static void yyerror(const char *message) { (void) message; }

#include BENCH_PARSER_FILE

long parse_once(char *text, unsigned long length) {
  const int *start = (const int *) (void *) text, *end = start + length / sizeof *start;
  unsigned long checksum = 0;
  for (next_token = start; next_token < end; next_token++) {
    /* Where each parse stops counts too, so equal sums mean that errors were found alike. */
    checksum = checksum * 31 + (unsigned long) yyparse();
    checksum = checksum * 31 + (unsigned long) (next_token - start);
    while (*next_token) next_token++;
  }
  return (long) (checksum % 1000000007);
}
