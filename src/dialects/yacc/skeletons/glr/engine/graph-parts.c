/* Making the graph's parts, and finding paths. */

/* It has no value yet. It goes into the list of data at yym_link. */
YYM_INLINE yym_datum *yym_new_datum(yym_graph_type *yym_graph, yym_datum **yym_link, int yym_symbol) {
  yym_datum *yym_new = YYM_NEW(yym_datum);
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_symbol = yym_symbol;
  yym_new->yym_is_owned = 0;
  yym_new->yym_earlier = *yym_link;
  if (!*yym_link) yym_graph->yym_data_end = &yym_new->yym_earlier;
  return *yym_link = yym_new;
}

YYM_INLINE yym_node *yym_new_node(yym_graph_type *yym_graph, int yystate, YYPTRDIFF_T yym_generation) {
  yym_node *yym_new = YYM_NEW(yym_node);
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_down = yym_new->yym_up = YY_NULLPTR;
  yym_new->yym_waiting = YY_NULLPTR;
  yym_new->yym_generation = yym_generation;
  yym_new->yym_state = yystate;
  yym_new->yym_action = yym_new->yym_paths = 0;
#if ${upper}DEBUG
  yym_new->yym_position = yym_graph->yym_position;
#endif
  return yym_new;
}

/* This generation's node for a state. If it has to be made, it has no edge yet. */
YYM_INLINE yym_node *yym_node_for(yym_graph_type *yym_graph, int yystate) {
  const int yym_bucket = yystate & (YYM_BUCKETS - 1);
  yym_node *yym_first = YY_NULLPTR, *yym_found;
  if (YYM_RARELY(yym_graph->yym_used_buckets >> yym_bucket & 1)) {
    for (yym_found = yym_first = yym_graph->yym_buckets[yym_bucket]; yym_found; yym_found = yym_found->yym_next_in_bucket)
      if (yym_found->yym_state == yystate) return yym_found;
  }
  yym_found = yym_new_node(yym_graph, yystate, yym_graph->yym_generation);
  if (!yym_found) return YY_NULLPTR;
  yym_found->yym_next_in_bucket = yym_first;
  yym_graph->yym_used_buckets |= 1UL << yym_bucket;
  return yym_graph->yym_buckets[yym_bucket] = yym_found;
}

static void yym_start_generation(yym_graph_type *yym_graph) {
  yym_graph->yym_generation++;
  yym_graph->yym_used_buckets = 0;
}

YYM_INLINE yym_edge *yym_new_edge(yym_graph_type *yym_graph, yym_node *yym_upper, yym_node *yym_lower, yym_datum *yym_result) {
  yym_edge *yym_new = YYM_NEW(yym_edge);
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_upper = yym_upper;
  yym_new->yym_lower = yym_lower;
  yym_new->yym_result = yym_result;
  yym_new->yym_derivations = yym_new->yym_chosen = YY_NULLPTR;
  yym_new->yym_next_down = yym_upper->yym_down;
  return yym_upper->yym_down = yym_new;
}

/* Gives the lowest node an edge, by taking the top entry from the parser's stacks. */
static int yym_lower_floor(yym_graph_type *yym_graph, yym_node *yym_lowest) {
  const yym_stack_set *yym_stacks = yym_graph->yym_stacks;
  YYPTRDIFF_T yym_top = yym_graph->yym_floor;
  yym_node *yym_lower = yym_new_node(yym_graph, yym_stacks->yym_states[yym_top - 1], 0);
  yym_datum *yym_taken = yym_new_datum(yym_graph, yym_graph->yym_data_end, YYM_SYMBOL_OF_STATE(yym_lowest->yym_state));
  if (!yym_lower || !yym_taken || !yym_new_edge(yym_graph, yym_lowest, yym_lower, yym_taken)) return 0;
#if ${upper}DEBUG
  yym_lower->yym_position = yym_graph->yym_positions[yym_top - 1];
#endif
  yym_taken->yym_value = yym_stacks->yym_values[yym_top];
%if LOCATIONS
  yym_taken->yym_location = yym_stacks->yym_locations[yym_top];
%endif
  yym_taken->yym_is_owned = 1;
  yym_graph->yym_floor--;
  return 1;
}

/* Whether one path leads down from a node that can get no more edges. The nodes on the way remember the answer. */
static int yym_has_one_path(yym_node *yym_top) {
  yym_node *yym_end = yym_top;
  while (!yym_end->yym_paths && yym_end->yym_down && !yym_end->yym_down->yym_next_down) yym_end = yym_end->yym_down->yym_lower;
  if (!yym_end->yym_paths) yym_end->yym_paths = yym_end->yym_down ? 2 : 1;
  for (; yym_top != yym_end; yym_top = yym_top->yym_down->yym_lower) yym_top->yym_paths = yym_end->yym_paths;
  return yym_end->yym_paths == 1;
}

/* One edge down from a node. Following these never goes round in a circle, as following any empty edge could. */
static yym_edge *yym_some_edge(const yym_node *yym_upper) {
  yym_edge *yym_found = yym_upper->yym_down;
  while (yym_found->yym_next_down && YYM_IS_EMPTY(yym_found)) yym_found = yym_found->yym_next_down;
  return yym_found;
}

