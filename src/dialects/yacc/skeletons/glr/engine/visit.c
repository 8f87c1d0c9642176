/* Visiting an edge: taking the actions that its state has on the look-ahead token.

   The order is bison's, since it decides the order of a merging function's arguments, and which stack fails last.
   Stacks are taken by rank, and depth first. Of a conflict's actions the usual winner comes last and keeps the rank.
   Bison also makes some reductions twice. A second visit to an edge adds no tree here, but makes the derivations
   that it repeats the newest, as they are in bison. */

/* Why a function of the graph has returned to yyparse. */
enum { YYM_DONE, YYM_EXHAUSTED, YYM_NEEDS_TOKEN, YYM_NEEDS_TEST, YYM_ACCEPTS, YYM_PUSHES, YYM_REDUCES, YYM_AMBIGUOUS };

/* The rank of a stack that a conflict adds, until its turn comes. */
#define YYM_UNRANKED (-1)

/* Whether a state needs the look-ahead token. */
#define YYM_READS(state) ((state) < YYM_FIRST_FOLDED && yym_action_base[state])

YYM_INLINE void yym_insert_by_rank(yym_edge **yym_link, yym_edge *yym_new) {
  while (*yym_link && (*yym_link)->yym_rank <= yym_new->yym_rank) yym_link = &(*yym_link)->yym_next;
  yym_new->yym_next = *yym_link;
  *yym_link = yym_new;
}

/* Puts the look-ahead token on an edge, for the next generation. The first twin does that for all, and only once. */
YYM_INLINE int yym_add_shift(yym_graph_type *yym_graph, yym_edge *yym_top, int yystate) {
  yym_edge *yym_new;
  if (YYM_RARELY(yym_top->yym_flags & (YYM_TWIN | YYM_REVISITED))) return 1;
  yym_new = yym_new_edge(yym_graph, yym_top, yystate, yym_top->yym_rank);
  if (!yym_new) return 0;
  yym_new->yym_result = yym_graph->yym_lookahead;
  yym_insert_by_rank(&yym_graph->yym_shifts, yym_new);
  for (; YYM_IS_EMPTY(yym_top); yym_top = yym_top->yym_lower) yym_top->yym_flags |= YYM_SURVIVES;
  yym_top->yym_flags |= YYM_SURVIVES;
  return 1;
}

/* Starts a reduction. Each twin starts its own, so the first step never forks. */
YYM_INLINE int yym_start_walk(yym_graph_type *yym_graph, yym_edge *yym_top, int yym_rule, yym_datum *yym_seen, yym_walk *yym_walker) {
  const int yym_length = yyr2[yym_rule];
  yym_derivation *yym_new = YYM_NEW(yym_derivation, YYM_DERIVATION_SIZE(yym_rule));
  if (!yym_new) return 0;
  yym_new->yym_lookahead = yym_seen;
  yym_new->yym_rule = yym_rule;
  yym_new->yym_is_repeat = yym_top->yym_flags & YYM_REVISITED;
  YYM_CHILDREN(yym_new)[yym_length] = YY_NULLPTR;
  yym_walker->yym_made = yym_new;
  yym_walker->yym_at = yym_top;
  yym_walker->yym_missing = yym_length;
  yym_walker->yym_rank = yym_top->yym_rank;
  if (yym_length) YYM_STEP(*yym_walker, yym_top);
  return 1;
}

/* Whether an action is a reduction that an edge has to make. The first twin makes an empty one for all. */
#define YYM_REDUCES_AT(edge, action) \
  ((action) > YYM_FIRST_REDUCE && (YYM_USUALLY(!((edge)->yym_flags & YYM_TWIN)) || yyr2[(action) - YYM_FIRST_REDUCE]))

