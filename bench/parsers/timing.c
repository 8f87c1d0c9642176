/* Reads a file, parses it several times with parse_once, and prints the milliseconds of the fastest
   pass and a checksum of the work. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

long parse_once(char *text, unsigned long length);

int main(int argc, char **argv) {
  static char text[1 << 26];
  FILE *file = argc > 1 ? fopen(argv[1], "rb") : NULL;
  size_t length = file ? fread(text, 1, sizeof text - 2, file) : 0;
  double fastest = 1e30;
  long checksum = 0;
  int pass;
  for (pass = 0; pass < 5; pass++) {
    clock_t start = clock();
    double elapsed;
    checksum = parse_once(text, length);
    elapsed = 1000.0 * (double) (clock() - start) / CLOCKS_PER_SEC;
    if (elapsed < fastest) fastest = elapsed;
  }
  printf("%f %ld\n", fastest, checksum);
  return 0;
}
