  /* A conflict has been met. The parser follows all its stacks until one is left, or none. */
yym_split:
  if (!yym_start_split(&yym_graph, yyssp - yym_stacks->yym_states)) YYNOMEM;
  yym_mode = YYM_EXPLORING;
yym_read:
  YYM_READ_TOKEN();
  yym_graph.yym_lookahead->yym_symbol = yym_symbol_of(yychar);
yym_explore:
  yym_status = yym_reduce_all(&yym_graph);
  if (yym_status == YYM_EXHAUSTED) YYNOMEM;
  if (yym_status == YYM_NEEDS_TOKEN) goto yym_read;
%if PREDICATES
  if (yym_status == YYM_NEEDS_TEST) {
    yym_fill_view(&yym_graph);
    yyvsp = yym_graph.yym_view_values + YYM_VIEW_DEPTH - 1;
%if LOCATIONS
    yylsp = yym_graph.yym_view_locations + YYM_VIEW_DEPTH - 1;
%endif
    yyn = yym_graph.yym_tested.yym_made->yym_rule;
    goto yyreduce;
  }
%endif
  yym_has_failed = yym_status == YYM_DONE && !yym_graph.yym_shifts;
  if (yym_status == YYM_DONE && yym_graph.yym_shifts) {
    yym_graph.yym_lookahead->yym_code = yychar;
    YYM_STORE(yym_graph.yym_lookahead, yylval, yylloc);
    YY_SYMBOL_PRINT("Shifting", yym_graph.yym_lookahead->yym_symbol, &yylval, &yylloc);
    /* The graph keeps every token of a split, so the limit on the stacks' depth holds for their number too. */
    if (YY_CAST(YYPTRDIFF_T, yym_graph.yym_generation) > (YYMAXDEPTH) || !yym_shift_all(&yym_graph)) YYNOMEM;
    yychar = YYM_NO_TOKEN;
    if (yym_graph.yym_last->yym_next || !yym_has_one_path(&yym_graph, yym_graph.yym_last)) {
      /* This saves the call that would only ask for the token. */
      if (YYM_READS(yym_graph.yym_last->yym_state)) goto yym_read;
      goto yym_explore;
    }
  }

  /* Each deferred action sees the look-ahead of its own time, so the present one is put aside. */
  yym_graph.yym_lookahead->yym_code = yychar;
  YYM_STORE(yym_graph.yym_lookahead, yylval, yylloc);
  yym_start_replay(&yym_graph);
  YYM_POINT_AT(yym_graph.yym_floor);
  yym_mode = YYM_REPLAYING;
yym_replay:
  yym_status = yym_next_step(&yym_graph, yyssp - yym_stacks->yym_states, &yym_pushed);
  if (yym_status == YYM_PUSHES) goto yym_push_datum;
  if (yym_status == YYM_REDUCES) {
    const yym_derivation *yym_chosen = yym_graph.yym_frame->yym_chosen;
    YYM_LOAD_LOOKAHEAD(yym_chosen->yym_lookahead ? yym_chosen->yym_lookahead : yym_graph.yym_lookahead);
    if (!yym_chosen->yym_lookahead) yychar = YYM_NO_TOKEN;
    yyn = yym_chosen->yym_rule;
%if MERGES
    yym_note_reduction(&yym_graph, yyr2[yyn]);
%endif
%if PREDICATES
    if (yym_is_predicate[yyn]) goto yym_pass_predicate;
%endif
    goto yyreduce;
  }
  if (yym_status == YYM_EXHAUSTED) YYNOMEM;
  if (yym_status == YYM_AMBIGUOUS) goto yym_ambiguous;
  YYM_END_SPLIT();
  YYDPRINTF((stderr, "Returning to deterministic operation.\n"));
  yystate = *yyssp;
  if (yym_has_failed) goto yym_report;
  goto yym_enter;

%if PREDICATES
  /* It held when it was tested, and is not tested again. */
yym_pass_predicate:
  yylen = yyr2[yyn];
  yyval = *(yylen ? yyvsp + 1 - yylen : &yym_no_value);
%if LOCATIONS
  YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen);
%endif

%endif
yym_after_action:
%if PREDICATES
  if (yym_mode == YYM_EXPLORING) {
    /* The predicate holds, so its walk goes back on the agenda. */
    yylen = 0;
    if (!yym_put_walk(&yym_graph, &yym_graph.yym_agenda, yym_graph.yym_tested)) YYNOMEM;
    goto yym_explore;
  }
%endif
  YY_SYMBOL_PRINT("-> $$ =", yyr1[yyn], &yyval, &yyloc);
  YYPOPSTACK(yylen);
  yylen = 0;
  yym_pushed = yym_graph.yym_frame;
%if MERGES
  if (yym_graph.yym_merging) {
    if (yym_pushed->yym_result->yym_is_owned) yym_merge(yyn, &yym_pushed->yym_result->yym_value, &yyval);
    else YYM_STORE(yym_pushed->yym_result, yyval, yyloc);
    yym_pushed->yym_result->yym_is_owned = 1;
    yym_pushed->yym_chosen = yym_next_equal(yym_pushed->yym_chosen);
    if (yym_pushed->yym_chosen) {
      yym_pushed->yym_cursor = YYM_CHILDREN(yym_pushed->yym_chosen);
      goto yym_replay;
    }
    if (yym_pushed == yym_graph.yym_merging) yym_graph.yym_merging = YY_NULLPTR;
    yym_graph.yym_frame = yym_pushed->yym_next;
    goto yym_push_datum;
  }
%endif
  yym_pushed->yym_chosen = YY_NULLPTR;
  yym_graph.yym_frame = yym_pushed->yym_next;
  YYM_PUSH_SYMBOL(yyval, yyloc);
  goto yym_push_state;

yym_push_datum:
  YYM_PUSH_SYMBOL(yym_pushed->yym_result->yym_value, yym_pushed->yym_result->yym_location);
  yym_note_push(&yym_graph, yym_pushed->yym_result);
yym_push_state:
  YYM_QUIET_BEGIN
  *++yyssp = YY_CAST(yy_state_t, yym_pushed->yym_state);
#if ${upper}DEBUG
  yym_graph.yym_position = yym_pushed->yym_position;
#endif
  YYM_NOTE_POSITION();
%insert growth
  YYM_QUIET_END
  goto yym_replay;

yym_ambiguous:
#if ${upper}DEBUG
  yym_report_ambiguity(&yym_graph);
#endif
  YYM_LOAD_LOOKAHEAD(yym_graph.yym_lookahead);
%if PURE && LOCATIONS
  /* The error is placed from the first leaf to the last. A tree that starts with an empty rule starts where that would. */
  yyn = 0;
  YYLLOC_DEFAULT(yylloc, yylsp, 0);
  yyerror_range[1] = *yym_leaf_location(yym_graph.yym_frame, 0, &yylloc);
  yyerror_range[2] = *yym_leaf_location(yym_graph.yym_frame, 1, &yylloc);
  YYLLOC_DEFAULT(yylloc, yyerror_range, 2);
%endif
  YYM_COMPLAIN(YY_("syntax is ambiguous"));
  YYABORT;

