%if FULL_MESSAGES || CUSTOM_ERRORS || PUSH
/* The circumstances of a syntax error. */

#ifdef __cplusplus
namespace {
#endif
typedef struct {
  const yy_state_t *yyssp;
%if LAC
  yy_trial_stack *yytrial;
%endif
%if LOCATIONS
  yy_location_type *yylocation;
%endif
  int yytoken;
} yypcontext_t;
#ifdef __cplusplus
}
#endif

/* Stores the tokens that could come next. Returns how many there are, or 0 if they do not fit. With no
   array, it only counts. */
%if CUSTOM_ERRORS
YY_ATTRIBUTE_UNUSED
%endif
static int yypcontext_expected_tokens(const yypcontext_t *yycontext, yysymbol_kind_t *yytokens, int yyroom) {
  int yycount = 0, yytoken;
  for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
    int yyaction;
    if (yytoken == YYERROR_SYMBOL) continue;
%if LAC
    yyaction = yytoken == YYINVALID_SYMBOL ? 0 : yywould_shift(yycontext->yytrial, yycontext->yyssp, yytoken);
    if (yyaction == YYENOMEM) return YYENOMEM;
    if (!yyaction) continue;
%else
    yyaction = yyaction_on(*yycontext->yyssp, yytoken);
    if (!yyaction || yyaction == YYERROR_ACTION) continue;
%endif
    if (yytokens && yycount == yyroom) return 0;
    if (yytokens) yytokens[yycount] = YY_CAST(yysymbol_kind_t, yytoken);
    yycount++;
  }
  if (yytokens && yycount == 0 && yyroom > 0) yytokens[0] = YY_CAST(yysymbol_kind_t, YYNO_SYMBOL);
  return yycount;
}

%endif
%if CUSTOM_ERRORS
YY_ATTRIBUTE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yycontext) {
  return YY_CAST(yysymbol_kind_t, yycontext->yytoken);
}

%if LOCATIONS
YY_ATTRIBUTE_UNUSED static yy_location_type *yypcontext_location(const yypcontext_t *yycontext) {
  return yycontext->yylocation;
}

%endif
static int yyreport_syntax_error(const yypcontext_t *yycontext$extraParameters);

%endif
