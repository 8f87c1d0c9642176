%if PREDICATES
static void yym_show(yym_graph_type *yym_graph, int yym_index, const yym_edge *yym_shown) {
  /* A symbol whose action is deferred has no value yet. */
  static yym_datum yym_nothing;
  const yym_datum *yym_seen = yym_shown->yym_result ? yym_shown->yym_result : &yym_nothing;
  yym_graph->yym_view_values[yym_index] = yym_seen->yym_value;
%if LOCATIONS
  yym_graph->yym_view_locations[yym_index] = yym_seen->yym_location;
%endif
}

/* Fills in the view that a predicate has, from one of the stacks on which it is tested. */
static void yym_fill_view(yym_graph_type *yym_graph) {
  yym_derivation *yym_used = yym_graph->yym_tested.yym_made;
  const yym_edge *yym_at = yym_graph->yym_tested.yym_at;
  YYPTRDIFF_T yym_top = yym_graph->yym_floor;
  int yym_index = YYM_VIEW_DEPTH, yym_child = yyr2[yym_used->yym_rule];
  while (yym_child > 0) yym_show(yym_graph, --yym_index, YYM_CHILDREN(yym_used)[--yym_child]);
  for (; yym_index > 0 && yym_at->yym_lower; yym_at = yym_at->yym_lower) yym_show(yym_graph, --yym_index, yym_at);
  for (; yym_index-- > 0 && yym_top >= 0; yym_top--) {
    yym_graph->yym_view_values[yym_index] = yym_graph->yym_stacks->yym_values[yym_top];
%if LOCATIONS
    yym_graph->yym_view_locations[yym_index] = yym_graph->yym_stacks->yym_locations[yym_top];
%endif
  }
}

%endif
