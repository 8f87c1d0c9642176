/* The text: its characters, and the lines and columns of places in it. It ends at the limit if there is one, and
   otherwise at a zero byte. Nothing here reads past that. */

typedef $pointerType ag_cursor;

#define AG_BYTE(at) ((unsigned char) *(at))
#define AG_IS_END(at) ((PCB).limit ? (at) >= (PCB).limit : !*(at))

%if UTF8
/* The bytes of a character that is well formed. */
#define AG_WIDTH_AT(at) (AG_BYTE(at) < 0x80 ? 1 : AG_BYTE(at) < 0xE0 ? 2 : AG_BYTE(at) < 0xF0 ? 3 : 4)
%else
#define AG_WIDTH_AT(at) 1
%endif

/* The character at a place, or -1 if there is none. */
%function static long ag_code_at(PCB_DECL, ag_cursor ag_at) {
%if UTF8
  long ag_code;
  int ag_width, ag_index;
  if (AG_IS_END(ag_at)) return -1;
  ag_code = AG_BYTE(ag_at);
  if (ag_code < 0x80) return ag_code;
  if (ag_code < 0xC2 || ag_code > 0xF4) return -1;
  ag_width = AG_WIDTH_AT(ag_at);
  ag_code &= 0x7F >> ag_width;
  for (ag_index = 1; ag_index < ag_width; ag_index++) {
    if (AG_IS_END(ag_at + ag_index) || (AG_BYTE(ag_at + ag_index) & 0xC0) != 0x80) return -1;
    ag_code = ag_code << 6 | (AG_BYTE(ag_at + ag_index) & 0x3F);
  }
  /* A character has only its shortest form, and surrogates have none. */
  if (ag_code < (ag_width == 4 ? 0x10000L : ag_width == 3 ? 0x800L : 0x80L)) return -1;
  return ag_code > 0x10FFFFL || (ag_code >= 0xD800L && ag_code <= 0xDFFFL) ? -1 : ag_code;
%else
  return AG_IS_END(ag_at) ? -1 : AG_BYTE(ag_at);
%endif
}

/* The entry of ag_transition for the character at a place, without AG_NOTE. */
#define AG_NEXT_ROW(row, at) (ag_transition[(row) + ag_class_at($pcb, at)] % AG_NOTE)

/* The column of ag_transition for the character at a place. Where there is none, it is one that stops every token. */
%function static long ag_class_at(PCB_DECL, ag_cursor ag_at) {
  long ag_code = ag_code_at($pcb, ag_at);
%if UTF8
  if (ag_code >= 0x80) {
    size_t ag_low = 0, ag_high = sizeof ag_range_start / sizeof *ag_range_start;
    while (ag_high - ag_low > 1) {
      size_t ag_middle = (ag_low + ag_high) / 2;
      if ((long) ag_range_start[ag_middle] <= ag_code) ag_low = ag_middle;
      else ag_high = ag_middle;
    }
    return ag_range_class[ag_low];
  }
%endif
  return ag_code > 0 ? ag_class[ag_code] : ag_code ? 0 : AG_CLASS_OF_ZERO;
}

/* Whether a byte is a character that takes one column. */
%if UTF8
#define AG_IS_PLAIN(at) (AG_BYTE(at) > '\r' && AG_BYTE(at) < 0x80)
#define AG_TAKES_ROOM(at) ((AG_BYTE(at) & 0xC0) != 0x80)
%else
#define AG_IS_PLAIN(at) (AG_BYTE(at) > '\r')
#define AG_TAKES_ROOM(at) 1
%endif

/* Takes a line and a column from one place to another, forwards or back. No line starts before the origin. They are
   unsigned here, so that a vast text only wraps them around. */
%function static void ag_count(PCB_DECL, ag_cursor ag_origin, ag_cursor ag_from, ag_cursor ag_to, int *ag_line, int *ag_column) {
  unsigned ag_lines = (unsigned) *ag_line, ag_columns = (unsigned) *ag_column;
  int ag_is_lost = 0;
%if REENTRANT
  (void) PCB_POINTER;
%endif
  while (ag_from > ag_to) {
    ag_from--;
    ag_lines -= *ag_from == '\n';
    ag_columns -= AG_TAKES_ROOM(ag_from);
    ag_is_lost |= AG_BYTE(ag_from) <= '\r';
  }
  /* Going back over a tab or a line's end loses the column, which is then counted from the start of the line. */
  if (ag_is_lost) {
    while (ag_from > ag_origin && ag_from[-1] != '\n') ag_from--;
    ag_columns = ag_from > ag_origin ? 1 : (unsigned) (FIRST_COLUMN);
  }
  for (; ag_from < ag_to; ag_from++) {
    if (AG_IS_PLAIN(ag_from)) ag_columns++;
    else if (*ag_from == '\n') ag_lines++, ag_columns = 1;
    else if (*ag_from == '\t') ag_columns += (unsigned) (TAB_SPACING) - (ag_columns - 1) % (unsigned) (TAB_SPACING);
    else if (*ag_from != '\r' && *ag_from != '\f') ag_columns += AG_TAKES_ROOM(ag_from);
  }
  *ag_line = (int) ag_lines;
  *ag_column = (int) ag_columns;
}

