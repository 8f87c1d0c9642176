/* Going on after a syntax error. */

%if RECOVERY
/* The values of ag_phase. ag_stalled is set while nothing has been shifted since a recovery. */
#define AG_PARSING 0
#define AG_DROPPING_INPUT 1
%if ERROR_TOKEN
#define AG_SHIFTING_ERROR 2
%endif

%function static void ag_pop_to(PCB_DECL, int ag_ssx) {
  if (ag_ssx < (PCB).ssx) (PCB).sn = (PCB).ss[ag_ssx];
%if WRAPPERS
  while ((PCB).ssx > ag_ssx) (PCB).ag_release(--(PCB).ssx);
%else
  (PCB).ssx = ag_ssx;
%endif
}

%endif
%if ERROR_TOKEN
/* Pops to a state, at or below a stack index, that accepts the error token. */
%function static void ag_seek_error_state(PCB_DECL, int ag_ssx) {
  if (ag_ssx > (PCB).ssx) ag_ssx = (PCB).ssx;
  while (ag_ssx >= 0 && !ag_takes_error[AG_STATE_AT(ag_ssx)]) ag_ssx--;
  if (ag_ssx < 0) {
    (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
    return;
  }
  ag_pop_to($pcb, ag_ssx);
  (PCB).ag_error_ssx = ag_ssx;
  (PCB).ag_phase = AG_SHIFTING_ERROR;
}

/* Drops input until the state after the error token has an action of its own. */
%function static void ag_resynchronize(PCB_DECL) {
  while (!(PCB).exit_flag) {
    int ag_verdict = ag_fits_here($pcb);
%if EVENT_DRIVEN
    if (ag_verdict == AG_UNDECIDED) return;
%endif
    if (ag_verdict) {
      (PCB).ag_phase = AG_PARSING;
      return;
    }
    ag_drop_input($pcb);
  }
}

%elif AUTO_RESYNCH
/* Tries the state that would follow if a token that began at a stack index were complete.
   Returns 0 if the search must go on. */
%function static int ag_try_completing(PCB_DECL, int ag_ssx, int ag_completed) {
  int ag_state, ag_action, ag_verdict;
  if (ag_ssx < 0 || ag_ssx >= AG_STACK_SIZE) return 0;
  for (;;) {
    ag_state = (int) AG_GOTO(AG_STATE_AT(ag_ssx), ag_completed);
    ag_action = (int) ag_sole_action[ag_state];
    if (!ag_state || ag_action == AG_FIRST_REDUCE) return 0;
    if (!ag_action || AG_LENGTH_OF(ag_action) == 0) break;
    /* A longer rule is tried in its own turn. */
    if (AG_LENGTH_OF(ag_action) > 1) return 0;
    ag_completed = AG_TOKEN_OF(ag_action);
  }
  ag_verdict = ag_fits($pcb, ag_ssx, ag_state);
  if (ag_verdict != 1) return ag_verdict;
  ag_pop_to($pcb, ag_ssx);
  (PCB).ss[(PCB).ssx++] = (PCB).sn;
  (PCB).sn = ag_state;
  (PCB).ag_phase = AG_PARSING;
  return 1;
}

/* Drops input until it fits after one of the unfinished rules, innermost first. */
%function static void ag_resynchronize(PCB_DECL) {
  while (!(PCB).exit_flag) {
    int ag_index;
    long ag_item;
%if EVENT_DRIVEN
    if (!(PCB).ag_held) return;
%elif !POINTER_INPUT
    if (!(PCB).ag_held) ag_read_input($pcb);
%endif
    for (ag_index = (PCB).ssx; ag_index >= 0 && !AG_AT_END(); ag_index--) {
      int ag_state = AG_STATE_AT(ag_index);
      for (ag_item = ag_first_item[ag_state]; ag_item < (long) ag_first_item[ag_state + 1]; ag_item++) {
        if (ag_try_completing($pcb, ag_index - (int) ag_item_depth[ag_item], (int) ag_item_token[ag_item])) return;
      }
    }
    ag_drop_input($pcb);
  }
}

%endif
%function static void ag_syntax_error(PCB_DECL) {
%if ERROR_TOKEN
  if ((PCB).ag_phase == AG_SHIFTING_ERROR) {
    /* The error token led to reductions and was then refused. */
    ag_seek_error_state($pcb, (PCB).ag_error_ssx - 1);
    return;
  }
%if BACKTRACK
  if (!ag_takes_error[(PCB).sn]) ag_undo($pcb);
%endif
%elif BACKTRACK
  ag_undo($pcb);
%endif
%if ERROR_TOKEN
  ag_report_error($pcb);
  /* Recovering twice from the same place would never end. */
  if (!(PCB).exit_flag && (PCB).ag_stalled) ag_drop_input($pcb);
  if (!(PCB).exit_flag) ag_seek_error_state($pcb, (PCB).ssx);
  (PCB).ag_stalled = 1;
%elif AUTO_RESYNCH
  if ((PCB).ag_stalled) ag_drop_input($pcb);
  else ag_report_error($pcb);
  (PCB).ag_stalled = (PCB).ag_muted = 1;
  (PCB).ag_phase = AG_DROPPING_INPUT;
%else
  (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
  ag_report_error($pcb);
  AG_PASS_ERROR();
%endif
}

