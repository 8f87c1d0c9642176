/* A re2c scanner and a lemon parser, which keep the line and column as margana's parsers do. RULES stands for a language's. */
#define NDEBUG
#include <stddef.h>
long count;
int line = 1, column = 1, failed;
#include "lemon-parser.c"

static const unsigned char *cursor;
#define TAKE column += (int) (cursor - start)

static int finish_long_bracket(long level) {
  for (; *cursor; cursor++) {
    long signs = 0;
    line += *cursor == '\n';
    if (*cursor != ']') continue;
    while (cursor[signs + 1] == '=') signs++;
    if (signs == level && cursor[signs + 1] == ']') return cursor += signs + 2, 1;
  }
  return 0;
}

static int next_token(void) {
  for (;;) {
    const unsigned char *start = cursor, *marker;
/*!re2c
re2c:define:YYCTYPE = "unsigned char";
re2c:define:YYCURSOR = cursor;
re2c:define:YYMARKER = marker;
re2c:yyfill:enable = 0;
RULES
"\x00"  { return 0; }
*  { return ERROR; }
*/
  }
}

long parse_once(char *text, unsigned long length) {
  static yyParser parser;
  int token;
  (void) length;
  cursor = (const unsigned char *) text;
  count = failed = 0;
  ParseInit(&parser);
  do Parse(&parser, token = next_token(), 0);
  while (token && !failed);
  return failed ? -1 : count;
}
