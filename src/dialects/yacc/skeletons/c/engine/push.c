%if PUSH

%if !PURE
/* The look-ahead token is global, so there can be only one parser. */
static int yym_pstate_exists;

%endif
/* Abandons a parse, without running destructors. The next token starts another. */
static void yypstate_clear(yypstate *yyps) {
%if PURE
  yyps->yynerrs = 0;
%else
  yynerrs = 0;
%endif
  yyps->yym_top = 0;
  yyps->yym_is_waiting = 0;
}

yypstate *yypstate_new(void) {
  yypstate *yyps;
%if !PURE
  if (yym_pstate_exists) return YY_NULLPTR;
%endif
  yyps = YY_CAST(yypstate *, YYMALLOC(sizeof(*yyps)));
  if (!yyps) return YY_NULLPTR;
  yym_construct(yyps);
%if !PURE
  yym_pstate_exists = 1;
%endif
%if LOCATIONS
  yym_start_stacks(&yyps->yym_stacks, YYINITDEPTH, yyps->yym_first_states, yyps->yym_first_values,
                   yyps->yym_first_locations);
%else
  yym_start_stacks(&yyps->yym_stacks, YYINITDEPTH, yyps->yym_first_states, yyps->yym_first_values);
%endif
  yypstate_clear(yyps);
  return yyps;
}

void yypstate_delete(yypstate *yyps) {
  if (!yyps) return;
  YYM_FREE_STACKS(&yyps->yym_stacks);
%if LAC
  yym_end_trials(&yyps->yym_stacks.yym_trial);
%endif
  yym_unconstruct(yyps);
  YYFREE(yyps);
%if !PURE
  yym_pstate_exists = 0;
%endif
}

/* As yypcontext_expected_tokens, for where the parser stands now. */
YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(const yypstate *yyps, yysymbol_kind_t *yym_tokens, int yym_room) {
  yypcontext_t yym_context;
%if LAC
  yym_trial_stack yym_trial;
  int yym_count;
  yym_start_trials(&yym_trial);
  yym_context.yym_trial = &yym_trial;
  yym_context.yyssp = yyps->yym_stacks.yym_states + yyps->yym_top;
  yym_count = yypcontext_expected_tokens(&yym_context, yym_tokens, yym_room);
  yym_end_trials(&yym_trial);
  return yym_count;
%else
  yym_context.yyssp = yyps->yym_stacks.yym_states + yyps->yym_top;
  return yypcontext_expected_tokens(&yym_context, yym_tokens, yym_room);
%endif
}
%endif
%if PUSH && PULL

int yypull_parse(yypstate *yyps$extraParameters) {
%if PURE
  static yym_value_type yym_no_value;
  yym_value_type yylval = yym_no_value;
%if LOCATIONS
  static yym_location_type yym_no_location YYM_FIRST_LOCATION;
  yym_location_type yylloc = yym_no_location;
%endif
  int yychar;
%endif
  int yyresult;
  YY_ASSERT(yyps);
  do {
    yychar = yylex($lexArguments);
    yyresult = yypush_parse(yyps$pushedArguments$extraArguments);
  } while (yyresult == YYPUSH_MORE);
  return yyresult;
}

int yyparse($parseParameters) {
  yypstate *yyps = yypstate_new();
  int yyresult;
  YYM_FINALLY(yypstate_delete(yyps))
  if (!yyps) {
%if PURE && LOCATIONS
    static yym_location_type yylloc YYM_FIRST_LOCATION;
    YY_USE(yylloc);
%elif !PURE
    if (yym_pstate_exists) return 2;
%endif
    YYM_COMPLAIN(YY_("memory exhausted"));
    return 2;
  }
  yyresult = yypull_parse(yyps$extraArguments);
  yypstate_delete(yyps);
  yyps = YY_NULLPTR;
  return yyresult;
}
%endif
