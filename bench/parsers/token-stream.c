/* Feeds a parser, included as BENCH_PARSER_FILE, with sentences of token codes that each end in 0. The checksum covers
   the order of the actions and their values. The scanner and the actions are calls, as in a real program. */
#include <stddef.h>

#define YYSTYPE long
#define YYSTYPE_IS_DECLARED 1

static const int *next_token;
static unsigned long checksum;
static int failed;

static int yylex(void);
static void yyerror(const char *message) { (void) message, failed = 1; }

__attribute__((noinline)) static long node(int rule, long first, long last) {
  checksum = 31 * checksum + (unsigned long) (rule + first + 3 * last);
  return rule;
}

#include BENCH_PARSER_FILE

#ifdef BENCH_LEMON
static long yylval;
#endif

__attribute__((noinline)) static int yylex(void) {
  yylval = *next_token;
  return *next_token++;
}

#ifdef BENCH_LEMON
/* Lemon numbers the tokens from 1, in the order of their codes. */
static void yyparse(void) {
  static yyParser parser;
  int code;
  ParseInit(&parser);
  while (!failed && (code = yylex()) != 0) Parse(&parser, code - BENCH_FIRST_CODE + 1, yylval);
  Parse(&parser, 0, 0);
}
#endif

long parse_once(char *text, unsigned long length) {
  const int *start = (const int *) (void *) text, *end = start + length / sizeof *start;
  checksum = 0;
  for (next_token = start; next_token < end && !failed;) yyparse();
  return failed ? -1 : (long) (checksum % 1000000007);
}
