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
  const yym_walk *yym_walker = yym_graph->yym_tested;
  const yym_node *yym_at = yym_walker->yym_at;
  YYPTRDIFF_T yym_top = yym_graph->yym_floor;
  int yym_low = YYM_VIEW_DEPTH - yyr2[yym_walker->yym_rule], yym_index;
  for (yym_index = yym_low; yym_index < YYM_VIEW_DEPTH; yym_index++, yym_walker = yym_walker->yym_rest)
    yym_show(yym_graph, yym_index, yym_walker->yym_by);
  for (; yym_low > 0 && yym_at->yym_down; yym_at = yym_some_edge(yym_at)->yym_lower)
    yym_show(yym_graph, --yym_low, yym_some_edge(yym_at));
  for (; yym_low-- > 0 && yym_top >= 0; yym_top--) {
    yym_graph->yym_view_values[yym_low] = yym_graph->yym_stacks->yym_values[yym_top];
%if LOCATIONS
    yym_graph->yym_view_locations[yym_low] = yym_graph->yym_stacks->yym_locations[yym_top];
%endif
  }
}

%endif
