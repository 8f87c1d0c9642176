YYQUIET_END

#if ${upper}DEBUG
static void yytrace_symbol(const char *yytitle, int yykind, const yy_value_type *yyvaluep$constLocationParameter$extraParameters) {
  FILE *yyo = stderr, *yyoutput = yyo;
  YY_USE(yyoutput);
  YY_USE(yyvaluep);$useParameters
  YYFPRINTF(yyo, "%s ", yytitle);
  YYFPRINTF(yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name(yykind));
%if LOCATIONS
  YYLOCATION_PRINT(yyo, yylocationp);
  YYFPRINTF(yyo, ": ");
%endif
%insert beforePrinter
%if PRINTERS
  YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
  switch (yykind) {
%insert printers
  default:
    break;
  }
  YY_IGNORE_MAYBE_UNINITIALIZED_END
%endif
%insert afterPrinter
  YYFPRINTF(yyo, ")\n");
}
#endif
#define YY_SYMBOL_PRINT(yytitle, yykind, yyvalue, yylocation) \
  YYTRACE(yytrace_symbol(yytitle, yykind, yyvalue$locationArgument$extraArguments))

%if DESTRUCTORS
static void yydestruct(const char *yytitle, int yykind, yy_value_type *yyvaluep$locationParameter$extraParameters) {
  YY_USE(yytitle);
  YY_USE(yyvaluep);$useParameters
  YY_SYMBOL_PRINT(yytitle ? yytitle : "Deleting", yykind, yyvaluep, yylocationp);
  YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
  switch (yykind) {
%insert destructors
  default:
    break;
  }
  YY_IGNORE_MAYBE_UNINITIALIZED_END
}
#define YYDISCARD(yytitle, yykind, yyvalue, yylocation) \
  yydestruct(yytitle, yykind, yyvalue$locationArgument$extraArguments)
%else
#define YYDISCARD YY_SYMBOL_PRINT
%endif

