/* Which terminals could come next. A state's own look-aheads are merged from all its contexts, and reductions narrow
   the choice before an error shows. So the question is put to the stack as it was when the look-ahead was first read. */

#define AG_MARK(ssx, sn) ((PCB).ag_mark_ssx = (PCB).ag_mark_low = (int) (ssx), (PCB).ag_mark_sn = (int) (sn))
#define AG_MARKED_STATE(index) \
  ((index) == (PCB).ag_mark_ssx ? (PCB).ag_mark_sn : (index) < (PCB).ag_mark_low ? (PCB).ss[index] : (PCB).ag_mark_ss[index])

/* Saves the marked states that an empty rule is about to overwrite. */
%function static AG_INLINE void ag_keep_marked_states(PCB_DECL, long ag_ssx) {
  while ((PCB).ag_mark_low > ag_ssx) {
    int ag_index = --(PCB).ag_mark_low;
    (PCB).ag_mark_ss[ag_index] = (PCB).ss[ag_index];
  }
}

/* A stack to try reductions on: the marked states up to ag_base, and ag_count others above them. */
typedef struct {
  int ag_base, ag_count, ag_states[AG_TRIAL_STATES];
} ag_trial_stack;

/* Whether reductions lead to a shift of a terminal. Those that never end are left for the parser to run into. */
%function static int ag_leads_to_shift(PCB_DECL, ag_trial_stack *ag_trial, long ag_state, int ag_token, long *ag_steps) {
  for (;;) {
    long ag_action = ag_sole_action[ag_state];
    if (!ag_action) ag_action = AG_ACTION(ag_state, ag_token);
    if (ag_action <= AG_FIRST_REDUCE) return ag_action < AG_ERROR;
    if (ag_trial->ag_count == AG_TRIAL_STATES || --*ag_steps < 0) return 1;
    ag_trial->ag_count -= AG_LENGTH_OF(ag_action);
    if (ag_trial->ag_count < 0) {
      ag_trial->ag_base += ag_trial->ag_count;
      ag_trial->ag_count = 0;
      if (ag_trial->ag_base < 0) return 0;
    }
    ag_state = ag_trial->ag_count ? ag_trial->ag_states[ag_trial->ag_count - 1] : AG_MARKED_STATE(ag_trial->ag_base);
%if CHOICES
    if (ag_action < AG_FIRST_RENAME) {
      /* A procedure may choose any of the rule's tokens that is valid here. */
      long ag_head = ag_first_head[ag_action - AG_FIRST_REDUCE], ag_end = ag_first_head[ag_action - AG_FIRST_REDUCE + 1];
      while (--ag_end > ag_head) {
        ag_trial_stack ag_other = *ag_trial;
        long ag_target = ag_other.ag_states[ag_other.ag_count++] = (int) AG_GOTO(ag_state, ag_heads[ag_end]);
        if (ag_target && ag_leads_to_shift($pcb, &ag_other, ag_target, ag_token, ag_steps)) return 1;
      }
    }
%endif
    ag_state = ag_trial->ag_states[ag_trial->ag_count++] = (int) AG_GOTO(ag_state, AG_TOKEN_OF(ag_action));
    if (!ag_state) return 0;
  }
}

%function static int ag_can_shift(PCB_DECL, int ag_token) {
  ag_trial_stack ag_trial;
  long ag_steps = ((PCB).ag_mark_ssx < 1000 ? 1000L : 1L + (PCB).ag_mark_ssx) * AG_SYMBOLS;
  ag_trial.ag_base = (PCB).ag_mark_ssx;
  ag_trial.ag_count = 0;
  return ag_leads_to_shift($pcb, &ag_trial, (long) (PCB).ag_mark_sn, ag_token, &ag_steps);
}

%function static void ag_find_expected(PCB_DECL) {
  size_t ag_index;
  for (ag_index = 0; ag_index < sizeof ag_input_tokens / sizeof *ag_input_tokens; ag_index++) {
    int ag_token = (int) ag_input_tokens[ag_index];
    (PCB).ag_is_expected[ag_token] = ag_token && ag_can_shift($pcb, ag_token);
  }
}

%function int $p_expected_tokens($p_pcb_type *ag_block, int *ag_tokens) {
%insert takeBlock
  int ag_count = 0, ag_token;
  for (ag_token = 1; ag_token < AG_TERMINALS; ag_token++) {
    if ((PCB).ag_is_expected[ag_token] && ag_tokens) ag_tokens[ag_count] = ag_token;
    ag_count += (PCB).ag_is_expected[ag_token];
  }
  return ag_count;
}

