/* The scanner, with all its rules. These functions read at ag_start, and leave la_ptr at the token's end. Most tokens
   never come here, since ag_find_token takes those that have no rival. */

/* The entry of the value stack, past the parser's own, that holds the look-ahead's value. */
#define AG_HELD AG_STACK_SIZE

%if WORDS
/* The keyword that some text is, if it is a word, or 0. Where a word's ends and length are enough to tell it from most
   others, only they are hashed. */
%function static AG_INLINE int ag_find_word(PCB_DECL, ag_cursor ag_start, ag_cursor ag_end, int ag_is_plain) {
  unsigned long ag_slot = 0;
  ag_cursor ag_at;
#define AG_CLASS(at) (ag_is_plain ? (long) ag_class[AG_BYTE(at)] : ag_class_at($pcb, at))
#define AG_STEP(at) ((at) += ag_is_plain ? 1 : AG_WIDTH_AT(at))
  if (AG_HASHES_ENDS) {
    ag_slot = (unsigned long) ((AG_CLASS(ag_start) * AG_WORD_HASH + AG_CLASS(ag_end - 1)) * AG_WORD_HASH) + (unsigned long) (ag_end - ag_start);
  } else {
    for (ag_at = ag_start; ag_at < ag_end; AG_STEP(ag_at)) ag_slot = ag_slot * AG_WORD_HASH + (unsigned long) AG_CLASS(ag_at);
  }
  for (; ag_word_slot[ag_slot % AG_WORD_SLOTS]; ag_slot++) {
    long ag_word = ag_word_slot[ag_slot % AG_WORD_SLOTS], ag_index = ag_word + 1;
    for (ag_at = ag_start; ag_at < ag_end && (long) ag_words[ag_index] == AG_CLASS(ag_at); AG_STEP(ag_at)) ag_index++;
    if (ag_at == ag_end && !ag_words[ag_index]) return (int) ag_words[ag_word];
  }
  return 0;
}

%function static int ag_word_until(PCB_DECL, ag_cursor ag_end) {
  return ag_find_word($pcb, (PCB).ag_start, ag_end, 0);
}

%endif
%if TOKEN_PROCEDURES
/* Runs the procedure of a pattern that has matched, which leaves any value at AG_HELD. Returns 0 if it refuses. */
%function static int ag_take_match(PCB_DECL, long ag_pattern, ag_cursor ag_end) {
%if RECOVERY
  /* Recovery reads the same text again and again. */
  if ((PCB).ag_ran_at == (PCB).ag_start && (PCB).ag_ran == ag_pattern) {
    (PCB).la_ptr = (PCB).ag_ran_to;
    return 1;
  }
%endif
  ag_point_at($pcb, (PCB).ag_start);
  (PCB).pointer = ag_end;
  (PCB).ag_token_text = ag_text_between((PCB).ag_start, ag_end);
  (PCB).ag_is_refused = 0;
  switch (ag_pattern) {
%insert tokenCases
  }
  (PCB).la_ptr = (PCB).limit && (PCB).pointer > (PCB).limit ? (PCB).limit : (PCB).pointer;
  (PCB).pointer = (PCB).ag_counted;
  if ((PCB).ag_is_refused && !(PCB).exit_flag) return 0;
%if RECOVERY
  (PCB).ag_ran = ag_pattern;
  (PCB).ag_ran_at = (PCB).ag_start;
  (PCB).ag_ran_to = (PCB).la_ptr;
%endif
  return 1;
}

%endif
%if EMPTY_TOKENS
/* The first of some of the empty tokens that is a candidate and does not refuse, or 0. */
%function static int ag_take_empty(PCB_DECL, int ag_index, int ag_end) {
  for (; ag_index < ag_end; ag_index++) {
    long ag_pattern = ag_empty_patterns[ag_index];
    int ag_token = (int) ag_pattern_token[ag_pattern];
    if (ag_can_shift($pcb, ag_token) && ag_take_match($pcb, ag_pattern, (PCB).ag_start)) return ag_token;
  }
  return 0;
}

%endif
/* The state of the longest match that ends before *ag_end, if that is given, or 0. Tokens that are out do not count. */
%function static long ag_longest_match(PCB_DECL, long ag_row, unsigned char *ag_is_out, ag_cursor *ag_end) {
  ag_cursor ag_at = (PCB).ag_start;
  ag_cursor ag_bound = *ag_end;
  long ag_found = 0;
  while ((ag_row = AG_NEXT_ROW(ag_row, ag_at)) < AG_STOP) {
    long ag_state = ag_row / AG_COLUMNS, ag_index = ag_first_match[ag_state];
    ag_at += AG_WIDTH_AT(ag_at);
    if (ag_at == ag_bound) break;
    while (ag_index < (long) ag_first_match[ag_state + 1] && ag_is_out[ag_pattern_token[ag_matches[ag_index]]]) ag_index++;
    if (ag_index == (long) ag_first_match[ag_state + 1]) continue;
    ag_found = ag_state;
    *ag_end = ag_at;
  }
  return ag_found;
}

