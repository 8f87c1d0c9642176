#define YY_SYMBOL_PRINT(yymsg, yykind, yym_value, yym_location) \
  YYM_TRACE(yym_trace_symbol(yymsg, yykind, yym_value$locationArgument$extraArguments))

%if !DESTRUCTORS
YY_ATTRIBUTE_UNUSED
%endif
static void yydestruct(const char *yymsg, int yykind, yym_value_type *yyvaluep$locationParameter$extraParameters) {
  YY_USE(yymsg);
  YY_USE(yykind);
  YY_USE(yyvaluep);$useParameters
  YY_SYMBOL_PRINT(yymsg ? yymsg : "Deleting", yykind, yyvaluep, yylocationp);
%if DESTRUCTORS
  YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
  switch (yykind) {
%insert destructors
  default:
    break;
  }
  YY_IGNORE_MAYBE_UNINITIALIZED_END
%endif
}
%if DESTRUCTORS
#define YYM_DISCARD(yymsg, yykind, yym_value, yym_location) \
  yydestruct(yymsg, yykind, yym_value$locationArgument$extraArguments)
%else
#define YYM_DISCARD YY_SYMBOL_PRINT
%endif

