/* What keeps the work polynomial in a crowd of stacks.

   An empty rule lets a walk pass through an edge that gets another twin later. Nozohoor-Farshi then searches the
   graph again. Here the walk waits at the edge and goes on along each new twin, so that it takes every path exactly
   once, and no tree is derived twice. */

/* Puts on the agenda a copy of a walk, which has gone on along a twin. */
static int yym_copy_walk(yym_graph_type *yym_graph, yym_walk yym_walker, yym_edge *yym_twin) {
  const size_t yym_size = YYM_DERIVATION_SIZE(yym_walker.yym_made->yym_rule);
  yym_derivation *yym_copy = YYM_NEW(yym_derivation, yym_size);
  if (!yym_copy) return 0;
  memcpy(yym_copy, yym_walker.yym_made, yym_size);
  yym_walker.yym_made = yym_copy;
  YYM_STEP(yym_walker, yym_twin);
  return yym_put_walk(yym_graph, &yym_graph->yym_agenda, yym_walker);
}

/* Sends a walk along the twins of the edge that it has come to, both those that there are and those to come. */
YYM_ATTRIBUTE(__noinline__) static int yym_fork_walk(yym_graph_type *yym_graph, yym_derivation *yym_made, yym_edge *yym_at, int yym_missing) {
  yym_edge *yym_twin;
  yym_walk yym_walker;
  yym_walker.yym_made = yym_made;
  yym_walker.yym_at = yym_at;
  yym_walker.yym_missing = yym_missing;
  yym_walker.yym_rank = yym_at->yym_rank;
  for (yym_twin = yym_at->yym_next_twin; yym_twin; yym_twin = yym_twin->yym_next_twin)
    if (!yym_copy_walk(yym_graph, yym_walker, yym_twin)) return 0;
  return yym_at->yym_generation != yym_graph->yym_generation || yym_put_walk(yym_graph, &yym_graph->yym_waiting, yym_walker);
}

static void yym_add_twin(yym_edge *yym_first, yym_edge *yym_twin) {
  yym_twin->yym_flags |= YYM_TWIN;
  yym_twin->yym_next_twin = yym_first->yym_next_twin;
  yym_first->yym_next_twin = yym_twin;
}

/* The first edge in a list that leads to a state, if any. */
static yym_edge *yym_edge_to(yym_edge *yym_list, int yystate) {
  while (yym_list && yym_list->yym_state != yystate) yym_list = yym_list->yym_next;
  return yym_list;
}

/* Makes a nonterminal's new edge a twin, or else lets it get twins. */
YYM_ATTRIBUTE(__noinline__) static int yym_join_crowd(yym_graph_type *yym_graph, yym_edge *yym_new) {
  yym_edge *yym_first = yym_edge_to(yym_graph->yym_firsts, yym_new->yym_state);
  const yym_walk_list *yym_list;
  if (!yym_first) {
    yym_new->yym_next = yym_graph->yym_firsts;
    yym_graph->yym_firsts = yym_new;
    return 1;
  }
  yym_add_twin(yym_first, yym_new);
  for (yym_list = yym_graph->yym_waiting; yym_list; yym_list = yym_list->yym_rest)
    if (yym_list->yym_first.yym_at == yym_first && !yym_copy_walk(yym_graph, yym_list->yym_first, yym_new)) return 0;
  return 1;
}

/* Whether one path leads down from an edge that can get no more twins. The edges on the way remember the answer. */
YYM_INLINE int yym_has_one_path(const yym_graph_type *yym_graph, yym_edge *yym_top) {
  yym_edge *yym_end = yym_top;
  unsigned yym_paths;
  if (!yym_graph->yym_is_crowded) return 1;
  while (!(yym_paths = yym_end->yym_flags & (YYM_ONE_PATH | YYM_MANY_PATHS)) && yym_end->yym_lower && !yym_end->yym_next_twin)
    yym_end = yym_end->yym_lower;
  if (!yym_paths) yym_paths = yym_end->yym_next_twin ? YYM_MANY_PATHS : YYM_ONE_PATH;
  for (; yym_top != yym_end; yym_top = yym_top->yym_lower) yym_top->yym_flags |= yym_paths;
  return yym_paths == YYM_ONE_PATH;
}

