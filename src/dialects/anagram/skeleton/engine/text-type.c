#ifndef AG_TEXT
#define AG_TEXT
#include <stddef.h>
/* A piece of the input, in place. No zero byte ends it. */
typedef struct {
  ${const}char *text;
  size_t length;
} ag_text;
#endif

