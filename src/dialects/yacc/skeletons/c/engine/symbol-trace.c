YYM_QUIET_END

#if ${upper}DEBUG
static void yym_trace_symbol(const char *yymsg, int yykind, const yym_value_type *yyvaluep$constLocationParameter$extraParameters) {
  FILE *yyo = stderr, *yyoutput = yyo;
  YY_USE(yyoutput);
  YY_USE(yyvaluep);$useParameters
  YYFPRINTF(yyo, "%s ", yymsg);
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
