/* Following every stack in the graph over one token.

   An empty rule lets a reduction pass through a node that gets another edge later. Nozohoor-Farshi then searches
   the graph again. Here the walk waits at the node and goes on along each new edge, so that it takes every path
   exactly once, and no tree is derived twice.

   The order is depth first, and of a conflict's actions the usual winner comes last. That is bison's order, which
   decides the order of a merging function's arguments. */

/* Why a function of the graph has returned to yyparse. */
enum { YYM_DONE, YYM_EXHAUSTED, YYM_NEEDS_TOKEN, YYM_NEEDS_TEST, YYM_ACCEPTS, YYM_PUSHES, YYM_REDUCES, YYM_AMBIGUOUS };

/* The rank of a stack that a conflict adds, until its turn comes. */
#define YYM_UNRANKED (-1)

/* Makes a graph for the entry yym_top of the parser's stacks. */
static int yym_start_split(yym_graph_type *yym_graph, YYPTRDIFF_T yym_top) {
  yym_node *yym_first;
  yym_graph->yym_chunk_in_use = YY_NULLPTR;
  yym_graph->yym_room = 0;
  yym_graph->yym_floor = yym_top;
  yym_graph->yym_generation = 1;
  yym_start_generation(yym_graph);
  yym_graph->yym_rank_count = 1;
  yym_graph->yym_data = YY_NULLPTR;
  yym_graph->yym_agenda = YY_NULLPTR;
  yym_graph->yym_unvisited = YY_NULLPTR;
  yym_graph->yym_shifters = YY_NULLPTR;
%if PREDICATES
  yym_graph->yym_tested = YY_NULLPTR;
%endif
%if MERGES
  yym_graph->yym_merging = YY_NULLPTR;
%endif
  yym_graph->yym_lookahead = yym_new_datum(yym_graph, &yym_graph->yym_data, YYM_NO_SYMBOL);
  yym_graph->yym_last = yym_first = yym_new_node(yym_graph, yym_graph->yym_stacks->yym_states[yym_top], 1);
  if (!yym_graph->yym_lookahead || !yym_first || (yym_top > 0 && !yym_lower_floor(yym_graph, yym_first))) return 0;
  /* The start state has no edge. It reduces only empty rules, so one that leads nowhere will do. */
  yym_graph->yym_root.yym_upper = yym_first;
  yym_graph->yym_root.yym_next_down = YY_NULLPTR;
  yym_graph->yym_entered = yym_top > 0 ? yym_first->yym_down : &yym_graph->yym_root;
  yym_graph->yym_entered->yym_rank = 0;
  return 1;
}

/* A walk that has gone one edge further than yym_rest, or with no edge, an empty one. It is put on the agenda. */
YYM_INLINE yym_walk *yym_new_walk(yym_graph_type *yym_graph, yym_node *yym_at, yym_edge *yym_by, yym_walk *yym_rest, int yym_rank) {
  yym_walk *yym_new = YYM_NEW(yym_walk);
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_at = yym_at;
  yym_new->yym_by = yym_by;
  yym_new->yym_rest = yym_rest;
  yym_new->yym_rank = yym_rank;
  yym_new->yym_next = yym_graph->yym_agenda;
  return yym_graph->yym_agenda = yym_new;
}

YYM_INLINE int yym_extend_walk(yym_graph_type *yym_graph, yym_walk *yym_rest, yym_edge *yym_by, int yym_rank) {
  yym_walk *yym_new = yym_new_walk(yym_graph, yym_by->yym_lower, yym_by, yym_rest, yym_rank);
  if (!yym_new) return 0;
  yym_new->yym_lookahead = yym_rest->yym_lookahead;
  yym_new->yym_rule = yym_rest->yym_rule;
  yym_new->yym_remaining = yym_rest->yym_remaining - 1;
  return 1;
}

