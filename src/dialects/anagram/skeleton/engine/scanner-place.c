/* The parser's place. Entry i of the stacks is a token's value and the state before that token; the
   current state, sn, is not on the stack. The engine keeps its place in a local, which stays in registers
   since every function that takes it is inlined, and stores it whenever other code is to run. */

typedef struct {
  long ag_ssx, ag_sn, ag_token;
  /* The end of the last token that was shifted. */
  ag_cursor ag_next;
  /* The look-ahead's text. It has no start until it is read, and is then kept until it is shifted. */
  ag_cursor ag_start;
  ag_cursor ag_end;
} ag_place;

%function static AG_INLINE void ag_store_place(PCB_DECL, ag_place *ag_at) {
  ag_point_at($pcb, ag_at->ag_next);
  (PCB).ssx = (int) ag_at->ag_ssx;
  (PCB).sn = (int) ag_at->ag_sn;
  (PCB).token_number = ($p_token_type) ag_at->ag_token;
  (PCB).ag_start = ag_at->ag_start;
  (PCB).la_ptr = ag_at->ag_end;
}

%function static AG_INLINE void ag_load_place(PCB_DECL, ag_place *ag_at) {
  if ((PCB).pointer != (PCB).ag_counted) ag_follow_pointer($pcb);
  ag_at->ag_ssx = (PCB).ssx;
  ag_at->ag_sn = (PCB).sn;
  ag_at->ag_token = (long) (PCB).token_number;
  ag_at->ag_next = (PCB).pointer;
  ag_at->ag_start = (PCB).ag_start;
  ag_at->ag_end = (PCB).la_ptr;
}

%if FIRST_STEPS
#define AG_FIRST_STEP(state, column) (ag_first_step + (column) * AG_STATES)[state]
%elif EMPTY_TOKENS || ADJACENT_TOKENS
#define AG_FIRST_STEP(state, column) ag_transition[ag_quick_row[state] + (column)]
%else
#define AG_FIRST_STEP(state, column) ag_transition[ag_start_row[state] + (column)]
%endif

/* Runs the automaton past disregarded text and a token, and returns what its table says the token is. The offset counts
   up to zero at the limit, so that the test for the end is next to free. With no limit it counts up from zero. */
%function static AG_INLINE long ag_scan(PCB_DECL, ag_place *ag_at) {
  ag_cursor ag_base = (PCB).limit;
  ptrdiff_t ag_offset = 0;
  unsigned long ag_row;
  ag_at->ag_start = ag_at->ag_next;
  if (!ag_base) ag_base = ag_at->ag_next;
  else if ((ag_offset = ag_at->ag_next - ag_base) == 0) return AG_ASK;
  do {
    while (AG_BLANKS_ARE_SKIPPED && ag_base[ag_offset] == ' ') {
      if (++ag_offset == 0) return AG_ASK;
    }
    ag_at->ag_start = ag_base + ag_offset;
    ag_row = AG_FIRST_STEP(ag_at->ag_sn, ag_class[AG_BYTE(ag_base + ag_offset)]);
    for (;;) {
      while (ag_row < AG_FIRST_FINAL) {
        /* While the state stays the same, no step waits for the one before. */
        ${const}ag_entry_type *ag_cells = ag_transition + ag_row;
        unsigned long ag_same = ag_row;
        do {
          if (++ag_offset == 0) return AG_ASK;
          ag_row = ag_cells[ag_class[AG_BYTE(ag_base + ag_offset)]];
        } while (ag_row == ag_same);
      }
      if (ag_row < AG_NOTE) break;
%if LINES_AND_COLUMNS
      ag_note($pcb, ag_base + ag_offset);
%endif
      ag_row -= AG_NOTE;
    }
    if (ag_row < AG_STOP) {
      ag_row = ag_transition[ag_row + 1];
      if (++ag_offset == 0) return AG_ASK;
    }
  } while (ag_row == AG_STOP + AG_SKIP);
  ag_at->ag_end = ag_base + ag_offset;
  return (long) (ag_row - AG_STOP);
}

