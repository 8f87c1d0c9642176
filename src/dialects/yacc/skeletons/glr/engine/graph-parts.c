/* Making the graph's parts. */

/* It has no value yet. It goes into the list of data at yym_link. */
YYM_INLINE yym_datum *yym_new_datum(yym_graph_type *yym_graph, yym_datum **yym_link, int yym_symbol) {
  yym_datum *yym_new = YYM_NEW(yym_datum, sizeof(yym_datum));
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_symbol = yym_symbol;
  yym_new->yym_is_owned = 0;
  yym_new->yym_earlier = *yym_link;
  if (!*yym_link) yym_graph->yym_data_end = &yym_new->yym_earlier;
  return *yym_link = yym_new;
}

YYM_INLINE yym_edge *yym_new_edge(yym_graph_type *yym_graph, yym_edge *yym_lower, int yystate, int yym_rank) {
  yym_edge *yym_new = YYM_NEW(yym_edge, sizeof(yym_edge));
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_lower = yym_lower;
  yym_new->yym_upper = yym_new->yym_next_twin = YY_NULLPTR;
  yym_new->yym_derivations = yym_new->yym_chosen = YY_NULLPTR;
  yym_new->yym_result = YY_NULLPTR;
  yym_new->yym_generation = yym_graph->yym_generation;
#if ${upper}DEBUG
  yym_new->yym_position = yym_graph->yym_position;
#endif
  yym_new->yym_state = yystate;
  yym_new->yym_rank = yym_rank;
  yym_new->yym_flags = 0;
  return yym_new;
}

YYM_INLINE int yym_put_walk(yym_graph_type *yym_graph, yym_walk_list **yym_list, yym_walk yym_walker) {
  yym_walk_list *yym_new = YYM_NEW(yym_walk_list, sizeof(yym_walk_list));
  if (!yym_new) return 0;
  yym_new->yym_first = yym_walker;
  yym_new->yym_rest = *yym_list;
  *yym_list = yym_new;
  return 1;
}

/* Makes the lowest edge whole, by taking the top entry from the parser's stacks, and puts another under it. */
static int yym_lower_floor(yym_graph_type *yym_graph, yym_edge *yym_lowest) {
  const yym_stack_set *yym_stacks = yym_graph->yym_stacks;
  YYPTRDIFF_T yym_top = yym_graph->yym_floor;
  yym_edge *yym_lower = yym_new_edge(yym_graph, YY_NULLPTR, yym_stacks->yym_states[yym_top - 1], 0);
  yym_datum *yym_taken = yym_new_datum(yym_graph, yym_graph->yym_data_end, YYM_SYMBOL_OF_STATE(yym_lowest->yym_state));
  if (!yym_lower || !yym_taken) return 0;
  yym_lower->yym_generation = 0;
#if ${upper}DEBUG
  yym_lower->yym_position = yym_graph->yym_positions[yym_top - 1];
#endif
  YYM_STORE(yym_taken, yym_stacks->yym_values[yym_top], yym_stacks->yym_locations[yym_top]);
  yym_taken->yym_is_owned = 1;
  yym_lowest->yym_result = yym_taken;
  yym_lowest->yym_lower = yym_lower;
  yym_graph->yym_floor--;
  return 1;
}

/* Makes a graph for the entry yym_top of the parser's stacks. */
static int yym_start_split(yym_graph_type *yym_graph, YYPTRDIFF_T yym_top) {
  yym_graph->yym_chunk_in_use = YY_NULLPTR;
  yym_graph->yym_free = yym_graph->yym_end = YY_NULLPTR;
  yym_graph->yym_floor = yym_top;
  yym_graph->yym_generation = 1;
  yym_graph->yym_old_count = yym_graph->yym_stack_count = 1;
  yym_graph->yym_ended_count = yym_graph->yym_is_crowded = 0;
  yym_graph->yym_data = YY_NULLPTR;
  yym_graph->yym_agenda = yym_graph->yym_waiting = YY_NULLPTR;
  yym_graph->yym_unvisited = yym_graph->yym_shifts = yym_graph->yym_firsts = YY_NULLPTR;
%if PREDICATES
  yym_graph->yym_tested.yym_made = YY_NULLPTR;
%endif
%if MERGES
  yym_graph->yym_merging = YY_NULLPTR;
%endif
  yym_graph->yym_lookahead = yym_new_datum(yym_graph, &yym_graph->yym_data, YYM_NO_SYMBOL);
  yym_graph->yym_last = yym_graph->yym_entered = yym_new_edge(yym_graph, YY_NULLPTR, yym_graph->yym_stacks->yym_states[yym_top], 0);
  return yym_graph->yym_lookahead && yym_graph->yym_entered && (yym_top == 0 || yym_lower_floor(yym_graph, yym_graph->yym_entered));
}

