%if FULL_MESSAGES || CUSTOM_ERRORS || PUSH
/* The circumstances of a syntax error. */

#ifdef __cplusplus
namespace {
#endif
typedef struct {
  const yy_state_t *yyssp;
%if LAC
  yym_trial_stack *yym_trial;
%endif
%if LOCATIONS
  yym_location_type *yym_location;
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
static int yypcontext_expected_tokens(const yypcontext_t *yym_context, yysymbol_kind_t *yym_tokens, int yym_room) {
  int yym_count = 0, yytoken;
  for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
    int yym_action;
    if (yytoken == YYM_ERROR_SYMBOL) continue;
%if LAC
    yym_action = yytoken == YYM_INVALID_SYMBOL ? 0 : yym_would_shift(yym_context->yym_trial, yym_context->yyssp, yytoken);
    if (yym_action == YYENOMEM) return YYENOMEM;
    if (!yym_action) continue;
%else
%if PUSH && FOLDING
    /* The action of a rule that needed no token has asked. */
    if (*yym_context->yyssp >= YYM_FIRST_FOLDED) break;
%endif
    yym_action = $actionOn(*yym_context->yyssp, yytoken);
    if (!yym_action || yym_action == YYM_ERROR_ACTION) continue;
%endif
    if (yym_tokens && yym_count == yym_room) return 0;
    if (yym_tokens) yym_tokens[yym_count] = YY_CAST(yysymbol_kind_t, yytoken);
    yym_count++;
  }
  if (yym_tokens && yym_count == 0 && yym_room > 0) yym_tokens[0] = YY_CAST(yysymbol_kind_t, YYM_NO_SYMBOL);
  return yym_count;
}

%endif
%if CUSTOM_ERRORS
YY_ATTRIBUTE_UNUSED static yysymbol_kind_t yypcontext_token(const yypcontext_t *yym_context) {
  return YY_CAST(yysymbol_kind_t, yym_context->yytoken);
}

%if LOCATIONS
YY_ATTRIBUTE_UNUSED static yym_location_type *yypcontext_location(const yypcontext_t *yym_context) {
  return yym_context->yym_location;
}

%endif
static int yyreport_syntax_error(const yypcontext_t *yym_context$extraParameters);

%endif
