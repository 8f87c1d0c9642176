/* What recovery from a syntax error needs of a scanner. It drops whole tokens. */

#define AG_AT_END() AG_IS_END((PCB).ag_start ? (PCB).ag_start : (PCB).pointer)

%function static void ag_drop_input(PCB_DECL) {
  if ((PCB).pointer == (PCB).ag_counted) {
    ag_identify($pcb);
    if (AG_AT_END()) (PCB).exit_flag = AG_SYNTAX_ERROR_CODE;
    else ag_point_at($pcb, (PCB).la_ptr);
    (PCB).ag_start = 0;
  } else {
    ag_follow_pointer($pcb);
  }
}

%if RECOVERY
/* Reads a token for a state that stands at a stack index. Returns 0 if no candidate matches. */
%function static int ag_read_for(PCB_DECL, int ag_ssx, int ag_state) {
  if ((PCB).pointer != (PCB).ag_counted) ag_follow_pointer($pcb);
  if (!(PCB).ag_start) (PCB).ag_start = (PCB).pointer;
  AG_MARK(ag_ssx, ag_state);
  ag_read_token($pcb);
  return (int) (PCB).token_number;
}

%endif
%if ERROR_TOKEN
%function static int ag_fits_here(PCB_DECL) {
  return ag_read_for($pcb, (PCB).ssx, (PCB).sn) || AG_ACCEPTS((PCB).sn, 0);
}

%elif AUTO_RESYNCH
/* Whether a token could be shifted if a state stood above a stack index. */
%function static int ag_fits(PCB_DECL, int ag_ssx, int ag_state) {
  int ag_token;
  if (ag_ssx == (PCB).ssx) (PCB).ss[ag_ssx] = (PCB).sn;
%if RULE_TEXTS
  if (ag_ssx == (PCB).ssx) (PCB).ag_starts[ag_ssx] = (PCB).pointer;
%endif
  ag_token = ag_read_for($pcb, ag_ssx + 1, ag_state);
  return ag_token && ag_token != AG_END_TOKEN;
}

%else
/* After an error the pointer stays at the token, unless SYNTAX_ERROR has cleared the flag to go on. */
#define AG_PASS_ERROR() if (!(PCB).exit_flag) ag_drop_input($pcb)

%endif
