/* Describing a syntax error. */

%if !EXPECTED_MESSAGE
/* Sets error_message. The format takes %s and %%, and what does not fit is cut off. */
%function static void ag_set_message(PCB_DECL, ${const}char *ag_format, ${const}char *ag_name) {
  char *ag_next = (PCB).ag_message, *ag_last = ag_next + sizeof (PCB).ag_message - 1;
  for (; *ag_format && ag_next < ag_last; ag_format++) {
    if (ag_format[0] == '%' && ag_format[1] == 's') {
      while (*ag_name && ag_next < ag_last) *ag_next++ = *ag_name++;
      ag_format++;
    } else {
      if (ag_format[0] == '%' && ag_format[1] == '%') ag_format++;
      *ag_next++ = *ag_format;
    }
  }
  *ag_next = 0;
  (PCB).error_message = (PCB).ag_message;
}

%endif
%if DIAGNOSE_ERRORS
%function static void ag_diagnose(PCB_DECL) {
%if CHARACTERS
  $codeType ag_code = AG_CODE(0);
%endif
  if (ag_missing_token[(PCB).sn]) {
    ag_set_message($pcb, MISSING_FORMAT, $p_token_names[ag_missing_token[(PCB).sn]]);
  } else if (*$p_token_names[(PCB).token_number]) {
    ag_set_message($pcb, UNEXPECTED_FORMAT, $p_token_names[(PCB).token_number]);
%if CHARACTERS
  } else if (ag_code >= ' ' && ag_code <= '~' && ag_code != '\\') {
    char ag_quoted[4];
    ag_quoted[0] = ag_quoted[2] = '\'';
    ag_quoted[1] = (char) ag_code;
    ag_quoted[3] = 0;
    ag_set_message($pcb, UNEXPECTED_FORMAT, ag_quoted);
%endif
  } else {
    ag_set_message($pcb, UNEXPECTED_FORMAT, UNNAMED_TOKEN);
  }
}

%endif
%if ERROR_FRAME
/* Takes the frame of the topmost state that has one, or else the goal. */
%function static void ag_find_error_frame(PCB_DECL) {
  int ag_index = (PCB).ssx, ag_state;
  while (ag_index > 0 && !ag_frame_token[AG_STATE_AT(ag_index)]) ag_index--;
  ag_state = AG_STATE_AT(ag_index);
  ag_index -= (int) ag_frame_depth[ag_state];
  (PCB).error_frame_token = ($p_token_type) (ag_frame_token[ag_state] ? ag_frame_token[ag_state] : AG_GOAL);
  (PCB).error_frame_ssx = ag_index > 0 ? ag_index : 0;
}

%endif
%if ERROR_TRACE
%function static void ag_write_error_trace(PCB_DECL) {
  FILE *ag_file = fopen(AG_TRACE_FILE_NAME, "w");
  int ag_index;
  if (!ag_file) return;
  fprintf(ag_file, "margana-trace 1\ngrammar $fingerprint\n");
%if LINES_AND_COLUMNS
  fprintf(ag_file, "position %d %d\n", (PCB).line, (PCB).column);
%endif
  for (ag_index = 1; ag_index <= (PCB).ssx; ag_index++) {
    fprintf(ag_file, "stack %s\n", ag_trace_name[ag_entered_on[AG_STATE_AT(ag_index)]]);
  }
  fprintf(ag_file, "input %ld %s\nend\n", (long) AG_CODE(0), ag_trace_name[(PCB).token_number]);
  fclose(ag_file);
}

%endif
%if BACKTRACK
/* Saves stack entries that an empty rule is about to overwrite, so that they can be put back. */
%function static void ag_save_for_undo(PCB_DECL, int ag_ssx) {
  while ((PCB).ag_undo_low > ag_ssx) {
    int ag_index = --(PCB).ag_undo_low;
    (PCB).ag_undo_ss[ag_index] = (PCB).ss[ag_index];
    memcpy(&(PCB).ag_undo_vs[ag_index], &(PCB).vs[ag_index], sizeof *(PCB).vs);
%if CONTEXTS
    (PCB).ag_undo_cs[ag_index] = (PCB).cs[ag_index];
%endif
  }
}

/* Undoes the reductions made since the last shift or procedure. */
%function static void ag_undo(PCB_DECL) {
  int ag_index;
  for (ag_index = (PCB).ag_undo_low; ag_index < (PCB).ag_undo_ssx; ag_index++) {
    (PCB).ss[ag_index] = (PCB).ag_undo_ss[ag_index];
    memcpy(&(PCB).vs[ag_index], &(PCB).ag_undo_vs[ag_index], sizeof *(PCB).vs);
%if CONTEXTS
    (PCB).cs[ag_index] = (PCB).ag_undo_cs[ag_index];
%endif
  }
  (PCB).ssx = (PCB).ag_undo_ssx;
  (PCB).sn = (PCB).ag_undo_sn;
%if KEYWORDS
  /* This state may know other keywords. It has looked before, so it needs no more input. */
  ag_look_ahead($pcb, (PCB).sn);
%endif
}

%endif
%function static void ag_report_error(PCB_DECL) {
%if EXPECTED_TOKENS
  ag_find_expected($pcb);
%endif
%if DIAGNOSE_ERRORS || EXPECTED_MESSAGE
  ag_diagnose($pcb);
%else
  ag_set_message($pcb, "Syntax Error", "");
%endif
%if ERROR_FRAME
  ag_find_error_frame($pcb);
%endif
%if ERROR_TRACE
  ag_write_error_trace($pcb);
%endif
  SYNTAX_ERROR;
}

