  /* The symbol's value is already on its stack. */
yypush:
  yyssp++;
yyenter:
  YY_ASSERT(yystate >= 0 && yystate < YYERROR_ACTION);
  YYQUIET_BEGIN
  *yyssp = YY_CAST(yy_state_t, yystate);
  YYDPRINTF((stderr, "Entering state %d\n", yystate));
  YYTRACE_STACK();
  if (yyssp >= yylimit) {
    YYPTRDIFF_T yytop = YY_CAST(YYPTRDIFF_T, yyssp - yyps->yystates);
#ifdef yyoverflow
    yyoverflow(YY_("memory exhausted"), &yyps->yystates, (yytop + 1) * YYSIZEOF(*yyssp),
               &yyps->yyvalues, (yytop + 1) * YYSIZEOF(*yyvsp),
%if LOCATIONS
               &yyps->yylocations, (yytop + 1) * YYSIZEOF(*yylsp),
%endif
               &yyps->yysize);
#else
    YYPTRDIFF_T yysize = yyps->yysize > YYMAXDEPTH / 2 ? YYMAXDEPTH : 2 * yyps->yysize;
    void *yyblock;
    if (yysize <= yyps->yysize || !yyblock_size(yysize)) YYNOMEM;
    yyblock = YYSTACK_ALLOC(yyblock_size(yysize));
    if (!yyblock) YYNOMEM;
    yyblock = yymove_stacks(yyps, yytop, yyblock, yysize);
    if (yyblock) YYSTACK_FREE(yyblock);
#endif
    YYPOINT_AT(yytop);
    YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yyps->yysize)));
    if (yyssp >= yylimit) YYABORT;
  }
  YYQUIET_END
%if FOLDING
  if (yystate >= YYFIRST_FOLDED) {
    yyn = yystate - YYFIRST_FOLDED;
    goto yyreduce;
  }
%endif

yydecide:
  /* A state with no actions of its own does not read a token. Scanners with feedback rely on that. */
  if (yyaction_base[yystate]) {
    if (yychar == YYNO_TOKEN) {
%if PUSH
      if (!yyis_pushed_unread) goto yywait;
      yyis_pushed_unread = 0;
%endif
      YYDPRINTF((stderr, "Reading a token\n"));
%if !PUSH
      yychar = yylex($lexArguments);
%elif PURE
      yychar = yypushed_char;
      if (yypushed_value) yylval = *yypushed_value;
%if LOCATIONS
      yylloc = *yypushed_location;
%endif
%else
      yychar = yypushed_char;
      yylval = yypushed_value;
%if LOCATIONS
      yylloc = yypushed_location;
%endif
%endif
    }
    if (yychar <= 0) {
      yychar = yytoken = 0;
      YYDPRINTF((stderr, "Now at end of input.\n"));
    } else if (yychar == $errorCode) {
      /* The scanner has reported an error of its own. */
      yychar = $invalidCode;
%if LOCATIONS
      yyerror_range[1] = yylloc;
%endif
      goto yyrecover;
    } else {
      yytoken = yysymbol_of(yychar);
      YY_SYMBOL_PRINT("Next token is", yytoken, &yylval, &yylloc);
    }

    yyn = yyaction_on(yystate, yytoken);
%if LAC
    if (yyn && yyn < YYERROR_ACTION) {
%else
    if (yyn >= YYERROR_ACTION) goto yyreduce_or_fail;
    if (yyn) {
%endif
      YY_SYMBOL_PRINT("Shifting", yytoken, &yylval, &yylloc);
      YYPUSH_SYMBOL(yylval, yylloc);
      if (yyerrstatus) yyerrstatus--;
      yychar = YYNO_TOKEN;
%if LAC
      YYEND_TRIAL("shift");
%endif
      yystate = yyn;
      goto yypush;
    }
%if LAC
    /* An error that %nonassoc has put in the table needs no trial. */
    if (!yyis_tried && yyn != YYERROR_ACTION) {
      int yyverdict;
      YYDPRINTF((stderr, "LAC: initial context established for %s\n", yysymbol_name(yytoken)));
      yyis_tried = 1;
      yyverdict = yywould_shift(&yyps->yytrial, yyssp, yytoken);
      if (yyverdict == YYENOMEM) YYNOMEM;
      if (!yyverdict) goto yysyntax_error;
    }
    if (yyn) goto yyreduce_or_fail;
%endif
  }
  yyn = yydefault_action[yystate];
yyreduce_or_fail:
  if (yyn == YYERROR_ACTION) goto yysyntax_error;
  yyn -= YYFIRST_REDUCE;

%if FOLDING
yyreduce:
%endif
%if LOCATIONS || !FOLDING
  if (yyn == 0) YYACCEPT;
%endif
  yylen = yyrule_length[yyn];
  /* The default action copies the first value. An empty rule gets the value below it, which at least has been set. */
  yyval = yyvsp[(yylen != 0) - yylen];
%if LOCATIONS
  YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen);
  yyerror_range[1] = yyloc;
%endif
#if ${upper}DEBUG
  if (yydebug && yyn) {
    int yyindex;
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %ld):\n", yyn, YY_CAST(long, yyrule_line[yyn]));
    for (yyindex = 1 - yylen; yyindex <= 0; yyindex++) {
      YYFPRINTF(stderr, "   $%d =", yyindex + yylen);
      YY_SYMBOL_PRINT("", yystate_symbol[yyssp[yyindex]], yyvsp + yyindex, yylsp + yyindex);
    }
  }
#endif
%if LAC
  yytried_char = yychar;
%endif
  switch (yyn) {
%if FOLDING && !LOCATIONS
  case 0:
    yylen = 0;
    YYACCEPT;
%endif
%insert actions
%if STARTS
%insert startCases
%if PUSH
    yylen = 0;
%else
    /* A value that the caller does not take is discarded with the rest of the stack. */
    if (yystart_value) *yystart_value = yyvsp[-1];
    else yylen = 0;
%endif
    YYACCEPT;
%endif
  default:
    break;
  }
%if LAC
  if (yychar != yytried_char) YYEND_TRIAL("yychar change");
%endif
  YY_SYMBOL_PRINT("-> $$ =", yyr1[yyn], &yyval, &yyloc);
  YYPOPSTACK(yylen);
  yylen = 0;
  YYPUSH_SYMBOL(yyval, yyloc);
  yystate = yygoto_on(*yyssp, yyn);
  goto yypush;

