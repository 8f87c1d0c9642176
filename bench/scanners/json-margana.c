#define JSON_NO_MAIN
#include "json.c"

long parse_once(char *text, unsigned long length) {
  memset(&counts, 0, sizeof counts);
  json_parse_text(text, length);
  return PCB.exit_flag == AG_SUCCESS_CODE ? counts.objects + counts.arrays + counts.strings + counts.numbers + counts.literals : -1;
}
