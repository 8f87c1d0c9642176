/* Reductions that do more than pop the stack. */

%if CHOICES
%function static int ag_may_reduce_to(PCB_DECL, int ag_token) {
  long ag_first = ag_first_head[(PCB).ag_rule], ag_end = ag_first_head[(PCB).ag_rule + 1], ag_index;
  for (ag_index = ag_first; ag_index < ag_end; ag_index++) {
    if ((int) ag_heads[ag_index] == ag_token) return ag_end - ag_first == 1 || AG_GOTO((PCB).sn, ag_token);
  }
  return 0;
}

%function static int ag_change_reduction($p_pcb_type *ag_block, int ag_token) {
%insert takeBlock
  if (!ag_may_reduce_to($pcb, ag_token)) return 0;
  (PCB).reduction_token = ($p_token_type) ag_token;
  return 1;
}

%endif
%if REDUCTION_CHOICES
%function int $p_reduction_choices($p_pcb_type *ag_block, int *ag_tokens) {
%insert takeBlock
  int ag_count = 0;
  long ag_index;
  for (ag_index = ag_first_head[(PCB).ag_rule]; ag_index < (long) ag_first_head[(PCB).ag_rule + 1]; ag_index++) {
    if (ag_may_reduce_to($pcb, (int) ag_heads[ag_index])) ag_tokens[ag_count++] = (int) ag_heads[ag_index];
  }
  return ag_count;
}

%endif
%if WRAPPERS
%function static void ag_release_range(PCB_DECL, int ag_start, int ag_end) {
  while (ag_end > ag_start) (PCB).ag_release(--ag_end);
}

/* Destroys the objects among a rule's elements. */
#define AG_RELEASE(start, end) ag_release_range($pcb, ag_first + (start), ag_first + (end))

%endif
%if CHOICES
%function static void ag_choose_first_token(PCB_DECL) {
  long ag_head = ag_first_head[(PCB).ag_rule], ag_end = ag_first_head[(PCB).ag_rule + 1];
  while (ag_head < ag_end && !ag_change_reduction($pcb, (int) ag_heads[ag_head])) ag_head++;
}

%endif
/* Puts ssx at a rule's first element, makes sn the state before it, and sets the token that it reduces to.
   Each case gives these as constants, so that the processor can run ahead without waiting for tables. */
#define AG_POP(length) ((PCB).ssx = ag_first -= (length), (PCB).sn = (PCB).ss[ag_first])
%if CHOICES
#define AG_REDUCE(length, token) (AG_POP(length), ag_choose_first_token($pcb))
%else
#define AG_REDUCE(length, token) (AG_POP(length), (PCB).reduction_token = ($p_token_type) (ag_token = (token)))
%endif
#define AG_ELEMENT(index) (PCB).vs[ag_first + (index)]

/* Pops a rule's elements and runs its procedure. Returns the token that the rule reduces to. */
%function static long ag_perform(PCB_DECL, int ag_rule) {
  int ag_first = (PCB).ssx;
%if CHOICES
  (PCB).ag_rule = ag_rule;
%else
  long ag_token;
%endif
%if AUTO_RESYNCH
  /* Resynchronization passes over rules, so the values on the stack cannot be trusted after it. */
  switch ((PCB).ag_muted ? 0 : ag_rule) {
%else
  switch (ag_rule) {
%endif
%insert cases
  default:
    AG_REDUCE(ag_rule_length[ag_rule], ag_rule_token[ag_rule]);
%if AUTO_RESYNCH && WRAPPERS
    if ((PCB).ag_muted) AG_RELEASE(0, ag_rule_length[ag_rule]);
%endif
    break;
  }
%if CHOICES
  return (long) (PCB).reduction_token;
%else
  return ag_token;
%endif
}

