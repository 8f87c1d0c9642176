#if YYDEBUG
/* Tracing. */

#ifndef YYFPRINTF
#include <stdio.h>
#define YYFPRINTF fprintf
#endif

int yydebug;

%if LOCATIONS
#ifndef YYLOCATION_PRINT
#ifdef YY_LOCATION_PRINT
#define YYLOCATION_PRINT(file, location) YY_LOCATION_PRINT(file, *(location))
#elif defined ${upper}LTYPE_IS_TRIVIAL
#define YYLOCATION_PRINT(file, location) yyprint_location(file, location)
static void yyprint_location(FILE *yyo, const YYLTYPE *yyrange) {
  int yylast_column = yyrange->last_column - 1;
  YYFPRINTF(yyo, "%d.%d", yyrange->first_line, yyrange->first_column);
  if (yyrange->last_line > yyrange->first_line) YYFPRINTF(yyo, "-%d.%d", yyrange->last_line, yylast_column);
  else if (yylast_column > yyrange->first_column) YYFPRINTF(yyo, "-%d", yylast_column);
}
#else
#define YYLOCATION_PRINT(file, location) ((void) 0)
#endif
#endif

%endif
static void yytrace_symbol(const char *yytitle, int yykind, const YYSTYPE *yyvaluep$locationParameter$extraParameters) {
  FILE *yyo = stderr, *yyoutput = yyo;
  (void) yyoutput;
  (void) yyvaluep;$useParameters
  YYFPRINTF(yyo, "%s %s %s (", yytitle, yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name(yykind));
%if LOCATIONS
  YYLOCATION_PRINT(yyo, yylocationp);
  YYFPRINTF(yyo, ": ");
%endif
  switch (yykind) {
%insert printers
  default:
    break;
  }
  YYFPRINTF(yyo, ")\n");
}

#define YYTRACE(arguments) (yydebug ? (void) YYFPRINTF arguments : (void) 0)
#define YYTRACE_SYMBOL(yytitle, yykind, yyvalue, yylocation) \
  (yydebug ? yytrace_symbol(yytitle, yykind, yyvalue$locationArgument$extraArguments) : (void) 0)
#else
#define YYTRACE(arguments) ((void) 0)
#define YYTRACE_SYMBOL(yytitle, yykind, yyvalue, yylocation) ((void) 0)
#endif

%if DESTRUCTORS
static void yydestruct(int yykind, YYSTYPE *yyvaluep$locationParameter$extraParameters) {
  (void) yyvaluep;$useParameters
  switch (yykind) {
%insert destructors
  default:
    break;
  }
}

#define YYDISCARD(yytitle, yykind, yyvalue, yylocation) \
  (YYTRACE_SYMBOL(yytitle, yykind, yyvalue, yylocation), yydestruct(yykind, yyvalue$locationArgument$extraArguments))
%else
#define YYDISCARD YYTRACE_SYMBOL
%endif