/* Takes the best match among the candidates of the marked stack, or with ag_is_any among all terminals. Returns the
   terminal, AG_SKIP for disregarded text, or 0. */
%function static int ag_choose(PCB_DECL, int ag_is_any) {
  unsigned char ag_is_out[AG_WORD + 1];
  long ag_row = ag_is_any ? AG_ANY_ROW : ag_start_row[(PCB).ag_mark_sn], ag_state, ag_index;
  ag_cursor ag_end = 0;
  int ag_token;
%if EMPTY_TOKENS
  /* The empty tokens that head the list are tried once it is plain that no more text is skipped. */
  int ag_empty = 0, ag_leading = ag_is_any ? 0 : AG_LEADING_EMPTIES;
%endif
  memset(ag_is_out, 0, sizeof ag_is_out);
%if ADJACENT_TOKENS
  for (ag_index = 0; ag_index < (long) (sizeof ag_adjacent / sizeof *ag_adjacent); ag_index++) {
    if (ag_can_shift($pcb, (int) ag_adjacent[ag_index])) ag_is_out[AG_SKIP] = 1;
  }
%endif
  while ((ag_state = ag_longest_match($pcb, ag_row, ag_is_out, &ag_end)) != 0) {
    for (ag_index = ag_first_match[ag_state]; ag_index < (long) ag_first_match[ag_state + 1]; ag_index++) {
      ag_token = (int) ag_pattern_token[ag_matches[ag_index]];
      if (ag_is_out[ag_token]) continue;
%if WORDS
      if (ag_token == AG_WORD) {
        /* Only the longest match of the word token can be a keyword. */
        ag_is_out[AG_WORD] = 1;
        ag_token = ag_word_until($pcb, ag_end);
        if (!ag_token || (ag_is_any && !ag_is_reserved[ag_token])) continue;
      } else if (ag_token == AG_WORD_TOKEN && ag_is_reserved[ag_word_until($pcb, ag_end)]) {
        ag_is_out[ag_token] = 1;
        continue;
      }
%endif
      if (ag_token != AG_SKIP && !ag_is_any && !ag_can_shift($pcb, ag_token)) {
        ag_is_out[ag_token] = 1;
        continue;
      }
%if EMPTY_TOKENS
      if (ag_token != AG_SKIP && (ag_empty = ag_take_empty($pcb, 0, ag_leading)) != 0) return ag_empty;
      if (ag_token != AG_SKIP) ag_leading = 0;
%endif
      (PCB).la_ptr = ag_end;
%if TOKEN_PROCEDURES
      if (ag_has_procedure[ag_matches[ag_index]] && !ag_take_match($pcb, (long) ag_matches[ag_index], ag_end)) continue;
%endif
      return ag_token;
    }
  }
  ag_token = AG_IS_END((PCB).ag_start) && (ag_is_any || ag_can_shift($pcb, AG_END_TOKEN)) ? AG_END_TOKEN : 0;
%if EMPTY_TOKENS
  ag_empty = ag_take_empty($pcb, 0, ag_leading);
  if (!ag_empty && !ag_token && !ag_is_any) ag_empty = ag_take_empty($pcb, AG_LEADING_EMPTIES, AG_EMPTIES);
  if (ag_empty) return ag_empty;
%endif
  (PCB).la_ptr = (PCB).ag_start;
  return ag_token;
}

/* Skips disregarded text, and makes token_number the best candidate, or 0. */
%function static void ag_read_token(PCB_DECL) {
  int ag_token;
  for (;; (PCB).ag_start = (PCB).la_ptr) {
    ag_token = ag_choose($pcb, 0);
    ag_note_token($pcb);
    if (ag_token != AG_SKIP || (PCB).exit_flag) break;
  }
  (PCB).token_number = ($p_token_type) (ag_token == AG_SKIP ? 0 : ag_token);
}

/* Points at a token that does not fit. Text that no candidate matches is any terminal, or else one character. */
%function static void ag_identify(PCB_DECL) {
  if (!(PCB).ag_start) (PCB).ag_start = (PCB).pointer, (PCB).token_number = ($p_token_type) 0;
  if (!(PCB).token_number) (PCB).token_number = ($p_token_type) ag_choose($pcb, 1);
  if (!(PCB).token_number) (PCB).la_ptr += ag_code_at($pcb, (PCB).ag_start) < 0 ? 1 : AG_WIDTH_AT((PCB).ag_start);
  ag_note_token($pcb);
  ag_point_at($pcb, (PCB).ag_start);
}

#define AG_CODE(index) ag_code_at($pcb, (PCB).ag_start)