/* Takes an action on the stacks that end with an edge. One that pops nothing is taken only for a node's oldest edge. */
static int yym_take_action(yym_graph_type *yym_graph, yym_edge *yym_by, int yym_action, yym_datum *yym_seen, int yym_rank) {
  yym_node *yym_top = yym_by->yym_upper;
  if (yym_action > YYM_ERROR_ACTION) {
    const int yym_rule = yym_action - YYM_FIRST_REDUCE, yym_length = yyr2[yym_rule];
    yym_walk *yym_new;
    if (!yym_length && yym_by->yym_next_down) return 1;
    yym_new = yym_length ? yym_new_walk(yym_graph, yym_by->yym_lower, yym_by, &yym_graph->yym_no_walk, yym_rank)
                         : yym_new_walk(yym_graph, yym_top, YY_NULLPTR, YY_NULLPTR, yym_rank);
    if (!yym_new) return 0;
    yym_new->yym_lookahead = yym_seen;
    yym_new->yym_rule = yym_rule;
    yym_new->yym_remaining = yym_length ? yym_length - 1 : 0;
  } else if (yym_action == YYM_ERROR_ACTION) {
    YYDPRINTF((stderr, "A stack dies in state %d.\n", yym_top->yym_state));
    yym_top->yym_action = yym_action;
    yym_graph->yym_last = yym_top;
  } else if (!yym_by->yym_next_down) {
    yym_node **yym_link = &yym_graph->yym_shifters;
    while (*yym_link && (*yym_link)->yym_rank <= yym_rank) yym_link = &(*yym_link)->yym_next;
    yym_top->yym_action = yym_action;
    yym_top->yym_rank = yym_rank;
    yym_top->yym_next = *yym_link;
    *yym_link = yym_top;
  }
  return 1;
}

/* Takes each action that follows the edge that was added last. */
static int yym_visit(yym_graph_type *yym_graph) {
  yym_edge *yym_by = yym_graph->yym_entered;
  yym_datum *yym_seen = yym_graph->yym_lookahead;
  int yystate = yym_by->yym_upper->yym_state, yytoken = yym_seen->yym_symbol, yym_action, yym_list = 0, yym_rank;
  if (yystate >= YYM_FIRST_FOLDED || !yym_action_base[yystate]) {
    yym_action = yystate >= YYM_FIRST_FOLDED ? yystate - YYM_FIRST_FOLDED + YYM_FIRST_REDUCE : yym_default_action[yystate];
    /* Another stack may have needed the token, but what counts is whether this one has. */
    yym_seen = yym_by->yym_derivations ? yym_by->yym_derivations->yym_lookahead : YY_NULLPTR;
  } else if (yytoken == YYM_NO_SYMBOL) {
    return YYM_NEEDS_TOKEN;
  } else if (yytoken == YYM_ERROR_SYMBOL) {
    /* The scanner has reported an error of its own. */
    yym_action = YYM_ERROR_ACTION;
  } else {
    yym_action = yym_action_on(yystate, yytoken);
    if (yym_action == YYM_ERROR_ACTION) yym_list = yym_conflict_on(yystate, yytoken);
    if (yym_list) yym_action = yym_conflict_action[yym_list];
    else if (!yym_action) yym_action = yym_default_action[yystate];
  }
  if (yym_action == YYM_FIRST_REDUCE) {
    yym_graph->yym_last = yym_by->yym_upper;
    return YYM_ACCEPTS;
  }
  yym_graph->yym_entered = YY_NULLPTR;
  if (yym_list) YYDPRINTF((stderr, "Splitting a stack in state %d.\n", yystate));
  for (yym_rank = yym_by->yym_rank; yym_take_action(yym_graph, yym_by, yym_action, yym_seen, yym_rank); yym_rank = YYM_UNRANKED) {
    if (!yym_list || !yym_conflict_action[++yym_list]) return YYM_DONE;
    yym_action = yym_conflict_action[yym_list];
  }
  return YYM_EXHAUSTED;
}

/* Takes a walk along each edge down from its node. */
static int yym_descend(yym_graph_type *yym_graph, yym_walk *yym_walker) {
  yym_node *yym_at = yym_walker->yym_at;
  yym_edge *yym_by;
  if (!yym_at->yym_down && !yym_lower_floor(yym_graph, yym_at)) return 0;
  if (yym_at->yym_generation == yym_graph->yym_generation) {
    yym_walker->yym_next = yym_at->yym_waiting;
    yym_at->yym_waiting = yym_walker;
  }
  for (yym_by = yym_at->yym_down; yym_by; yym_by = yym_by->yym_next_down)
    if (!yym_extend_walk(yym_graph, yym_walker, yym_by, yym_walker->yym_rank)) return 0;
  return 1;
}

