  /* The symbol's value is already on its stack. */
yym_push:
  yyssp++;
yym_enter:
  YY_ASSERT(yystate >= 0 && yystate < YYM_ERROR_ACTION);
  YYM_QUIET_BEGIN
  *yyssp = YY_CAST(yy_state_t, yystate);
%if PUSH
  YYM_NOTE_TOP();
%endif
%if GLR
  YYM_NOTE_POSITION();
%endif
  YYDPRINTF((stderr, "Entering state %d\n", yystate));
  YYM_TRACE_STACK();
%insert growth
  YYM_QUIET_END
%if FOLDING
  if (yystate >= YYM_FIRST_FOLDED) {
    yyn = yystate - YYM_FIRST_FOLDED;
    goto yyreduce;
  }
%endif

yym_decide:
  /* A state with no actions of its own does not read a token. Scanners with feedback rely on that. */
  if (YYM_USUALLY(yym_action_base[yystate])) {
    if (yychar == YYM_NO_TOKEN) {
%if PUSH
      if (!yym_is_pushed_unread) goto yym_wait;
      yym_is_pushed_unread = 0;
%endif
      YYDPRINTF((stderr, "Reading a token\n"));
%if !PUSH
      yychar = $lexCall;
%elif PURE
      yychar = yypushed_char;
      if (yypushed_val) yylval = *yypushed_val;
%if LOCATIONS
      yylloc = *yypushed_loc;
%endif
%else
      yychar = yypushed_char;
      yylval = yypushed_val;
%if LOCATIONS
      yylloc = yypushed_loc;
%endif
%endif
    }
    if (YYM_RARELY(yychar == $errorCode)) {
      /* The scanner has reported an error of its own. */
%if GLR
      goto yym_report;
%else
      yychar = $invalidCode;
%if LOCATIONS
      yyerror_range[1] = yylloc;
%endif
      goto yyerrlab1;
%endif
    }
    /* A negative code is the end of the input too. The first test is the one that yym_symbol_of makes anyway. */
    if (YYM_RARELY(!YYM_IS_CODE(yychar)) && yychar < 0) yychar = 0;
    yytoken = yym_symbol_of(yychar);
    if (yytoken == 0) YYDPRINTF((stderr, "Now at end of input.\n"));
    if (yytoken != 0) YY_SYMBOL_PRINT("Next token is", yytoken, &yylval, &yylloc);

    yyn = yym_action_on(yystate, yytoken);
%if LAC
    if (yyn && yyn < YYM_ERROR_ACTION) {
%else
    if (YYM_RARELY(yyn >= YYM_ERROR_ACTION)) goto yym_reduce_or_fail;
    if (yyn) {
%endif
      YY_SYMBOL_PRINT("Shifting", yytoken, &yylval, &yylloc);
      YYM_PUSH_SYMBOL(yylval, yylloc);
      if (yyerrstatus) yyerrstatus--;
      yychar = YYM_NO_TOKEN;
%if LAC
      YYM_END_TRIAL("shift");
%endif
      yystate = yyn;
      goto yym_push;
    }
%if LAC
    /* An error that %nonassoc has put in the table needs no trial. */
    if (!yym_is_tried && yyn != YYM_ERROR_ACTION) {
      int yym_verdict;
      YYDPRINTF((stderr, "LAC: initial context established for %s\n", yysymbol_name(yytoken)));
      yym_is_tried = 1;
      yym_verdict = yym_would_shift(&yym_stacks->yym_trial, yyssp, yytoken);
      if (yym_verdict == YYENOMEM) YYNOMEM;
      if (!yym_verdict) goto yyerrlab;
    }
    if (yyn) goto yym_reduce_or_fail;
%endif
  }
  yyn = yym_default_action[yystate];
yym_reduce_or_fail:
  if (YYM_RARELY(yyn == YYM_ERROR_ACTION)) goto yyerrlab;
  yyn -= YYM_FIRST_REDUCE;

