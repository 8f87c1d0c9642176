%if LAC
/* Look-ahead correction (Denny and Malloy): before the parser reduces on a token, it finds out whether
   it would go on to shift that token. The trial pops by moving down the real stack, and pushes on its own. */

static void yystart_trials(yy_trial_stack *yytrial) {
  yytrial->yyblock = YY_NULLPTR;
  yytrial->yysize = $trialRoom < YYMAXDEPTH ? $trialRoom : YYMAXDEPTH;
}

static void yyend_trials(yy_trial_stack *yytrial) {
  if (yytrial->yyblock) YYFREE(yytrial->yyblock);
  yytrial->yyblock = YY_NULLPTR;
}

static yy_state_t *yytrial_states(yy_trial_stack *yytrial) {
  return yytrial->yyblock ? yytrial->yyblock : yytrial->yyroom;
}

/* Makes room in a full stack. Returns whether it could. */
static int yygrow_trial(yy_trial_stack *yytrial) {
  ptrdiff_t yysize = yytrial->yysize < YYMAXDEPTH / 2 ? 2 * (yytrial->yysize + 1) : YYMAXDEPTH, yyindex;
  yy_state_t *yyblock;
  if (yysize <= yytrial->yysize) {
    YYDPRINTF((stderr, " (max size exceeded)"));
    return 0;
  }
  yyblock = YY_CAST(yy_state_t *, YYMALLOC(YY_CAST(size_t, yysize) * sizeof *yyblock));
  if (!yyblock) {
    YYDPRINTF((stderr, " (realloc failed)"));
    return 0;
  }
%if TRACES_TRIAL_MEMORY
  YYDPRINTF((stderr, " (realloc from %ld to %ld)", YY_CAST(long, yytrial->yysize), YY_CAST(long, yysize)));
%endif
  for (yyindex = 0; yyindex < yytrial->yysize; yyindex++) yyblock[yyindex] = yytrial_states(yytrial)[yyindex];
  yyend_trials(yytrial);
  yytrial->yyblock = yyblock;
  yytrial->yysize = yysize;
  return 1;
}

/* Returns 1 if the stack that ends at yytop would shift the token, 0 if not, or YYENOMEM. */
static int yywould_shift(yy_trial_stack *yytrial, const yy_state_t *yytop, int yytoken) {
  ptrdiff_t yypushed = 0;
  int yystate = *yytop;
  YYDPRINTF((stderr, "LAC: checking lookahead %s:", yysymbol_name(yytoken)));
  if (yytoken == YYINVALID_SYMBOL) {
    YYDPRINTF((stderr, " Always Err\n"));
    return 0;
  }
  for (;;) {
    int yyrule = yystate - YYFIRST_FOLDED;
    if (yyrule < 0) {
      int yyaction = yyaction_on(yystate, yytoken);
      if (!yyaction) yyaction = yydefault_action[yystate];
      if (yyaction == YYERROR_ACTION) {
        YYDPRINTF((stderr, " Err\n"));
        return 0;
      }
      if (yyaction < YYERROR_ACTION) {
        YYDPRINTF((stderr, " S%d\n", yyaction));
        return 1;
      }
      yyrule = yyaction - YYFIRST_REDUCE;
    }
    YYDPRINTF((stderr, " R%d", yyrule));
    yypushed -= yyrule_length[yyrule];
    if (yypushed < 0) {
      yytop += yypushed;
      yypushed = 0;
    }
    yystate = yygoto_on(yypushed ? yytrial_states(yytrial)[yypushed - 1] : *yytop, yyrule);
    if (yypushed == yytrial->yysize && !yygrow_trial(yytrial)) {
      YYDPRINTF((stderr, "\n"));
      return YYENOMEM;
    }
    yytrial_states(yytrial)[yypushed++] = YY_CAST(yy_state_t, yystate);
    YYDPRINTF((stderr, " G%d", yystate));
  }
}

/* One trial holds until its token is shifted or replaced. */
#define YYEND_TRIAL(reason) \
  do { \
    if (yyis_tried) YYDPRINTF((stderr, "LAC: initial context discarded due to %s\n", reason)); \
    yyis_tried = 0; \
  } while (0)

%endif
