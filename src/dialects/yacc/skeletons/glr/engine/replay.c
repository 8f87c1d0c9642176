/* Running the deferred actions, once one stack is left. Its trees are replayed on the parser's own stacks, as the
   shifts and reductions that a deterministic parser would have made. So an action finds the symbols before its
   rule where it expects them, and no tree is too deep for the C stack.
%if MERGES

   The derivations of a merged edge are replayed one after another. They share their parts, so within a merge each
   edge keeps its value in a datum, and its action runs once.
%endif
*/

/* Makes the root frame from a path down from the last node. */
static int yym_start_replay(yym_graph_type *yym_graph) {
  yym_walk *yym_path = &yym_graph->yym_no_walk;
  yym_node *yym_at;
  for (yym_at = yym_graph->yym_last; yym_at->yym_down; yym_at = yym_path->yym_at) {
    yym_edge *yym_by = yym_some_edge(yym_at);
    yym_path = yym_new_walk(yym_graph, yym_by->yym_lower, yym_by, yym_path, 0);
    if (!yym_path) return 0;
  }
  yym_graph->yym_root.yym_cursor = yym_path;
  yym_graph->yym_frame = &yym_graph->yym_root;
  return 1;
}

/* The derivation after this one that has the same %dprec, if any. The reductions on a token that no stack could
   shift raise no ambiguity, since the input is wrong anyway. */
YYM_INLINE yym_walk *yym_next_equal(const yym_graph_type *yym_graph, const yym_walk *yym_derivation) {
  yym_walk *yym_other = yym_derivation->yym_next;
  if (!yym_other || yym_graph->yym_frame->yym_upper->yym_generation == yym_graph->yym_generation) return YY_NULLPTR;
  while (yym_other && yym_dynamic_precedence[yym_other->yym_rule] != yym_dynamic_precedence[yym_derivation->yym_rule])
    yym_other = yym_other->yym_next;
  return yym_other;
}

/* Chooses the first of the frame's derivations that have the highest %dprec. Returns one that is neither beaten by
   it nor to be merged with it, if there is one. */
static yym_walk *yym_choose(yym_graph_type *yym_graph) {
  yym_edge *yym_frame = yym_graph->yym_frame;
  yym_walk *yym_other = yym_frame->yym_chosen;
  if (yym_frame->yym_upper->yym_generation == yym_graph->yym_generation) return YY_NULLPTR;
  while ((yym_other = yym_other->yym_next) != YY_NULLPTR) {
    int yym_best = yym_dynamic_precedence[yym_frame->yym_chosen->yym_rule], yym_own = yym_dynamic_precedence[yym_other->yym_rule];
    if (!yym_best != !yym_own) return yym_other;
    if (yym_own > yym_best) yym_frame->yym_chosen = yym_other;
  }
  yym_other = yym_next_equal(yym_graph, yym_frame->yym_chosen);
%if MERGES
  while (yym_other && yym_merger[yym_other->yym_rule] && yym_merger[yym_other->yym_rule] == yym_merger[yym_frame->yym_chosen->yym_rule])
    yym_other = yym_next_equal(yym_graph, yym_other);
%endif
  return yym_other;
}

/* Finds the next step: to push *yym_pushed, or to reduce by the frame's chosen derivation. yym_top is the top entry. */
static int yym_next_step(yym_graph_type *yym_graph, YYPTRDIFF_T yym_top, yym_edge **yym_pushed) {
  YY_USE(yym_top);
  for (;;) {
    yym_edge *yym_frame = yym_graph->yym_frame, *yym_child = yym_frame->yym_cursor->yym_by;
    if (!yym_child) return yym_frame == &yym_graph->yym_root ? YYM_DONE : YYM_REDUCES;
    yym_frame->yym_cursor = yym_frame->yym_cursor->yym_rest;
    *yym_pushed = yym_child;
    if (!yym_child->yym_derivations) return YYM_PUSHES;
    if (yym_child->yym_chosen) {
      /* It derives itself, and so has trees without end. */
      yym_graph->yym_rival = YY_NULLPTR;
      return YYM_AMBIGUOUS;
    }
%if MERGES
    /* An empty edge on several stacks, such as a mid-rule action, may have another value on each. */
    if (yym_child->yym_result && (!YYM_IS_EMPTY(yym_child) || yym_has_one_path(yym_child->yym_lower))) return YYM_PUSHES;
%endif
    yym_child->yym_parent = yym_frame;
    yym_graph->yym_frame = yym_child;
    yym_child->yym_chosen = yym_child->yym_derivations;
    if (yym_child->yym_chosen->yym_next && (yym_graph->yym_rival = yym_choose(yym_graph)) != YY_NULLPTR) return YYM_AMBIGUOUS;
    yym_child->yym_cursor = yym_child->yym_chosen;
%if MERGES
    if (!yym_graph->yym_merging && yym_next_equal(yym_graph, yym_child->yym_chosen)) {
      yym_graph->yym_merging = yym_child;
      yym_graph->yym_merge_floor = yym_top;
    }
    if (yym_graph->yym_merging) {
      yym_child->yym_result = yym_new_datum(yym_graph, &yym_graph->yym_data, yyr1[yym_child->yym_chosen->yym_rule]);
      if (!yym_child->yym_result) return YYM_EXHAUSTED;
    }
%endif
  }
}

/* Notes that a datum's value is now on the parser's stacks. */
static void yym_note_push(yym_graph_type *yym_graph, yym_datum *yym_pushed) {
%if MERGES
  /* A value may be pushed many times within a merge, so there the graph owns it until some action gets it. */
  if (yym_graph->yym_merging) {
    yym_pushed->yym_below = yym_graph->yym_pushed;
    yym_graph->yym_pushed = yym_pushed;
    return;
  }
%else
  YY_USE(yym_graph);
%endif
  yym_pushed->yym_is_owned = 0;
}

%if MERGES
/* Notes that an action gets the top values. */
static void yym_note_reduction(yym_graph_type *yym_graph, int yym_count) {
  for (; yym_graph->yym_merging && yym_count > 0; yym_count--) {
    yym_graph->yym_pushed->yym_is_owned = 0;
    yym_graph->yym_pushed = yym_graph->yym_pushed->yym_below;
  }
}

static void yym_merge(int yym_rule, yym_value_type *yy0, yym_value_type *yy1) {
  switch (yym_merger[yym_rule]) {
%insert mergers
  default:
    break;
  }
}

%endif
