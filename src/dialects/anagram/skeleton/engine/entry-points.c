/* Entry points. */

%function void init_$p($p_pcb_type *ag_block) {
%insert takeBlock
  (PCB).ss[0] = (PCB).sn = (PCB).ssx = 0;
  (PCB).exit_flag = AG_RUNNING_CODE;
  (PCB).token_number = (PCB).reduction_token = ($p_token_type) 0;
%if LINES_AND_COLUMNS
  (PCB).line = FIRST_LINE;
  (PCB).column = FIRST_COLUMN;
%endif
%if SCANNER
  (PCB).limit = 0;
  ag_follow_pointer($pcb);
%if RULE_TEXTS
  (void) ag_rule_text;
%endif
%elif POINTER_INPUT
  (PCB).la_ptr = (PCB).pointer;
%else
  (PCB).ag_held = 0;
%endif
  AG_COMMIT();
%if EXPECTED_TOKENS
  AG_MARK(-1, 0);
  memset((PCB).ag_is_expected, 0, sizeof (PCB).ag_is_expected);
%endif
%if RECOVERY
  (PCB).ag_phase = AG_PARSING;
  (PCB).ag_stalled = 0;
%endif
%if AUTO_RESYNCH
  (PCB).ag_muted = 0;
%endif
%if CHOICES
  (PCB).ag_rule = 0;
%endif
%if WRAPPERS
  (PCB).ag_release_all();
%endif
%if COVERAGE
  $p_read_counts();
%endif
%if EVENT_DRIVEN
  ag_run_and_finish($pcb);
%endif
}

%function void $p($p_pcb_type *ag_block) {
%insert takeBlock
%if EVENT_DRIVEN
  /* Input is left over if the caller has cleared exit_flag to go on. */
  if (!(PCB).exit_flag && (PCB).ag_held == $heldSize) ag_run_and_finish($pcb);
  if ((PCB).exit_flag || (PCB).ag_held == $heldSize) return;
  ag_hold_input($pcb);
%elif RESUMABLE
%if WRAPPERS
  if ((PCB).ssx == 0) (PCB).ag_release_all();
%endif
  (PCB).exit_flag = AG_RUNNING_CODE;
%else
  init_$p($pcb);
%endif
  ag_run_and_finish($pcb);
}
%if SCANNER

%function void $p_parse_text($p_pcb_type *ag_block, ${const}char *ag_bytes, size_t ag_length) {
%insert takeBlock
  /* The parser never writes to the text. */
  ${const}char *ag_start = ag_bytes ? ag_bytes : "";
  memcpy(&(PCB).pointer, &ag_start, sizeof ag_start);
  init_$p($pcb);
  (PCB).limit = (PCB).pointer + ag_length;
  ag_run_and_finish($pcb);
}
%endif
%if GOAL_VALUE

%if GOAL_IS_WRAPPER
/* The value of a parse that failed, for a class that has a default constructor or one that has none. */
template <class AG_T> static auto ag_no_value(int) -> decltype(AG_T()) { return AG_T(); }
template <class AG_T> static AG_T ag_no_value(long) { abort(); }

%endif
%function $goalType $p_value($p_pcb_type *ag_block) {
%insert takeBlock
%if GOAL_IS_WRAPPER
  if (!(PCB).ag_holds[AG_GOAL_INDEX]) return ag_no_value<$goalType >(0);
%endif
  return $goalValue;
}
%endif
%if MAIN_PROGRAM

%function int main(void) {
%if REENTRANT
  static $p_pcb_type $p_pcb;
%endif
%if SCANNER
  char *ag_bytes = 0;
  size_t ag_length = 0, ag_room = 0;
  while (ag_length == ag_room) {
    char *ag_more = (char *) realloc(ag_bytes, ag_room = 2 * ag_room + 4096);
    if (ag_more) ag_length += fread((ag_bytes = ag_more) + ag_length, 1, ag_room - ag_length, stdin);
    if (ag_more && !ferror(stdin)) continue;
    perror("standard input");
    free(ag_bytes);
    return EXIT_FAILURE;
  }
  $p_parse_text($mainBlock, ag_bytes, ag_length);
  free(ag_bytes);
%else
%if RESUMABLE
  init_$p($mainBlock);
%endif
  $p($mainBlock);
%endif
%if RECOVERY
  /* A parse that has recovered ends in success, but leaves its last message. */
  if ($p_pcb.error_message) return EXIT_FAILURE;
%endif
  return $p_pcb.exit_flag == AG_SUCCESS_CODE ? EXIT_SUCCESS : EXIT_FAILURE;
}
%endif
