/* Table look-up. The macros widen their arguments, since old-style functions do not. */

#define AG_ACTION(state, token) ag_action_on((long) (state), (long) (token))
#define AG_GOTO(state, token) ag_goto_on((long) (state), (long) (token))
%if RECOVERY
#define AG_ACCEPTS(state, token) ag_accepts((long) (state), (long) (token))
%endif

%if ACCEPT_SETS
/* Whether a state has an action of its own on a look-ahead that was found for it. */
%function static int ag_accepts(long ag_state, long ag_token) {
%if KEYWORDS
  if (ag_token >= AG_FIRST_KEYWORD) return 1;
%endif
  return (ag_accepted_bits[ag_accepted[ag_state] + (ag_token >> 3)] >> (ag_token & 7)) & 1;
}

%endif
%if DENSE
%function static long ag_action_on(long ag_state, long ag_token) {
  return (ag_matrix + ag_row_start[ag_token])[ag_state];
}

%function static long ag_goto_on(long ag_state, long ag_token) {
  return AG_ACTION(ag_state, ag_token);
}
%else
%function static long ag_action_on(long ag_state, long ag_token) {
  long ag_slot = ag_action_base[ag_state] + ag_token;
  if (ag_check[ag_slot] != ag_token) ag_slot = ag_template_base[ag_state] + ag_token;
  if (ag_check[ag_slot] == ag_token && ag_entry[ag_slot]) return ag_entry[ag_slot];
%if GUARDS
  if (ag_guarded[ag_state] && !ag_accepts(ag_state, ag_token)) return AG_ERROR;
%endif
  return ag_default_action[ag_state];
}

%function static long ag_goto_on(long ag_state, long ag_token) {
  long ag_column = ag_token - AG_TERMINALS;
  long ag_slot = ag_goto_base[ag_state] + ag_column;
  return ag_check[ag_slot] == ag_column ? ag_entry[ag_slot] : ag_default_goto[ag_column];
}
%endif

/* The terminal for an input code. No state accepts terminal 0. */
%function static int ag_classify($codeType ag_code) {
%if CODE_RANGES
  int ag_low = 0, ag_high = (int) (sizeof ag_range_start / sizeof *ag_range_start);
  if (ag_code < ($codeType) ag_range_start[0]) return 0;
  while (ag_high - ag_low > 1) {
    int ag_middle = ag_low + (ag_high - ag_low) / 2;
    if (($codeType) ag_range_start[ag_middle] <= ag_code) ag_low = ag_middle;
    else ag_high = ag_middle;
  }
  return ag_range_token[ag_low];
%else
%if TEST_RANGE
  if (ag_code < AG_LOWEST_CODE || ag_code > AG_HIGHEST_CODE) return 0;
%endif
  return ag_token_of_code[ag_code - AG_LOWEST_CODE];
%endif
}

