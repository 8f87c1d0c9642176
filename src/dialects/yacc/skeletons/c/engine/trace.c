#if ${upper}DEBUG
/* Tracing. */

#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

int yydebug;

#define YYM_TRACING yydebug
#define YYM_TRACE(statement) \
  do { \
    if (yydebug) { statement; } \
  } while (0)

%if LOCATIONS
#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(file, location) YY_LOCATION_PRINT(file, *(location))
#elif !defined YYLOCATION_PRINT && defined ${upper}LTYPE_IS_TRIVIAL && (${upper}LTYPE_IS_TRIVIAL)
#define YYLOCATION_PRINT yym_print_location
/* A range ends before its last column. Negative numbers are unknown, and left out. */
static void yym_print_location(FILE *yyo, const yym_location_type *yym_range) {
  int yym_end = yym_range->last_column ? yym_range->last_column - 1 : 0;
  int yym_has_lines = yym_range->last_line >= 0 && yym_range->last_line > yym_range->first_line;
  int yym_has_columns = yym_range->last_line >= 0 && yym_end >= 0 && (yym_has_lines || yym_end > yym_range->first_column);
  if (yym_range->first_line >= 0) YYFPRINTF(yyo, "%d", yym_range->first_line);
  if (yym_range->first_line >= 0 && yym_range->first_column >= 0) YYFPRINTF(yyo, ".%d", yym_range->first_column);
  if (yym_has_lines) YYFPRINTF(yyo, "-%d", yym_range->last_line);
  if (yym_has_columns) YYFPRINTF(yyo, "%c%d", yym_has_lines ? '.' : '-', yym_end);
}
#endif

%endif
%if !GLR
static void yym_trace_stack(const yy_state_t *yym_bottom, const yy_state_t *yym_top) {
  YYFPRINTF(stderr, "Stack now");
  for (; yym_bottom <= yym_top; yym_bottom++) YYFPRINTF(stderr, " %d", *yym_bottom);
  YYFPRINTF(stderr, "\n");
}
%endif
#else
#define YYM_TRACING 0
#define YYM_TRACE(statement) YY_USE(0)
#endif
%if LOCATIONS

#ifndef YYLOCATION_PRINT
#define YYLOCATION_PRINT(file, location) YY_USE(0)
#endif
#ifndef YY_LOCATION_PRINT
#define YY_LOCATION_PRINT(file, location) YYLOCATION_PRINT(file, &(location))
#endif
%endif

#define YYDPRINTF(arguments) YYM_TRACE(YYFPRINTF arguments)
%if GLR
#define YYM_TRACE_STACK() YY_USE(0)
%else
#define YYM_TRACE_STACK() YYM_TRACE(yym_trace_stack(yym_stacks->yym_states, yyssp))
%endif

