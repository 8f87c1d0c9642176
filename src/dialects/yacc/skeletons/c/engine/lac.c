%if LAC
/* Look-ahead correction (Denny and Malloy): before the parser reduces on a token, it finds out whether
   it would go on to shift that token. The trial pops by moving down the real stack, and pushes on its own. */

static void yym_start_trials(yym_trial_stack *yym_trial) {
  yym_trial->yym_block = YY_NULLPTR;
  yym_trial->yym_size = $trialRoom < (YYMAXDEPTH) ? $trialRoom : (YYMAXDEPTH);
}

static void yym_end_trials(yym_trial_stack *yym_trial) {
  if (yym_trial->yym_block) YYFREE(yym_trial->yym_block);
  yym_trial->yym_block = YY_NULLPTR;
}

static yy_state_t *yym_trial_states(yym_trial_stack *yym_trial) {
  return yym_trial->yym_block ? yym_trial->yym_block : yym_trial->yym_room;
}

/* Makes room in a full stack. Returns whether it could. */
static int yym_grow_trial(yym_trial_stack *yym_trial) {
  ptrdiff_t yym_size = yym_trial->yym_size < (YYMAXDEPTH) / 2 ? 2 * (yym_trial->yym_size + 1) : (YYMAXDEPTH), yym_index;
  yy_state_t *yym_block;
  if (yym_size <= yym_trial->yym_size) {
    YYDPRINTF((stderr, " (max size exceeded)"));
    return 0;
  }
  yym_block = YY_CAST(yy_state_t *, YYMALLOC((YY_CAST(size_t, yym_size) * sizeof *yym_block)));
  if (!yym_block) {
    YYDPRINTF((stderr, " (realloc failed)"));
    return 0;
  }
%if TRACES_TRIAL_MEMORY
  YYDPRINTF((stderr, " (realloc from %ld to %ld)", YY_CAST(long, yym_trial->yym_size), YY_CAST(long, yym_size)));
%endif
  for (yym_index = 0; yym_index < yym_trial->yym_size; yym_index++)
    yym_block[yym_index] = yym_trial_states(yym_trial)[yym_index];
  yym_end_trials(yym_trial);
  yym_trial->yym_block = yym_block;
  yym_trial->yym_size = yym_size;
  return 1;
}

/* Returns 1 if the stack that ends at yym_top would shift the token, 0 if not, or YYENOMEM. */
static int yym_would_shift(yym_trial_stack *yym_trial, const yy_state_t *yym_top, int yytoken) {
  ptrdiff_t yym_pushed = 0;
  int yystate = *yym_top;
  YYDPRINTF((stderr, "LAC: checking lookahead %s:", yysymbol_name(yytoken)));
  if (yytoken == YYM_INVALID_SYMBOL) {
    YYDPRINTF((stderr, " Always Err\n"));
    return 0;
  }
  for (;;) {
    int yym_rule = yystate - YYM_FIRST_FOLDED;
    if (yym_rule < 0) {
      int yym_action = yym_action_on(yystate, yytoken);
      if (!yym_action) yym_action = yym_default_action[yystate];
      if (yym_action == YYM_ERROR_ACTION) {
        YYDPRINTF((stderr, " Err\n"));
        return 0;
      }
      if (yym_action < YYM_ERROR_ACTION) {
        YYDPRINTF((stderr, " S%d\n", yym_action));
        return 1;
      }
      yym_rule = yym_action - YYM_FIRST_REDUCE;
    }
    YYDPRINTF((stderr, " R%d", yym_rule));
    yym_pushed -= yyr2[yym_rule];
    if (yym_pushed < 0) {
      yym_top += yym_pushed;
      yym_pushed = 0;
    }
    yystate = yym_goto_on(yym_pushed ? yym_trial_states(yym_trial)[yym_pushed - 1] : *yym_top, yym_rule);
    if (yym_pushed == yym_trial->yym_size && !yym_grow_trial(yym_trial)) {
      YYDPRINTF((stderr, "\n"));
      return YYENOMEM;
    }
    yym_trial_states(yym_trial)[yym_pushed++] = YY_CAST(yy_state_t, yystate);
    YYDPRINTF((stderr, " G%d", yystate));
  }
}

/* One trial holds until its token is shifted or replaced. */
#define YYM_END_TRIAL(reason) \
  do { \
    if (yym_is_tried) YYDPRINTF((stderr, "LAC: initial context discarded due to %s\n", reason)); \
    yym_is_tried = 0; \
  } while (0)

%endif
