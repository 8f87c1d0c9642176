/* The engine: a function for each action, and ag_step, which picks one. Each returns whether to go on. */

%if BACKTRACK
/* What has been done so far will not be undone. The next state that reads input marks the place. */
#define AG_COMMIT() ((PCB).ag_undo_ssx = -1)
%else
/* Without backtracking, nothing is ever undone. */
#define AG_COMMIT() ((void) 0)
%endif

%function static void ag_report_overflow(PCB_DECL) {
  (PCB).exit_flag = AG_STACK_ERROR_CODE;
  PARSER_STACK_OVERFLOW;
}

%function static void ag_report_bad_reduction(PCB_DECL) {
  (PCB).exit_flag = AG_REDUCTION_ERROR_CODE;
  REDUCTION_TOKEN_ERROR;
}

%function static AG_INLINE int ag_overflow(PCB_DECL, ag_place *ag_at) {
  ag_store_place($pcb, ag_at);
  ag_report_overflow($pcb);
  return 0;
}

%function static AG_INLINE int ag_refuse_reduction(PCB_DECL, ag_place *ag_at) {
  ag_store_place($pcb, ag_at);
  if (!(PCB).exit_flag) ag_report_bad_reduction($pcb);
  return 0;
}

/* Takes up the parse where the control block has it. */
%function static AG_INLINE int ag_resume(PCB_DECL, ag_place *ag_at) {
%if RECOVERY
  if ((PCB).ag_phase == AG_DROPPING_INPUT) ag_resynchronize($pcb);
  ag_load_place($pcb, ag_at);
  return (PCB).ag_phase != AG_DROPPING_INPUT;
%else
  ag_load_place($pcb, ag_at);
  return 1;
%endif
}

/* Gets the look-ahead for a state that reads input. */
%function static AG_INLINE int ag_look(PCB_DECL, ag_place *ag_at) {
%if BACKTRACK
  if ((PCB).ag_undo_ssx < 0) {
    (PCB).ag_undo_ssx = (PCB).ag_undo_low = (int) ag_at->ag_ssx;
    (PCB).ag_undo_sn = (int) ag_at->ag_sn;
  }
%endif
%if EXPECTED_TOKENS && !SCANNER
  if ((PCB).ag_mark_ssx < 0) AG_MARK(ag_at->ag_ssx, ag_at->ag_sn);
%endif
  if (!ag_find_token($pcb, ag_at)) return 0;
%if ERROR_TOKEN
  if ((PCB).ag_phase == AG_SHIFTING_ERROR) ag_at->ag_token = AG_ERROR_TOKEN;
%endif
  return 1;
}

%function static AG_INLINE int ag_shift(PCB_DECL, ag_place *ag_at, long ag_state) {
  if (ag_at->ag_ssx >= AG_STACK_SIZE) return ag_overflow($pcb, ag_at);
  ag_open_entry($pcb, ag_at);
  AG_COMMIT();
  ag_at->ag_sn = ag_state;
%if ERROR_TOKEN
  if ((PCB).ag_phase == AG_SHIFTING_ERROR) {
    $storeErrorValue
    AG_UNMARK();
    ag_at->ag_ssx++;
    ag_store_place($pcb, ag_at);
    (PCB).ag_phase = AG_DROPPING_INPUT;
    return ag_resume($pcb, ag_at);
  }
%endif
%if TOKEN_VALUES
  ag_store_value($pcb, ag_at);
%elif !SCANNER
  $storeInputValue
%endif
  ag_at->ag_ssx++;
  ag_take_token($pcb, ag_at);
  return 1;
}

%if DENSE
/* The look-ahead only extends a list, so the stack is as it would be after the reduction. */
%function static AG_INLINE int ag_stay(PCB_DECL, ag_place *ag_at) {
  ag_take_token($pcb, ag_at);
%if POINTER_INPUT && !SCANNER
  /* Runs such as blanks and the bodies of strings are taken here, without further ado. */
%if KEYWORDS
  if (!ag_initials[ag_at->ag_sn])
%endif
  while (AG_ACTION(ag_at->ag_sn, ag_classify(AG_CODE_AT(ag_at->ag_next))) == AG_STAY) AG_ADVANCE();
%endif
  AG_COMMIT();
  return 1;
}

/* Reductions would only turn the top of the stack into another token, so just the state changes. */
%function static AG_INLINE int ag_rename(PCB_DECL, ag_place *ag_at, long ag_token) {
  ag_at->ag_sn = AG_GOTO((PCB).ss[ag_at->ag_ssx - 1], ag_token);
  return 1;
}

%endif
%function static AG_INLINE int ag_reject(PCB_DECL, ag_place *ag_at) {
  ag_store_place($pcb, ag_at);
%if SCANNER
  ag_identify($pcb);
  if ((PCB).exit_flag) return 0;
%elif POINTER_INPUT
  (PCB).la_ptr += AG_WIDTH(ag_at->ag_token);
%endif
  ag_syntax_error($pcb);
  AG_UNMARK();
  AG_COMMIT();
  return !(PCB).exit_flag && ag_resume($pcb, ag_at);
}

%function static AG_INLINE int ag_accept(PCB_DECL) {
  (PCB).ssx -= (int) ag_rule_length[0];
  (PCB).sn = (PCB).ss[(PCB).ssx];
  (PCB).exit_flag = AG_SUCCESS_CODE;
  return 0;
}

