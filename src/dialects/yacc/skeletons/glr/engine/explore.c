/* Following every stack in the graph over one token. */

/* Counts another stack, and gives its rank. */
YYM_INLINE int yym_count_stack(yym_graph_type *yym_graph) {
  if (yym_graph->yym_stack_count >= YYM_FEW_STACKS) yym_graph->yym_is_crowded = 1;
  return yym_graph->yym_stack_count++;
}

/* Takes out of an edge the derivation that this one repeats, if it is there. */
static int yym_remove_original(yym_edge *yym_left, yym_derivation *yym_repeat) {
  const size_t yym_size = YYM_DERIVATION_SIZE(yym_repeat->yym_rule) - sizeof(yym_derivation);
  yym_derivation **yym_link;
  for (yym_link = &yym_left->yym_derivations; *yym_link; yym_link = &(*yym_link)->yym_next) {
    if ((*yym_link)->yym_rule != yym_repeat->yym_rule || memcmp(YYM_CHILDREN(*yym_link), YYM_CHILDREN(yym_repeat), yym_size)) continue;
    *yym_link = (*yym_link)->yym_next;
    return 1;
  }
  return 0;
}

/* Two stacks have come to the same edge, which gets another derivation. Tells whether to visit the edge again. */
static int yym_add_derivation(yym_graph_type *yym_graph, yym_edge *yym_left, yym_derivation *yym_new) {
  if (yym_new->yym_is_repeat && !yym_remove_original(yym_left, yym_new)) return 0;
  yym_new->yym_next = yym_left->yym_derivations;
  yym_left->yym_derivations = yym_new;
%if CYCLIC
  /* The derivations stay in the order of their making, which yym_leaf_location relies on. */
  YY_USE(yym_graph);
  return 0;
%else
  /* Bison finds only the edges of stacks that survive, so it would now repeat the reductions that followed this one.
     That changes no order if no other stack has ended meanwhile. */
  if (!yym_graph->yym_ended_count++ || yym_left->yym_flags & YYM_SURVIVES || yym_graph->yym_is_crowded) return 0;
  yym_count_stack(yym_graph);
  yym_left->yym_flags |= YYM_REVISITED;
  return 1;
%endif
}

/* Finds the rest of a derivation's children. */
YYM_INLINE int yym_finish_walk(yym_graph_type *yym_graph, yym_walk *yym_walker) {
  while (yym_walker->yym_missing) {
    yym_edge *yym_by = yym_walker->yym_at;
    if (YYM_RARELY(!yym_by->yym_lower) && !yym_lower_floor(yym_graph, yym_by)) return 0;
    if (YYM_RARELY(yym_graph->yym_is_crowded) && !yym_fork_walk(yym_graph, yym_walker->yym_made, yym_by, yym_walker->yym_missing)) return 0;
    YYM_STEP(*yym_walker, yym_by);
  }
  return 1;
}

/* Gives a finished walk's derivation to the edge for its left side. *yym_top becomes the edge to visit next, if any. */
YYM_INLINE int yym_derive(yym_graph_type *yym_graph, const yym_walk *yym_walker, yym_edge **yym_top) {
  yym_edge *yym_lower = yym_walker->yym_at, *yym_left;
  const int yystate = yym_goto_on(yym_lower->yym_state, yym_walker->yym_made->yym_rule);
  YYDPRINTF((stderr, "Reduced by rule %d (line %ld); action deferred.  Now in state %d.\n", yym_walker->yym_made->yym_rule,
             YY_CAST(long, yym_rule_line[yym_walker->yym_made->yym_rule]), yystate));
  *yym_top = YY_NULLPTR;
  for (yym_left = yym_lower->yym_upper; yym_left && yym_left->yym_generation == yym_graph->yym_generation; yym_left = yym_left->yym_neighbour) {
    if (YYM_USUALLY(yym_left->yym_state != yystate)) continue;
    if (yym_add_derivation(yym_graph, yym_left, yym_walker->yym_made)) *yym_top = yym_left;
    return 1;
  }
  if (YYM_RARELY(yym_walker->yym_made->yym_is_repeat)) return 1;

  *yym_top = yym_left = yym_new_edge(yym_graph, yym_lower, yystate, yym_walker->yym_rank);
  if (!yym_left) return 0;
  yym_walker->yym_made->yym_next = YY_NULLPTR;
  yym_left->yym_derivations = yym_walker->yym_made;
  yym_left->yym_neighbour = yym_lower->yym_upper;
  yym_lower->yym_upper = yym_left;
  return YYM_USUALLY(!yym_graph->yym_is_crowded) || yym_join_crowd(yym_graph, yym_left);
}

