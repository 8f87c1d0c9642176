#define JSON_NO_MAIN
#include "json.c"

long parse_once(char *text, unsigned long length) {
  (void) length;
  memset(&counts, 0, sizeof counts);
  PCB.pointer = (unsigned char *) text;
  json();
  return PCB.exit_flag == AG_SUCCESS_CODE ? counts.objects + counts.arrays + counts.strings + counts.numbers + counts.literals : -1;
}