/* Takes the actions of a conflict, and puts the reductions on the agenda. Without a conflict, the stack dies. */
YYM_ATTRIBUTE(__noinline__) static int yym_branch(yym_graph_type *yym_graph, yym_edge *yym_top) {
  const int yytoken = yym_graph->yym_lookahead->yym_symbol;
  const int yym_first = yytoken == YYM_ERROR_SYMBOL ? 0 : yym_conflict_on(yym_top->yym_state, yytoken);
  int yym_index, yym_action;
  YYDPRINTF((stderr, "%s in state %d.\n", yym_first ? "Splitting a stack" : "A stack dies", yym_top->yym_state));
  if (!yym_first) {
    yym_graph->yym_last = yym_top;
    yym_graph->yym_ended_count++;
  }
  for (yym_index = yym_first; (yym_action = yym_conflict_action[yym_index]) != 0; yym_index++) {
    yym_walk yym_walker;
    if (yym_action < YYM_ERROR_ACTION && !yym_add_shift(yym_graph, yym_top, yym_action)) return 0;
    if (!YYM_REDUCES_AT(yym_top, yym_action)) continue;
    if (!yym_start_walk(yym_graph, yym_top, yym_action - YYM_FIRST_REDUCE, yym_graph->yym_lookahead, &yym_walker)) return 0;
    if (yym_index > yym_first) yym_walker.yym_rank = YYM_UNRANKED;
    if (!yym_put_walk(yym_graph, &yym_graph->yym_agenda, yym_walker)) return 0;
  }
%if !CYCLIC
  /* After the old stacks, bison comes once more to each new one, and repeats the conflict at which it shifts. */
  if ((yym_top->yym_flags & (YYM_SURVIVES | YYM_REVISITED)) == YYM_SURVIVES && yym_top->yym_rank >= yym_graph->yym_old_count &&
      !yym_graph->yym_is_crowded) {
    yym_top->yym_flags |= YYM_REVISITED;
    yym_insert_by_rank(&yym_graph->yym_unvisited, yym_top);
  }
%endif
  return 1;
}

/* Does what an edge's state says for the look-ahead token. A sole reduction is only started, in *yym_walker. */
YYM_INLINE int yym_visit(yym_graph_type *yym_graph, yym_edge *yym_top, yym_walk *yym_walker) {
  yym_datum *yym_seen = yym_graph->yym_lookahead;
  const int yystate = yym_top->yym_state, yytoken = yym_seen->yym_symbol;
  int yym_action;
  if (!YYM_READS(yystate)) {
    yym_action = yystate >= YYM_FIRST_FOLDED ? yystate - YYM_FIRST_FOLDED + YYM_FIRST_REDUCE : yym_default_action[yystate];
    /* Another stack may have needed the token, but what counts is whether this one has. */
    yym_seen = yym_top->yym_derivations ? yym_top->yym_derivations->yym_lookahead : YY_NULLPTR;
  } else if (yytoken == YYM_NO_SYMBOL) {
    yym_graph->yym_entered = yym_top;
    return YYM_NEEDS_TOKEN;
  } else if (YYM_RARELY(yytoken == YYM_ERROR_SYMBOL)) {
    /* The scanner has reported an error of its own. */
    yym_action = YYM_ERROR_ACTION;
  } else {
    yym_action = yym_action_on(yystate, yytoken);
    if (!yym_action) yym_action = yym_default_action[yystate];
  }
  if (YYM_REDUCES_AT(yym_top, yym_action))
    return yym_start_walk(yym_graph, yym_top, yym_action - YYM_FIRST_REDUCE, yym_seen, yym_walker) ? YYM_REDUCES : YYM_EXHAUSTED;
  if (yym_action < YYM_ERROR_ACTION) return yym_add_shift(yym_graph, yym_top, yym_action) ? YYM_DONE : YYM_EXHAUSTED;
  if (yym_action == YYM_ERROR_ACTION) return yym_branch(yym_graph, yym_top) ? YYM_DONE : YYM_EXHAUSTED;
  if (yym_action != YYM_FIRST_REDUCE) return YYM_DONE;
  yym_graph->yym_last = yym_top;
  return YYM_ACCEPTS;
}