/* Makes every reduction. If it stops for a token or for a predicate's verdict, the next call goes on from there. */
YYM_ATTRIBUTE(__noinline__) static int yym_reduce_all(yym_graph_type *yym_graph) {
  yym_edge *yym_top = yym_graph->yym_entered;
  yym_graph->yym_entered = YY_NULLPTR;
  for (;;) {
    yym_walk yym_walker;
    const int yym_status = yym_top ? yym_visit(yym_graph, yym_top, &yym_walker) : YYM_DONE;
    if (yym_status == YYM_DONE && yym_graph->yym_agenda) {
      yym_walker = yym_graph->yym_agenda->yym_first;
      yym_graph->yym_agenda = yym_graph->yym_agenda->yym_rest;
      if (yym_walker.yym_rank == YYM_UNRANKED) yym_walker.yym_rank = yym_count_stack(yym_graph);
    } else if (yym_status == YYM_DONE && yym_graph->yym_unvisited) {
      yym_top = yym_graph->yym_unvisited;
      yym_graph->yym_unvisited = yym_top->yym_next;
      continue;
    } else if (yym_status != YYM_REDUCES) {
      return yym_status;
    }
    if (!yym_finish_walk(yym_graph, &yym_walker)) return YYM_EXHAUSTED;
%if PREDICATES
    if (yym_is_predicate[yym_walker.yym_made->yym_rule] && yym_walker.yym_made != yym_graph->yym_tested.yym_made) {
      yym_graph->yym_tested = yym_walker;
      return YYM_NEEDS_TEST;
    }
%endif
    if (!yym_derive(yym_graph, &yym_walker, &yym_top)) return YYM_EXHAUSTED;
  }
}

/* Starts a generation with the look-ahead token's edges. If that succeeds, the token belongs to the graph. */
YYM_INLINE int yym_shift_all(yym_graph_type *yym_graph) {
  yym_datum *yym_token = yym_graph->yym_lookahead;
  yym_edge *yym_shift;
  yym_graph->yym_generation++;
  yym_graph->yym_stack_count = yym_graph->yym_ended_count = 0;
  for (yym_shift = yym_graph->yym_shifts; yym_shift; yym_shift = yym_shift->yym_next) {
    yym_edge *yym_first = yym_graph->yym_is_crowded ? yym_edge_to(yym_graph->yym_shifts, yym_shift->yym_state) : yym_shift;
    if (yym_first != yym_shift) yym_add_twin(yym_first, yym_shift);
    yym_shift->yym_generation++;
    yym_shift->yym_rank = yym_graph->yym_stack_count++;
#if ${upper}DEBUG
    yym_graph->yym_position = ++yym_shift->yym_position;
#endif
  }
  yym_graph->yym_old_count = yym_graph->yym_stack_count;
  yym_graph->yym_last = yym_graph->yym_unvisited = yym_graph->yym_shifts;
  yym_graph->yym_shifts = yym_graph->yym_firsts = YY_NULLPTR;
  yym_graph->yym_waiting = YY_NULLPTR;
  if (!yym_new_datum(yym_graph, &yym_graph->yym_data, YYM_NO_SYMBOL)) return 0;
  yym_graph->yym_lookahead = yym_graph->yym_data;
  return yym_token->yym_is_owned = 1;
}