/* Leaves the token to ag_read_token, or to the procedure of the one pattern that it can be. Returns whether to go on. */
%function static AG_INLINE int ag_ask(PCB_DECL, ag_place *ag_at, long ag_stop_code) {
  (PCB).ssx = (int) ag_at->ag_ssx;
  (PCB).sn = (int) ag_at->ag_sn;
  (PCB).ag_start = ag_at->ag_start;
%if TOKEN_PROCEDURES
  if (ag_stop_code >= AG_FIRST_RUN && ag_take_match($pcb, ag_stop_code - AG_FIRST_RUN, ag_at->ag_end)) {
    (PCB).token_number = ($p_token_type) ag_pattern_token[ag_stop_code - AG_FIRST_RUN];
    if ((PCB).la_ptr != ag_at->ag_end) ag_note_token($pcb);
  } else {
    ag_read_token($pcb);
  }
%else
  (void) ag_stop_code;
  ag_read_token($pcb);
%endif
  ag_at->ag_token = (long) (PCB).token_number;
  ag_at->ag_start = (PCB).ag_start;
  ag_at->ag_end = (PCB).la_ptr;
  return !(PCB).exit_flag;
}

/* Reads the look-ahead, unless it has been read. Returns 0 if a token's procedure has ended the parse. */
%function static AG_INLINE int ag_find_token(PCB_DECL, ag_place *ag_at) {
  long ag_token;
%if RULE_TEXTS
  long ag_index;
%endif
  if (ag_at->ag_start) return 1;
  AG_MARK(ag_at->ag_ssx, ag_at->ag_sn);
  ag_token = ag_scan($pcb, ag_at);
%if WORDS
  if (ag_token == AG_WORD) {
    ag_token = ag_find_word($pcb, ag_at->ag_start, ag_at->ag_end, 1);
    ag_token = !ag_token ? AG_NO_KEYWORD : ag_is_reserved[ag_token] ? ag_token : AG_ASK;
  }
%endif
  ag_at->ag_token = ag_token;
  if (ag_token >= AG_ASK && !ag_ask($pcb, ag_at, ag_token)) return 0;
%if RULE_TEXTS
  for (ag_index = ag_at->ag_ssx; ag_index > 0 && !(PCB).ag_starts[ag_index - 1]; ag_index--) {
    (PCB).ag_starts[ag_index - 1] = ag_at->ag_start;
  }
%endif
  return 1;
}

/* Consumes the look-ahead. */
%function static AG_INLINE void ag_take_token(PCB_DECL, ag_place *ag_at) {
%if RECOVERY
  /* An empty token is no headway. */
  if (ag_at->ag_end != ag_at->ag_start) (PCB).ag_stalled = 0;
%if TOKEN_PROCEDURES
  (PCB).ag_ran_at = 0;
%endif
%elif REENTRANT
  (void) PCB_POINTER;
%endif
  ag_at->ag_next = ag_at->ag_end;
  ag_at->ag_start = 0;
}

/* Starts a stack entry: records the current state, and where the look-ahead starts. */
%function static AG_INLINE void ag_open_entry(PCB_DECL, ag_place *ag_at) {
%if CONTEXTS
  ag_store_place($pcb, ag_at);
  if (ag_at->ag_start) ag_point_at($pcb, ag_at->ag_start);
  GET_CONTEXT;
%endif
  (PCB).ss[ag_at->ag_ssx] = (int) ag_at->ag_sn;
%if RULE_TEXTS
  (PCB).ag_starts[ag_at->ag_ssx] = ag_at->ag_start;
%endif
}

%if TOKEN_VALUES
/* Gives the new entry the look-ahead's value, if any rule reads it. */
%function static AG_INLINE void ag_store_value(PCB_DECL, ag_place *ag_at) {
  switch (ag_value_kind[ag_at->ag_token]) {
%insert valueCases
  }
}

%endif