/* Adds a derivation to the edge for its rule's left side, which may be new, as may the node above it. */
static int yym_derive(yym_graph_type *yym_graph, yym_walk *yym_derivation) {
  yym_node *yym_lower = yym_derivation->yym_at;
  yym_node *yym_upper = yym_node_for(yym_graph, yym_goto_on(yym_lower->yym_state, yym_derivation->yym_rule));
  yym_edge *yym_left;
  yym_walk *yym_waiter;
  if (!yym_upper) return 0;
  YYDPRINTF((stderr, "Reduced by rule %d (line %ld); action deferred.  Now in state %d.\n", yym_derivation->yym_rule,
             YY_CAST(long, yym_rule_line[yym_derivation->yym_rule]), yym_upper->yym_state));
  /* The upper node may have many edges down, but the lower one has few up to this generation. */
  for (yym_left = YYM_RARELY(yym_upper->yym_down) ? yym_lower->yym_up : YY_NULLPTR; yym_left; yym_left = yym_left->yym_next_up) {
    if (yym_left->yym_upper->yym_generation != yym_graph->yym_generation) break;
    if (yym_left->yym_upper != yym_upper) continue;
    yym_derivation->yym_next = yym_left->yym_derivations;
    yym_left->yym_derivations = yym_derivation;
    if (yym_upper->yym_action == YYM_ERROR_ACTION) yym_graph->yym_last = yym_upper;
    return 1;
  }

  yym_left = yym_new_edge(yym_graph, yym_upper, yym_lower, YY_NULLPTR);
  if (!yym_left) return 0;
  yym_derivation->yym_next = YY_NULLPTR;
  yym_left->yym_derivations = yym_derivation;
  yym_left->yym_rank = yym_derivation->yym_rank;
  yym_left->yym_next_up = yym_lower->yym_up;
  yym_graph->yym_entered = yym_lower->yym_up = yym_left;
  for (yym_waiter = yym_upper->yym_waiting; yym_waiter; yym_waiter = yym_waiter->yym_next)
    if (!yym_extend_walk(yym_graph, yym_waiter, yym_left, yym_left->yym_rank)) return 0;
  return 1;
}

/* Makes every reduction. If it stops for a token or for a predicate's verdict, the next call goes on from there. */
YYM_ATTRIBUTE(__noinline__) static int yym_reduce_all(yym_graph_type *yym_graph) {
  for (;;) {
    yym_walk *yym_walker;
    if (yym_graph->yym_entered) {
      int yym_status = yym_visit(yym_graph);
      if (yym_status != YYM_DONE) return yym_status;
    }
    yym_walker = yym_graph->yym_agenda;
    if (!yym_walker) {
      if (!yym_graph->yym_unvisited) return YYM_DONE;
      yym_graph->yym_entered = yym_graph->yym_unvisited;
      yym_graph->yym_unvisited = yym_graph->yym_entered->yym_next_up;
      continue;
    }
    yym_graph->yym_agenda = yym_walker->yym_next;
    if (yym_walker->yym_rank == YYM_UNRANKED) yym_walker->yym_rank = yym_graph->yym_rank_count++;
%if PREDICATES
    if (!yym_walker->yym_remaining && yym_is_predicate[yym_walker->yym_rule] && yym_walker != yym_graph->yym_tested) {
      yym_graph->yym_tested = yym_walker;
      return YYM_NEEDS_TEST;
    }
%endif
    if (!(yym_walker->yym_remaining ? yym_descend(yym_graph, yym_walker) : yym_derive(yym_graph, yym_walker))) return YYM_EXHAUSTED;
  }
}

/* Shifts the look-ahead token on every stack that can. If that succeeds, the token belongs to the graph. */
static int yym_shift_all(yym_graph_type *yym_graph) {
  yym_datum *yym_token = yym_graph->yym_lookahead;
  yym_edge **yym_link = &yym_graph->yym_unvisited;
  yym_node *yym_lower;
  yym_start_generation(yym_graph);
  yym_graph->yym_rank_count = 0;
#if ${upper}DEBUG
  yym_graph->yym_position++;
#endif
  for (yym_lower = yym_graph->yym_shifters; yym_lower; yym_lower = yym_lower->yym_next) {
    yym_node *yym_upper = yym_node_for(yym_graph, yym_lower->yym_action);
    yym_edge *yym_shifted = yym_upper ? yym_new_edge(yym_graph, yym_upper, yym_lower, yym_token) : YY_NULLPTR;
    if (!yym_shifted) return 0;
    yym_shifted->yym_rank = yym_graph->yym_rank_count++;
    yym_graph->yym_last = yym_upper;
    *yym_link = yym_shifted;
    yym_link = &yym_shifted->yym_next_up;
  }
  *yym_link = YY_NULLPTR;
  yym_start_generation(yym_graph);
  yym_graph->yym_shifters = YY_NULLPTR;
  if (!yym_new_datum(yym_graph, &yym_graph->yym_data, YYM_NO_SYMBOL)) return 0;
  yym_graph->yym_lookahead = yym_graph->yym_data;
  return yym_token->yym_is_owned = 1;
}