%function static int ag_can_come_first(long ag_token) {
  size_t ag_index;
  for (ag_index = 0; ag_index < sizeof ag_first_tokens / sizeof *ag_first_tokens; ag_index++) {
    if ((long) ag_first_tokens[ag_index] == ag_token) return 1;
  }
  return 0;
}

/* Makes the entry at ssx a token that has just been reduced. */
%function static AG_INLINE void ag_push_reduced(ag_place *ag_at, long ag_token) {
  ag_at->ag_sn = AG_GOTO(ag_at->ag_sn, ag_token);
  ag_at->ag_ssx++;
}

/* Reduces a rule that is not silent. Its procedure may change anything in the control block. */
%function static AG_INLINE int ag_reduce_aloud(PCB_DECL, ag_place *ag_at, long ag_rule, long ag_length) {
  long ag_first = ag_at->ag_ssx - ag_length, ag_token;
  ag_store_place($pcb, ag_at);
  AG_COMMIT();
  if (ag_rule == 0) return ag_accept($pcb);
  ag_token = ag_perform($pcb, (int) ag_rule);
  ag_load_place($pcb, ag_at);
  /* A procedure that empties the stack starts the parse afresh, if its own token cannot come first. */
  if (ag_at->ag_ssx == 0 && ag_first > 0 && ag_at->ag_sn == 0 && !ag_can_come_first(ag_token)) return !(PCB).exit_flag;
%if CHOICES
  if (!ag_may_reduce_to($pcb, (int) ag_token)) return ag_refuse_reduction($pcb, ag_at);
%endif
  (PCB).ss[ag_at->ag_ssx] = (int) ag_at->ag_sn;
  ag_push_reduced(ag_at, ag_token);
  if (!(PCB).exit_flag) return 1;
  (PCB).ssx = (int) ag_at->ag_ssx;
  (PCB).sn = (int) ag_at->ag_sn;
  return 0;
}

%function static AG_INLINE int ag_reduce(PCB_DECL, ag_place *ag_at, long ag_rule) {
  long ag_length = ag_rule_length[ag_rule];
  if (ag_length) {
    /* Only a procedure that has moved ssx can bring this about. */
    if (ag_at->ag_ssx < ag_length) return ag_refuse_reduction($pcb, ag_at);
  } else {
    if (ag_at->ag_ssx >= AG_STACK_SIZE) return ag_overflow($pcb, ag_at);
%if BACKTRACK
    if ((PCB).ag_undo_ssx > ag_at->ag_ssx) ag_save_for_undo($pcb, (int) ag_at->ag_ssx);
%endif
%if EXPECTED_TOKENS
    ag_keep_marked_states($pcb, ag_at->ag_ssx);
%endif
    ag_open_entry($pcb, ag_at);
    memset(&(PCB).vs[ag_at->ag_ssx], 0, sizeof *(PCB).vs);
  }
%if COVERAGE
  if (ag_counter[ag_rule] && $p_nrc[ag_counter[ag_rule] - 1] < AG_MOST_COUNTS) $p_nrc[ag_counter[ag_rule] - 1]++;
%endif
  if (!ag_rule_is_silent[ag_rule]) return ag_reduce_aloud($pcb, ag_at, ag_rule, ag_length);
  ag_at->ag_ssx -= ag_length;
  ag_at->ag_sn = (PCB).ss[ag_at->ag_ssx];
  ag_push_reduced(ag_at, (long) ag_rule_token[ag_rule]);
  return 1;
}

%function static AG_INLINE int ag_step(PCB_DECL, ag_place *ag_at) {
  long ag_action = ag_sole_action[ag_at->ag_sn];
  if (!ag_action) {
    if (!ag_look($pcb, ag_at)) return 0;
    ag_action = AG_ACTION(ag_at->ag_sn, ag_at->ag_token);
    if (ag_action < AG_STAY) return ag_shift($pcb, ag_at, ag_action);
%if DENSE
    if (ag_action >= AG_FIRST_RENAME) return ag_rename($pcb, ag_at, ag_action - AG_FIRST_RENAME);
    if (ag_action == AG_STAY) return ag_stay($pcb, ag_at);
%endif
    if (ag_action == AG_ERROR) return ag_reject($pcb, ag_at);
  }
  return ag_reduce($pcb, ag_at, ag_action - AG_FIRST_REDUCE);
}

/* Parses until exit_flag is set, or an event-driven parser needs input. */
%function static void ag_run(PCB_DECL) {
  ag_place ag_here;
  ag_here.ag_token = 0;
  if (!ag_resume($pcb, &ag_here)) return;
  while (ag_step($pcb, &ag_here)) continue;
}

%if COVERAGE || WRAPPERS
%function static void ag_run_and_finish(PCB_DECL) {
  ag_run($pcb);
%if COVERAGE
  if ((PCB).exit_flag) $p_write_counts();
%endif
%if WRAPPERS
%if GOAL_VALUE
  if ((PCB).exit_flag == AG_SUCCESS_CODE) return;
%endif
%if RESUMABLE
  /* A procedure's own code only pauses this parser, and the next call needs the stack. */
  if ((PCB).exit_flag >= AG_SEMANTIC_ERROR_CODE) return;
%endif
  if ((PCB).exit_flag) {
    (PCB).ag_release_all();
    (PCB).ssx = (PCB).sn = 0;
  }
%endif
}
%else
/* This parser has no counts to write and no objects to destroy when it stops. */
#define ag_run_and_finish ag_run
%endif

