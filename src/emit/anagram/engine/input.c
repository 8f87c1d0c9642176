/* Input. AG_CODE(n) is the code n places after the first one that is not consumed. */

#if POINTER_INPUT
#define AG_CODE(index) ((int) (INPUT_CODE((*((PCB).pointer + (index))))))
#else
#define AG_CODE(index) ((PCB).ag_codes[index])

static void ag_hold_input(PCB_DECL) {
  (PCB).ag_codes[(PCB).ag_held] = (PCB).input_code;
#if INPUT_VALUES
  (PCB).ag_values[(PCB).ag_held] = (PCB).input_value;
#endif
#if CONTEXTS
  (PCB).ag_contexts[(PCB).ag_held] = (PCB).input_context;
#endif
  (PCB).ag_held++;
}
#if EVENT_DRIVEN

/* In place of a look-ahead: more input is needed to tell. */
#define AG_UNDECIDED (-1)
#else

static void ag_read_input(PCB_DECL) {
  GET_INPUT;
  ag_hold_input(PCB_POINTER);
}
#endif
#endif

#if KEYWORDS
#if KEYWORD_BOUNDARIES
/* Whether a code would continue a keyword's word, so that the keyword does not match. */
static int ag_continues_word(int ag_alphabet, int ag_code) {
  switch (ag_alphabet) {
$alphabetCases
  }
  return 0;
}

#define AG_ALPHABET(keyword) ag_keyword_alphabet[(keyword) - AG_FIRST_KEYWORD]
#if !POINTER_INPUT
#define AG_LOOKS_FURTHER(edge, keyword) ((edge) || AG_ALPHABET(keyword))
#endif

#elif !POINTER_INPUT
#define AG_LOOKS_FURTHER(edge, keyword) (edge)

#endif
/* Finds the longest keyword in a trie that the input starts with. Returns 0 if there is none. */
static int ag_match_keyword(PCB_DECL, long ag_edge, int *ag_length) {
  int ag_found = 0, ag_index = 0;
  while (ag_edge) {
    int ag_code = AG_CODE(ag_index), ag_token;
    ag_code = CONVERT_CASE(ag_code);
    while ((ag_edge_code[ag_edge] & 255) != ag_code) {
      if (ag_edge_code[ag_edge++] & AG_LAST_EDGE) return ag_found;
    }
    ag_index++;
    ag_token = ag_edge_token[ag_edge];
    ag_edge = ag_edge_next[ag_edge];
#if EVENT_DRIVEN
    if (ag_index == (PCB).ag_held && AG_LOOKS_FURTHER(ag_edge, ag_token)) return AG_UNDECIDED;
#elif !POINTER_INPUT
    if (ag_index == (PCB).ag_held && AG_LOOKS_FURTHER(ag_edge, ag_token)) ag_read_input(PCB_POINTER);
#endif
    if (!ag_token) continue;
#if KEYWORD_BOUNDARIES
    if (AG_ALPHABET(ag_token) && ag_continues_word(AG_ALPHABET(ag_token), AG_CODE(ag_index))) continue;
#endif
    ag_found = ag_token;
    *ag_length = ag_index;
  }
  return ag_found;
}

/* Finds the look-ahead for a state: one of the keywords that it knows, or else a single code. */
static int ag_look_ahead(PCB_DECL, int ag_state) {
  int ag_code, ag_token, ag_length = 1, ag_trie = ag_trie_of_state[ag_state];
#else
static int ag_look_ahead(PCB_DECL) {
  int ag_code, ag_token, ag_length = 1;
#endif
#if EVENT_DRIVEN
  if (!(PCB).ag_held) return AG_UNDECIDED;
#elif !POINTER_INPUT
  if (!(PCB).ag_held) ag_read_input(PCB_POINTER);
#endif
  ag_code = AG_CODE(0);
  ag_token = ag_classify(ag_code);
#if KEYWORDS
  ag_code = CONVERT_CASE(ag_code);
  if (ag_code >= 0 && ag_code < 256 && AG_HAS_BIT(ag_trie_initials + 32L * ag_trie, ag_code)) {
    int ag_keyword = ag_match_keyword(PCB_POINTER, (long) ag_trie_root[ag_trie], &ag_length);
#if EVENT_DRIVEN
    if (ag_keyword == AG_UNDECIDED) return AG_UNDECIDED;
#endif
    if (ag_keyword) ag_token = ag_keyword;
  }
#endif
#if POINTER_INPUT
  (PCB).la_ptr = (PCB).pointer + ag_length;
#else
  (PCB).ag_look_ahead_length = ag_length;
#endif
  (PCB).token_number = ($p_token_type) ag_token;
  return ag_token;
}

/* Consumes one code. */
static void ag_consume(PCB_DECL) {
#if !POINTER_INPUT
  int ag_index;
#endif
#if LINES_AND_COLUMNS
  /* Unsigned sums wrap around on endless input, where signed ones would be undefined. */
  int ag_code = AG_CODE(0);
  unsigned ag_column = (unsigned) (PCB).column;
  if (ag_code > '\r') {
    ag_column++;
  } else if (ag_code == '\n') {
    (PCB).line = (int) ((unsigned) (PCB).line + 1);
    ag_column = 1;
  } else if (ag_code == '\t') {
    ag_column += (unsigned) (TAB_SPACING) - (ag_column - 1) % (unsigned) (TAB_SPACING);
  } else if (ag_code != '\r' && ag_code != '\f') {
    ag_column++;
  }
  (PCB).column = (int) ag_column;
#endif
#if POINTER_INPUT
  (PCB).pointer++;
#else
  (PCB).ag_held--;
  for (ag_index = 0; ag_index < (PCB).ag_held && ag_index + 1 < $heldSize; ag_index++) {
    (PCB).ag_codes[ag_index] = (PCB).ag_codes[ag_index + 1];
#if INPUT_VALUES
    (PCB).ag_values[ag_index] = (PCB).ag_values[ag_index + 1];
#endif
#if CONTEXTS
    (PCB).ag_contexts[ag_index] = (PCB).ag_contexts[ag_index + 1];
#endif
  }
#endif
}

#if KEYWORDS
static void ag_consume_look_ahead(PCB_DECL) {
#if POINTER_INPUT
  do ag_consume(PCB_POINTER);
  while ((PCB).pointer < (PCB).la_ptr);
#else
  do ag_consume(PCB_POINTER);
  while (--(PCB).ag_look_ahead_length > 0);
#endif
}
#else
#define ag_consume_look_ahead ag_consume
#endif

#if CONTEXTS
/* Records the context of the first code that is not consumed, at a stack index. */
static void ag_capture_context(PCB_DECL, int ag_ssx) {
#if POINTER_INPUT
  (PCB).ssx = ag_ssx;
  GET_CONTEXT;
#else
  /* Matching a keyword may have read further. */
  $contextType ag_latest = (PCB).input_context;
  if ((PCB).ag_held) (PCB).input_context = (PCB).ag_contexts[0];
  (PCB).ssx = ag_ssx;
  GET_CONTEXT;
  if ((PCB).ag_held > 1) (PCB).input_context = ag_latest;
#endif
}

#endif
#if KEYWORDS
#define AG_LOOK_AHEAD(state) ag_look_ahead(PCB_POINTER, state)
#else
#define AG_LOOK_AHEAD(state) ag_look_ahead(PCB_POINTER)
#endif

