/* What recovery from a syntax error needs of the input. It drops one code at a time. */

%if RECOVERY
%function static int ag_is_end_of_file($codeType ag_code) {
  return $isEndOfFile;
}

#define AG_AT_END() ag_is_end_of_file(AG_CODE(0))

%function static void ag_drop_input(PCB_DECL) {
  if (AG_AT_END()) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
  else ag_consume($pcb);
}

%endif
%if ERROR_TOKEN
/* Whether the current state has an action of its own on the input. */
%function static int ag_fits_here(PCB_DECL) {
  int ag_token = ag_look_ahead($pcb, (PCB).sn);
%if EVENT_DRIVEN
  if (ag_token == AG_UNDECIDED) return AG_UNDECIDED;
%endif
  return AG_ACCEPTS((PCB).sn, ag_token) || AG_ACCEPTS((PCB).sn, 0);
}

%elif AUTO_RESYNCH
#define AG_TRIAL_DEPTH 16

/* Whether the input would be shifted if a state stood above a stack index. A state's own look-aheads
   are merged from all its contexts, so this follows the reductions, leaving the stack as it is. */
%function static int ag_fits(PCB_DECL, int ag_ssx, int ag_state) {
  int ag_trial[AG_TRIAL_DEPTH], ag_top = 0, ag_token = ag_look_ahead($pcb, ag_state);
  long ag_steps;
%if EVENT_DRIVEN
  if (ag_token == AG_UNDECIDED) return AG_UNDECIDED;
%endif
  if (!AG_ACCEPTS(ag_state, ag_token)) return 0;
  for (ag_steps = AG_STACK_SIZE + (long) AG_SYMBOLS; ag_steps > 0 && ag_top < AG_TRIAL_DEPTH; ag_steps--) {
    int ag_action = (int) ag_sole_action[ag_state];
    if (!ag_action) {
      ag_token = ag_look_ahead($pcb, ag_state);
%if EVENT_DRIVEN
      if (ag_token == AG_UNDECIDED) return AG_UNDECIDED;
%endif
      ag_action = (int) AG_ACTION(ag_state, ag_token);
    }
    if (ag_action <= AG_FIRST_REDUCE) return ag_action < AG_ERROR;
    ag_trial[ag_top] = ag_state;
    ag_top -= AG_LENGTH_OF(ag_action);
    if (ag_top < 0) {
      ag_ssx += ag_top + 1;
      ag_top = -1;
    }
    if (ag_ssx < 0) return 0;
    ag_state = (int) AG_GOTO(ag_top < 0 ? AG_STATE_AT(ag_ssx) : ag_trial[ag_top], AG_TOKEN_OF(ag_action));
    ag_top++;
  }
  return 1;
}

%elif POINTER_INPUT
#define AG_PASS_ERROR() ag_consume($pcb)

%else
#define AG_PASS_ERROR() if ((PCB).ag_held) ag_consume($pcb)

%endif
