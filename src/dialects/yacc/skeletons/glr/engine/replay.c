/* Running the deferred actions, once one stack is left. Its trees are replayed on the parser's own stacks, as the
   shifts and reductions that a deterministic parser would have made. So an action finds the symbols before its
   rule where it expects them, and no tree is too deep for the C stack.
%if MERGES

   The derivations of a merged edge are replayed one after another. They share their parts, so within a merge each
   edge keeps its value in a datum, and its action runs once.
%endif
*/

/* Links the edges of a stack that ends with the last edge, from the lowest up. */
static void yym_start_replay(yym_graph_type *yym_graph) {
  yym_edge *yym_at = yym_graph->yym_last;
  for (yym_at->yym_upper = YY_NULLPTR; yym_at->yym_lower; yym_at = yym_at->yym_lower) yym_at->yym_lower->yym_upper = yym_at;
  yym_graph->yym_replayed = yym_at;
  yym_graph->yym_frame = YY_NULLPTR;
}

/* The derivation after this one that has the same %dprec, if any. */
static yym_derivation *yym_next_equal(const yym_derivation *yym_given) {
  yym_derivation *yym_other = yym_given->yym_next;
  while (yym_other && yym_dynamic_precedence[yym_other->yym_rule] != yym_dynamic_precedence[yym_given->yym_rule])
    yym_other = yym_other->yym_next;
  return yym_other;
}

/* Chooses the first of an edge's derivations that have the highest %dprec. Returns one that is neither beaten by
   it nor to be merged with it, if there is one. */
static yym_derivation *yym_choose(yym_edge *yym_left) {
  yym_derivation *yym_other = yym_left->yym_chosen;
  while ((yym_other = yym_other->yym_next) != YY_NULLPTR) {
    int yym_best = yym_dynamic_precedence[yym_left->yym_chosen->yym_rule], yym_own = yym_dynamic_precedence[yym_other->yym_rule];
    if (!yym_best != !yym_own) return yym_other;
    if (yym_own > yym_best) yym_left->yym_chosen = yym_other;
  }
  yym_other = yym_next_equal(yym_left->yym_chosen);
%if MERGES
  while (yym_other && yym_merger[yym_other->yym_rule] && yym_merger[yym_other->yym_rule] == yym_merger[yym_left->yym_chosen->yym_rule])
    yym_other = yym_next_equal(yym_other);
%endif
  return yym_other;
}

/* Readies a frame that has several derivations, or is part of a merge. yym_top is the top entry of the parser's stacks. */
YYM_ATTRIBUTE(__noinline__) static int yym_open_frame(yym_graph_type *yym_graph, yym_edge *yym_frame, YYPTRDIFF_T yym_top) {
  YY_USE(yym_top);
  yym_graph->yym_frame = yym_frame;
  /* The reductions on a token that no stack could shift raise no ambiguity, since the input is wrong anyway. */
  if (yym_frame->yym_generation == yym_graph->yym_generation) return YYM_DONE;
  yym_graph->yym_rival = yym_choose(yym_frame);
  if (yym_graph->yym_rival) return YYM_AMBIGUOUS;
%if MERGES
  if (!yym_graph->yym_merging) {
    if (!yym_next_equal(yym_frame->yym_chosen)) return YYM_DONE;
    yym_graph->yym_merging = yym_frame;
    yym_graph->yym_merge_floor = yym_top;
  }
  yym_frame->yym_result = yym_new_datum(yym_graph, &yym_graph->yym_data, yyr1[yym_frame->yym_chosen->yym_rule]);
  if (!yym_frame->yym_result) return YYM_EXHAUSTED;
%endif
  return YYM_DONE;
}

/* Finds the next step: to push *yym_pushed, or to reduce by the frame's chosen derivation. yym_top is the top entry. */
YYM_INLINE int yym_next_step(yym_graph_type *yym_graph, YYPTRDIFF_T yym_top, yym_edge **yym_pushed) {
  yym_edge *yym_frame = yym_graph->yym_frame;
  yym_edge *yym_child = yym_frame ? *yym_frame->yym_cursor++ : (yym_graph->yym_replayed = yym_graph->yym_replayed->yym_upper);
  while ((*yym_pushed = yym_child) != YY_NULLPTR && yym_child->yym_derivations) {
    if (YYM_RARELY(yym_child->yym_chosen)) {
      /* It derives itself, and so has trees without end. */
      yym_graph->yym_frame = yym_frame;
      yym_graph->yym_rival = YY_NULLPTR;
      return YYM_AMBIGUOUS;
    }
%if MERGES
    /* An empty edge on several stacks, such as a mid-rule action, may have another value on each. */
    if (YYM_RARELY(yym_child->yym_result) && (!YYM_IS_EMPTY(yym_child) || yym_has_one_path(yym_graph, yym_child->yym_lower))) break;
%endif
    yym_child->yym_next = yym_frame;
    yym_frame = yym_child;
    yym_frame->yym_chosen = yym_frame->yym_derivations;
%if MERGES
    if (YYM_RARELY(yym_frame->yym_chosen->yym_next || yym_graph->yym_merging)) {
%else
    if (YYM_RARELY(yym_frame->yym_chosen->yym_next)) {
%endif
      const int yym_status = yym_open_frame(yym_graph, yym_frame, yym_top);
      if (yym_status != YYM_DONE) return yym_status;
    }
    yym_frame->yym_cursor = YYM_CHILDREN(yym_frame->yym_chosen);
    yym_child = *yym_frame->yym_cursor++;
  }
  yym_graph->yym_frame = yym_frame;
  return yym_child ? YYM_PUSHES : yym_frame ? YYM_REDUCES : YYM_DONE;
}

/* Notes that a datum's value is now on the parser's stacks. */
YYM_INLINE void yym_note_push(yym_graph_type *yym_graph, yym_datum *yym_pushed) {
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
YYM_INLINE void yym_note_reduction(yym_graph_type *yym_graph, int yym_count) {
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
