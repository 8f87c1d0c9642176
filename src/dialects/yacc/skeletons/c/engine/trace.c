#if ${upper}DEBUG
/* Tracing. */

#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

int yydebug;

#define YYTRACE(statement) \
  do { \
    if (yydebug) { statement; } \
  } while (0)

%if LOCATIONS
#if !defined YYLOCATION_PRINT && defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(file, location) YY_LOCATION_PRINT(file, *(location))
#elif !defined YYLOCATION_PRINT && defined ${upper}LTYPE_IS_TRIVIAL && ${upper}LTYPE_IS_TRIVIAL
#define YYLOCATION_PRINT yyprint_location
/* A range ends before its last column. Negative numbers are unknown, and left out. */
static void yyprint_location(FILE *yyo, const yy_location_type *yyrange) {
  int yyend = yyrange->last_column ? yyrange->last_column - 1 : 0;
  int yyhas_lines = yyrange->last_line >= 0 && yyrange->last_line > yyrange->first_line;
  int yyhas_columns = yyrange->last_line >= 0 && yyend >= 0 && (yyhas_lines || yyend > yyrange->first_column);
  if (yyrange->first_line >= 0) YYFPRINTF(yyo, "%d", yyrange->first_line);
  if (yyrange->first_line >= 0 && yyrange->first_column >= 0) YYFPRINTF(yyo, ".%d", yyrange->first_column);
  if (yyhas_lines) YYFPRINTF(yyo, "-%d", yyrange->last_line);
  if (yyhas_columns) YYFPRINTF(yyo, "%c%d", yyhas_lines ? '.' : '-', yyend);
}
#endif

%endif
static void yytrace_stack(const yy_state_t *yybottom, const yy_state_t *yytop) {
  YYFPRINTF(stderr, "Stack now");
  for (; yybottom <= yytop; yybottom++) YYFPRINTF(stderr, " %d", *yybottom);
  YYFPRINTF(stderr, "\n");
}
#else
#define YYTRACE(statement) YY_USE(0)
#endif
%if LOCATIONS

#ifndef YYLOCATION_PRINT
#define YYLOCATION_PRINT(file, location) YY_USE(0)
#endif
#ifndef YY_LOCATION_PRINT
#define YY_LOCATION_PRINT(file, location) YYLOCATION_PRINT(file, &(location))
#endif
%endif

#define YYDPRINTF(arguments) YYTRACE(YYFPRINTF arguments)
#define YYTRACE_STACK() YYTRACE(yytrace_stack(yyps->yystates, yyssp))

