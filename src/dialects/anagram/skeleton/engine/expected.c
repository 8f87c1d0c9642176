/* The message of a syntax error: what was expected, and what was found. */

#define AG_MOST_NAMED 6

/* Adds to the message what fits of some text. */
%function static void ag_say(PCB_DECL, ${const}char *ag_phrase) {
  size_t ag_length = strlen((PCB).ag_message);
  while (*ag_phrase && ag_length + 1 < sizeof (PCB).ag_message) (PCB).ag_message[ag_length++] = *ag_phrase++;
  (PCB).ag_message[ag_length] = 0;
}

/* Adds a code as it would stand between quotes. */
%function static void ag_say_code(PCB_DECL, long ag_code) {
  char ag_spelling[24];
  if (ag_code >= ' ' && ag_code <= '~') sprintf(ag_spelling, "%c", (int) ag_code);
  else if (ag_code >= '\a' && ag_code <= '\r') sprintf(ag_spelling, "\\%c", "abtnvfr"[ag_code - '\a']);
  else sprintf(ag_spelling, "\\x%02lx", (unsigned long) ag_code);
  ag_say($pcb, ag_spelling);
}

%if SCANNER
#define AG_MOST_QUOTED 30

%function static void ag_quote(PCB_DECL, ag_cursor ag_end) {
  ag_cursor ag_at = (PCB).ag_start;
  ag_say($pcb, "'");
  while (ag_at < ag_end && ag_at - (PCB).ag_start < AG_MOST_QUOTED) {
%if UTF8
    if (ag_code_at($pcb, ag_at) >= 0xA0) {
      char ag_character[5];
      memset(ag_character, 0, sizeof ag_character);
      memcpy(ag_character, ag_at, (size_t) AG_WIDTH_AT(ag_at));
      ag_say($pcb, ag_character);
      ag_at += AG_WIDTH_AT(ag_at);
      continue;
    }
%endif
    ag_say_code($pcb, (long) AG_BYTE(ag_at++));
  }
  ag_say($pcb, ag_at < ag_end ? "...'" : "'");
}

/* Describes text that began as a listed token, from one start of the automaton, and did not become one. Returns 0 if
   there is none, or if it is no longer than the token that was found. */
%function static int ag_say_unfinished(PCB_DECL, long ag_row) {
  ag_cursor ag_at = (PCB).ag_start;
  long ag_next;
  while ((ag_next = AG_NEXT_ROW(ag_row, ag_at)) < AG_STOP) {
    ag_row = ag_next;
    ag_at += AG_WIDTH_AT(ag_at);
  }
  ag_row /= AG_COLUMNS;
  if (!ag_begun[ag_row] || ag_at <= ((PCB).token_number ? (PCB).la_ptr : (PCB).ag_start)) return 0;
  /* If the token had matched, its procedure refused it. */
  ag_say($pcb, ag_first_match[ag_row] == ag_first_match[ag_row + 1] ? "unfinished " : "invalid ");
  ag_say($pcb, ag_begun_names[ag_begun[ag_row]]);
  ag_say($pcb, " ");
  ag_quote($pcb, ag_at);
  return 1;
}

%function static void ag_say_found(PCB_DECL) {
  ${const}char *ag_name = $p_token_names[(PCB).token_number];
  if (AG_IS_END((PCB).ag_start)) {
    ag_say($pcb, "end of input");
  } else if (ag_say_unfinished($pcb, (long) ag_start_row[(PCB).ag_mark_sn]) || ag_say_unfinished($pcb, (long) AG_ANY_ROW)) {
    return;
%if UTF8
  } else if (ag_code_at($pcb, (PCB).ag_start) < 0) {
    ag_say($pcb, "malformed UTF-8 ");
    ag_quote($pcb, (PCB).la_ptr);
  } else if (!(PCB).token_number && AG_BYTE((PCB).ag_start) >= 0x80) {
    /* It may be invisible, or look like another. */
    char ag_number[24];
    sprintf(ag_number, " (U+%04lX)", (unsigned long) ag_code_at($pcb, (PCB).ag_start));
    ag_quote($pcb, (PCB).la_ptr);
    ag_say($pcb, ag_number);
%endif
  } else if (*ag_name == '"') {
    ag_say($pcb, ag_name);
  } else {
    if (*ag_name && ag_is_listed[(PCB).token_number]) {
      ag_say($pcb, ag_name);
      ag_say($pcb, " ");
    }
    ag_quote($pcb, (PCB).la_ptr);
  }
}
%else
%function static void ag_say_found(PCB_DECL) {
  ${const}char *ag_name = $p_token_names[(PCB).token_number];
  $codeType ag_code = AG_CODE(0);
  if ($isEndOfFile) {
    ag_say($pcb, "end of input");
  } else if (*ag_name == '"' || ag_is_listed[(PCB).token_number]) {
    ag_say($pcb, ag_name);
  } else {
    ag_say($pcb, "'");
    ag_say_code($pcb, (long) ag_code);
    ag_say($pcb, "'");
  }
}
%endif

/* Puts the first few of the names for what was expected in an array, and returns how many there are in all. A group
   is a terminal or a set of them, and a set stands for its members if all of them were expected. */
%function static int ag_name_expected(PCB_DECL, int *ag_named) {
  unsigned char ag_is_left[AG_TERMINALS];
  long ag_group, ag_index;
  int ag_count = 0;
  memcpy(ag_is_left, (PCB).ag_is_expected, sizeof ag_is_left);
  for (ag_group = 0; ag_group < AG_GROUPS; ag_group++) {
    long ag_first = ag_first_member[ag_group], ag_end = ag_first_member[ag_group + 1];
    for (ag_index = ag_first; ag_index < ag_end && ag_is_left[ag_members[ag_index]]; ag_index++) continue;
    if (ag_index < ag_end) continue;
    for (ag_index = ag_first; ag_index < ag_end; ag_index++) ag_is_left[ag_members[ag_index]] = 0;
    if (ag_count < AG_MOST_NAMED) ag_named[ag_count] = (int) ag_group_token[ag_group];
    ag_count++;
  }
  return ag_count;
}

%function static void ag_diagnose(PCB_DECL) {
  int ag_named[AG_MOST_NAMED], ag_count = ag_name_expected($pcb, ag_named), ag_index;
  if (ag_count > AG_MOST_NAMED && ag_wanted[(PCB).ag_mark_sn]) {
    ag_named[0] = (int) ag_wanted[(PCB).ag_mark_sn];
    ag_count = 1;
  }
  (PCB).error_message = (PCB).ag_message;
  (PCB).ag_message[0] = 0;
  ag_say($pcb, ag_count ? "Expected " : "Unexpected ");
  for (ag_index = 0; ag_index < ag_count && ag_index < AG_MOST_NAMED; ag_index++) {
    char ag_rest[32];
    int ag_is_cut = ag_index == AG_MOST_NAMED - 1 && ag_count > AG_MOST_NAMED;
    if (ag_index) ag_say($pcb, ag_is_cut || ag_index == ag_count - 1 ? " or " : ", ");
    sprintf(ag_rest, "%d more", ag_count - ag_index);
    ag_say($pcb, ag_is_cut ? ag_rest : $p_token_names[ag_named[ag_index]]);
  }
  if (ag_count) ag_say($pcb, ", found ");
  ag_say_found($pcb);
}

