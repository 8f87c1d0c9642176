yyerrlab:
  if (yychar != YYM_NO_TOKEN && yym_conflict_on(*yyssp, yym_symbol_of(yychar))) goto yym_split;
yym_report:
  /* A scanner that returns the error token has reported an error of its own. */
  if (!yyerrstatus && yychar != $errorCode) {
%insert report
    yynerrs++;
  }
%if LOCATIONS
  yyerror_range[1] = yylloc;
%endif
  /* If nothing has been shifted since the error token, tokens go until this state can do something with one.
     Unlike in the deterministic parser, no state is popped meanwhile. */
  while (yyerrstatus == 3) {
    if (yychar == 0) YYABORT;
    if (yychar != YYM_NO_TOKEN) {
%if LOCATIONS
      yyn = 0;
      yyerror_range[1] = *yylsp;
      yyerror_range[2] = yylloc;
      YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
%endif
      YYM_DISCARD("Error: discarding", yym_symbol_of(yychar), &yylval, &yylloc);
      yychar = YYM_NO_TOKEN;
    }
    YYM_READ_TOKEN();
    yystate = *yyssp;
    yyn = yym_first_action_on(yystate, yym_symbol_of(yychar));
    if (!yym_action_base[yystate] || (yyn ? yyn : yym_default_action[yystate]) != YYM_ERROR_ACTION) goto yym_enter;
  }
  goto yyerrlab1;

yyerrorlab:
%if PREDICATES
  if (yym_mode == YYM_EXPLORING) {
    YYDPRINTF((stderr, "The predicate of rule %d rejects a stack.\n", yyn));
    yym_graph.yym_last = yym_graph.yym_tested.yym_at;
    yym_graph.yym_ended_count++;
    yyerrok;
    yylen = 0;
    goto yym_explore;
  }
%endif
  /* After a deferred action, recovery starts from that action's place. The tokens shifted since are discarded. */
  YYM_END_SPLIT();
  YYPOPSTACK(yylen);
  yylen = 0;