%function void $p_locate($p_pcb_type *ag_block, ${const}char *ag_at, int *ag_line, int *ag_column) {
%insert takeBlock
  ag_cursor ag_to = (PCB).ag_whole + (ag_at - (${const}char *) (PCB).ag_whole);
  ag_count($pcb, (PCB).ag_whole, (PCB).ag_located, ag_to, &(PCB).ag_located_line, &(PCB).ag_located_column);
  (PCB).ag_located = ag_to;
  *ag_line = (PCB).ag_located_line;
  *ag_column = (PCB).ag_located_column;
}

%if LINES_AND_COLUMNS
/* The scanner counts no columns. It only notes each byte that is not plain, once, and line and column catch up from
   ag_counted when other code is to run. */
%function static AG_INLINE void ag_note(PCB_DECL, ag_cursor ag_at) {
  if (ag_at < (PCB).ag_plain_start) return;
  (PCB).ag_plain_start = ag_at + 1;
  if (*ag_at != '\n') return;
  (PCB).ag_line_start = ag_at + 1;
  (PCB).ag_uncounted_lines++;
}

%function static void ag_note_token(PCB_DECL) {
  ag_cursor ag_at;
  for (ag_at = (PCB).ag_start; ag_at < (PCB).la_ptr; ag_at++) {
    if (!AG_IS_PLAIN(ag_at)) ag_note($pcb, ag_at);
  }
}

/* Counts as far as is needed for the rest of the way to a place to be plain. */
%function static void ag_catch_up(PCB_DECL, ag_cursor ag_to) {
  unsigned ag_last_line = (unsigned) (PCB).line + (PCB).ag_uncounted_lines;
  if ((PCB).ag_counted < (PCB).ag_line_start && ag_to >= (PCB).ag_line_start) {
    (PCB).line = (int) ag_last_line;
    (PCB).column = 1;
    (PCB).ag_counted = (PCB).ag_line_start;
  }
  if ((PCB).ag_counted < (PCB).ag_plain_start || ag_to < (PCB).ag_plain_start) {
    if (ag_to > (PCB).ag_plain_start) ag_to = (PCB).ag_plain_start;
    ag_count($pcb, (PCB).ag_origin, (PCB).ag_counted, ag_to, &(PCB).line, &(PCB).column);
    (PCB).ag_counted = ag_to;
  }
  (PCB).ag_uncounted_lines = ag_last_line - (unsigned) (PCB).line;
}
%else
%function static void ag_note_token(PCB_DECL) {
%if REENTRANT
  (void) PCB_POINTER;
%endif
}
%endif

/* The engine sets the pointer only here. So if it differs from ag_counted, a procedure or the caller has moved it. */
%function static AG_INLINE void ag_point_at(PCB_DECL, ag_cursor ag_to) {
%if LINES_AND_COLUMNS
  if ((PCB).ag_counted < (PCB).ag_plain_start || ag_to < (PCB).ag_plain_start) ag_catch_up($pcb, ag_to);
  (PCB).column = (int) ((unsigned) (PCB).column + (unsigned) (ag_to - (PCB).ag_counted));
%endif
  (PCB).pointer = (PCB).ag_counted = ag_to;
}

/* Drops the look-ahead, and goes on from the pointer, which may be in another text. */
%function static void ag_follow_pointer(PCB_DECL) {
  (PCB).ag_origin = (PCB).ag_counted = (PCB).ag_line_start = (PCB).ag_plain_start = (PCB).la_ptr = (PCB).pointer;
  (PCB).ag_uncounted_lines = 0;
  (PCB).ag_start = 0;
%if RECOVERY && TOKEN_PROCEDURES
  (PCB).ag_ran_at = 0;
%endif
  if ((PCB).ssx || (PCB).sn) return;
  (PCB).ag_whole = (PCB).ag_located = (PCB).pointer;
  (PCB).ag_located_line = FIRST_LINE;
  (PCB).ag_located_column = FIRST_COLUMN;
}

%if RULE_TEXTS || TOKEN_PROCEDURES || TEXT_VALUES
%function static ag_text ag_text_between(ag_cursor ag_from, ag_cursor ag_to) {
  ag_text ag_result;
  ag_result.text = (${const}char *) ag_from;
  ag_result.length = (size_t) (ag_to - ag_from);
  return ag_result;
}

%endif
%if RULE_TEXTS
/* An entry that has no token starts at the token after it, or nowhere if that is not yet read. */
%function static ag_text ag_rule_text($p_pcb_type *ag_block) {
%insert takeBlock
  ag_cursor ag_start = (PCB).ag_starts[(PCB).ssx];
  return ag_text_between(ag_start && ag_start < (PCB).pointer ? ag_start : (PCB).pointer, (PCB).pointer);
}

%endif
