%if PUSH

%if !PURE
/* The look-ahead token is global, so there can be only one parser. */
static int yypstate_exists;

%endif
yypstate *yypstate_new(void) {
  yypstate *yyps;
%if !PURE
  if (yypstate_exists) return YY_NULLPTR;
%endif
  yyps = YY_CAST(yypstate *, YYMALLOC(sizeof *yyps));
  if (!yyps) return YY_NULLPTR;
  yyconstruct(yyps);
%if PURE
  yyps->yynerrs = 0;
%else
  yypstate_exists = 1;
  yynerrs = 0;
%endif
%if LOCATIONS
  yystart_stacks(yyps, YYINITDEPTH, yyps->yyfirst_states, yyps->yyfirst_values, yyps->yyfirst_locations);
%else
  yystart_stacks(yyps, YYINITDEPTH, yyps->yyfirst_states, yyps->yyfirst_values);
%endif
  yyps->yytop = 0;
  yyps->yyis_waiting = 0;
  return yyps;
}

void yypstate_delete(yypstate *yyps) {
  if (!yyps) return;
  YYFREE_STACKS();
%if LAC
  yyend_trials(&yyps->yytrial);
%endif
  yyunconstruct(yyps);
  YYFREE(yyps);
%if !PURE
  yypstate_exists = 0;
%endif
}

/* As yypcontext_expected_tokens, between two calls of yypush_parse. */
YY_ATTRIBUTE_UNUSED static int yypstate_expected_tokens(const yypstate *yyps, yysymbol_kind_t *yytokens, int yyroom) {
  yypcontext_t yycontext;
%if LAC
  yy_trial_stack yytrial;
  int yycount;
  yystart_trials(&yytrial);
  yycontext.yytrial = &yytrial;
  yycontext.yyssp = yyps->yystates + yyps->yytop;
  yycount = yypcontext_expected_tokens(&yycontext, yytokens, yyroom);
  yyend_trials(&yytrial);
  return yycount;
%else
  yycontext.yyssp = yyps->yystates + yyps->yytop;
  return yypcontext_expected_tokens(&yycontext, yytokens, yyroom);
%endif
}
%endif
%if PUSH && PULL

int yypull_parse(yypstate *yyps$extraParameters) {
%if PURE
  static yy_value_type yyno_value;
  yy_value_type yylval = yyno_value;
%if LOCATIONS
  static yy_location_type yyno_location YYFIRST_LOCATION;
  yy_location_type yylloc = yyno_location;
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
  YYFINALLY(yypstate_delete(yyps))
  if (!yyps) {
%if PURE && LOCATIONS
    static yy_location_type yylloc YYFIRST_LOCATION;
    YY_USE(yylloc);
%elif !PURE
    if (yypstate_exists) return 2;
%endif
    YYCOMPLAIN(YY_("memory exhausted"));
    return 2;
  }
  yyresult = yypull_parse(yyps$extraArguments);
  yypstate_delete(yyps);
  yyps = YY_NULLPTR;
  return yyresult;
}
%endif
