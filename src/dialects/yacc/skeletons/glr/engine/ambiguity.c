%if PURE && LOCATIONS
/* The location of the first or last leaf under an edge, unless that end of it is empty. */
static const yym_location_type *yym_leaf_location(const yym_edge *yym_outer, int yym_wants_last, const yym_location_type *yym_otherwise) {
  while (yym_outer && !YYM_IS_EMPTY(yym_outer)) {
    yym_derivation *yym_used = yym_outer->yym_derivations;
    yym_edge **yym_child;
    if (!yym_used) return &yym_outer->yym_result->yym_location;
%if CYCLIC
    /* The oldest derivation of an edge never holds that edge. */
    while (yym_used->yym_next) yym_used = yym_used->yym_next;
%endif
    for (yym_outer = *(yym_child = YYM_CHILDREN(yym_used)); yym_wants_last && *yym_child; yym_child++)
      if (!YYM_IS_EMPTY(*yym_child)) yym_outer = *yym_child;
  }
  return yym_otherwise;
}

%endif
#if ${upper}DEBUG
/* Notes how many tokens the parser's stacks hold up to their top entry, which has just been pushed. */
static int yym_note_position(yym_graph_type *yym_graph, YYPTRDIFF_T yym_top) {
  int yym_symbol = yym_state_symbol[yym_graph->yym_stacks->yym_states[yym_top]];
  if (yym_top >= yym_graph->yym_position_room) {
    void *yym_block = YYMALLOC(YY_CAST(size_t, 2 * yym_top + 64) * sizeof yym_top);
    if (!yym_block) return 0;
    if (yym_graph->yym_positions) {
      memcpy(yym_block, yym_graph->yym_positions, YY_CAST(size_t, yym_top) * sizeof yym_top);
      YYFREE(yym_graph->yym_positions);
    }
    yym_graph->yym_positions = YY_CAST(YYPTRDIFF_T *, yym_block);
    yym_graph->yym_position_room = 2 * yym_top + 64;
  }
  if (yym_top > 0 && yym_symbol < YYNTOKENS)
    yym_graph->yym_position = yym_graph->yym_positions[yym_top - 1] + (yym_symbol != YYM_ERROR_SYMBOL);
  yym_graph->yym_positions[yym_top] = yym_graph->yym_position;
  return 1;
}
#define YYM_NOTE_POSITION() if (!yym_note_position(&yym_graph, yyssp - yym_stacks->yym_states)) YYNOMEM

/* One line of a tree. With a derivation, the lines for that follow. */
static void yym_print_edge(yym_edge *yym_printed, yym_derivation *yym_used, int yym_indent) {
  long yym_first = YY_CAST(long, yym_printed->yym_lower->yym_position) + 1, yym_last = YY_CAST(long, yym_printed->yym_position);
  YYFPRINTF(stderr, "%*s%s ", yym_indent, "", yysymbol_name(yym_state_symbol[yym_printed->yym_state]));
  if (yym_used) YYFPRINTF(stderr, "-> <Rule %d, ", yym_used->yym_rule);
  else YYFPRINTF(stderr, "<");
  if (yym_first > yym_last) YYFPRINTF(stderr, "empty>\n");
  else YYFPRINTF(stderr, "tokens %ld .. %ld>\n", yym_first, yym_last);
  if (yym_used) yym_printed->yym_cursor = YYM_CHILDREN(yym_used);
}

/* An edge that is being printed or replayed has a chosen derivation, and is not gone into again. */
static void yym_print_tree(yym_edge *yym_root, yym_derivation *yym_used) {
  yym_edge *yym_frame = yym_root;
  int yym_indent = 2;
  yym_print_edge(yym_root, yym_used, yym_indent);
  while (yym_frame != yym_root || *yym_frame->yym_cursor) {
    yym_edge *yym_child = *yym_frame->yym_cursor++;
    if (!yym_child) {
      yym_frame->yym_chosen = YY_NULLPTR;
      yym_frame = yym_frame->yym_next;
      yym_indent -= 2;
      continue;
    }
    yym_used = yym_child->yym_chosen ? YY_NULLPTR : yym_child->yym_derivations;
    yym_print_edge(yym_child, yym_used, yym_indent + 2);
    if (!yym_used) continue;
    yym_child->yym_chosen = yym_used;
    yym_child->yym_next = yym_frame;
    yym_frame = yym_child;
    yym_indent += 2;
  }
  YYFPRINTF(stderr, "\n");
}

static void yym_report_ambiguity(yym_graph_type *yym_graph) {
  YYFPRINTF(stderr, "Ambiguity detected.\nOption 1,\n");
  yym_print_tree(yym_graph->yym_frame, yym_graph->yym_frame->yym_chosen);
  if (!yym_graph->yym_rival) return;
  YYFPRINTF(stderr, "Option 2,\n");
  yym_print_tree(yym_graph->yym_frame, yym_graph->yym_rival);
}
#else
#define YYM_NOTE_POSITION() YY_USE(0)
#endif

