#if defined __GNUC__
#define AG_INLINE __inline__ __attribute__((__always_inline__))
#elif defined _MSC_VER && _MSC_VER >= 1200
#define AG_INLINE __forceinline
#else
#define AG_INLINE
#endif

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
%if SHORT_CUTS
  long ag_column = ag_column_of[ag_token - AG_TERMINALS];
%else
  long ag_column = ag_token - AG_TERMINALS;
%endif
  long ag_slot = ag_goto_base[ag_state] + ag_column;
  return ag_check[ag_slot] == ag_column ? ag_entry[ag_slot] : ag_default_goto[ag_column];
}
%endif

%if STACK_WALKS
#define AG_STATE_AT(index) ((index) == (PCB).ssx ? (PCB).sn : (PCB).ss[index])

%endif
%if EXPECTED_TOKENS
/* The next state that reads input marks the stack afresh. */
#define AG_UNMARK() ((PCB).ag_mark_ssx = -1)

%else
#define AG_UNMARK() ((void) 0)

%endif
%if AUTO_RESYNCH || EXPECTED_TOKENS
/* The elements that a reducing action pops, and the token that it makes of them. */
#define AG_LENGTH_OF(action) ((action) >= AG_FIRST_RENAME ? 1 : (int) ag_rule_length[(action) - AG_FIRST_REDUCE])
#define AG_TOKEN_OF(action) \
  ((action) >= AG_FIRST_RENAME ? (action) - AG_FIRST_RENAME : (int) ag_rule_token[(action) - AG_FIRST_REDUCE])

%endif
