/* Input. AG_CODE(n) is the code n places after the first one that is not consumed. */

%if POINTER_INPUT
#define AG_CODE_AT(place) (($codeType) (INPUT_CODE((*(place)))))
#define AG_CODE(index) AG_CODE_AT((PCB).pointer + (index))
%else
#define AG_CODE(index) ((PCB).ag_codes[index])

%function static void ag_hold_input(PCB_DECL) {
  (PCB).ag_codes[(PCB).ag_held] = (PCB).input_code;
%if INPUT_VALUES
  (PCB).ag_values[(PCB).ag_held] = (PCB).input_value;
%endif
%if CONTEXTS
  (PCB).ag_contexts[(PCB).ag_held] = (PCB).input_context;
%endif
  (PCB).ag_held++;
}
%if EVENT_DRIVEN

/* In place of a look-ahead: more input is needed to tell. */
#define AG_UNDECIDED (-1)
%else

%function static void ag_read_input(PCB_DECL) {
  GET_INPUT;
  ag_hold_input($pcb);
}
%endif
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

%if KEYWORDS
%if KEYWORD_BOUNDARIES
/* Whether a code would continue a keyword's word, so that the keyword does not match. */
%function static int ag_continues_word(int ag_alphabet, $codeType ag_code) {
  switch (ag_alphabet) {
%insert alphabetCases
  }
  return 0;
}

#define AG_ALPHABET(keyword) ag_keyword_alphabet[(keyword) - AG_FIRST_KEYWORD]
%if !POINTER_INPUT
#define AG_LOOKS_FURTHER(edge, keyword) ((edge) || AG_ALPHABET(keyword))
%endif

%elif !POINTER_INPUT
#define AG_LOOKS_FURTHER(edge, keyword) (edge)

%endif
/* A quick test that spares most searches: each state has a bit for each of its keywords' initials. */
#define AG_MAY_START_KEYWORD(state, code) \
  (((unsigned long) ag_initials[state] >> ag_initial_bit[(CONVERT_CASE(code)) & 255]) & 1)

/* Finds the longest of a state's keywords that the input starts with. Returns 0 if there is none. */
%function static int ag_match_keyword(PCB_DECL, int ag_state) {
  long ag_edge = ag_trie_root[ag_state];
  int ag_found = 0, ag_index = 0;
  while (ag_edge) {
    $codeType ag_code = AG_CODE(ag_index);
    int ag_token;
    ag_code = CONVERT_CASE(ag_code);
    while (($codeType) ag_edge_code[ag_edge] != ag_code) {
      if (ag_edge_is_last[ag_edge++]) return ag_found;
    }
    ag_index++;
    ag_token = ag_edge_token[ag_edge];
    ag_edge = ag_edge_next[ag_edge];
%if EVENT_DRIVEN
    if (ag_index == (PCB).ag_held && AG_LOOKS_FURTHER(ag_edge, ag_token)) return AG_UNDECIDED;
%elif !POINTER_INPUT
    if (ag_index == (PCB).ag_held && AG_LOOKS_FURTHER(ag_edge, ag_token)) ag_read_input($pcb);
%endif
    if (!ag_token) continue;
%if KEYWORD_BOUNDARIES
    if (AG_ALPHABET(ag_token) && ag_continues_word(AG_ALPHABET(ag_token), AG_CODE(ag_index))) continue;
%endif
    ag_found = ag_token;
  }
  return ag_found;
}

#define AG_WIDTH(token) ((token) >= AG_FIRST_KEYWORD ? (int) ag_keyword_length[(token) - AG_FIRST_KEYWORD] : 1)

%else
#define AG_WIDTH(token) 1

%endif
%if !POINTER_INPUT || RECOVERY || BACKTRACK && KEYWORDS
/* Finds the look-ahead for a state: one of the keywords that it knows, or else a single code. */
%function static int ag_look_ahead(PCB_DECL, int ag_state) {
  $codeType ag_code;
  int ag_token;
%if EVENT_DRIVEN
  if (!(PCB).ag_held) return AG_UNDECIDED;
%elif !POINTER_INPUT
  if (!(PCB).ag_held) ag_read_input($pcb);
%endif
  ag_code = AG_CODE(0);
  ag_token = ag_classify(ag_code);
%if KEYWORDS
  if (AG_MAY_START_KEYWORD(ag_state, ag_code)) {
    int ag_keyword = ag_match_keyword($pcb, ag_state);
%if EVENT_DRIVEN
    if (ag_keyword == AG_UNDECIDED) return AG_UNDECIDED;
%endif
    if (ag_keyword) ag_token = ag_keyword;
  }
%else
  (void) ag_state;
%endif
%if POINTER_INPUT
  (PCB).la_ptr = (PCB).pointer + AG_WIDTH(ag_token);
%endif
  (PCB).token_number = ($p_token_type) ag_token;
  return ag_token;
}

%endif
%if LINES_AND_COLUMNS
/* The column after a code. Columns are unsigned here, so that endless input only wraps them around. */
#define AG_NEXT_COLUMN(code, column) ((code) > '\r' ? (column) + 1 : ag_column_after_control($pcb, code, column))

%function static unsigned ag_column_after_control(PCB_DECL, $codeType ag_code, unsigned ag_column) {
  if (ag_code == '\t') return ag_column + (unsigned) (TAB_SPACING) - (ag_column - 1) % (unsigned) (TAB_SPACING);
  if (ag_code != '\n') return ag_code == '\r' || ag_code == '\f' ? ag_column : ag_column + 1;
  (PCB).line = (int) ((unsigned) (PCB).line + 1);
  return 1;
}

%endif
/* Consumes one code. */
%function static void ag_consume(PCB_DECL) {
%if !POINTER_INPUT
  int ag_index;
%endif
%if LINES_AND_COLUMNS
  $codeType ag_code = AG_CODE(0);
  (PCB).column = (int) AG_NEXT_COLUMN(ag_code, (unsigned) (PCB).column);
%endif
%if POINTER_INPUT
  (PCB).pointer++;
%else
  (PCB).ag_held--;
  for (ag_index = 0; ag_index < (PCB).ag_held && ag_index + 1 < $heldSize; ag_index++) {
    (PCB).ag_codes[ag_index] = (PCB).ag_codes[ag_index + 1];
%if INPUT_VALUES
    (PCB).ag_values[ag_index] = (PCB).ag_values[ag_index + 1];
%endif
%if CONTEXTS
    (PCB).ag_contexts[ag_index] = (PCB).ag_contexts[ag_index + 1];
%endif
  }
%endif
}

%if CONTEXTS
/* Records the context of the first code that is not consumed, at ssx. */
%function static void ag_capture_context(PCB_DECL) {
%if POINTER_INPUT
  GET_CONTEXT;
%else
  /* Matching a keyword may have read further. */
  $contextType ag_latest = (PCB).input_context;
  if ((PCB).ag_held) (PCB).input_context = (PCB).ag_contexts[0];
  GET_CONTEXT;
  if ((PCB).ag_held > 1) (PCB).input_context = ag_latest;
%endif
}

%endif
