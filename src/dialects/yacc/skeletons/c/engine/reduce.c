%if FOLDING || GLR
yyreduce:
%endif
%if LOCATIONS || !FOLDING
  if (yyn == 0) YYACCEPT;
%endif
%if LOCATIONS || STARTS
  yylen = yyr2[yyn];
%endif
  YYM_COPY_IF_LARGE(yyr2[yyn]);
%if LOCATIONS
#if YYM_LOCATIONS_ARE_PLAIN && defined __GNUC__
  /* This is YYLLOC_DEFAULT, but by halves, so that yyloc takes two registers and not four. */
#define YYM_HALF(location, which) (YY_REINTERPRET_CAST(char *, location) + (which) * sizeof yyloc / 2)
  __builtin_memcpy(YYM_HALF(&yyloc, 0), yylen ? YYM_HALF(yylsp + 1 - yylen, 0) : YYM_HALF(yylsp, 1), sizeof yyloc / 2);
  __builtin_memcpy(YYM_HALF(&yyloc, 1), YYM_HALF(yylsp, 1), sizeof yyloc / 2);
#else
  YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen);
#endif
  yyerror_range[1] = yyloc;
%endif
#if ${upper}DEBUG
%if GLR
  if (yydebug && yyn && yym_mode != YYM_EXPLORING) {
%else
  if (yydebug && yyn) {
%endif
    int yym_index;
    yylen = yyr2[yyn];
    YYFPRINTF(stderr, "Reducing $stackName by rule %d (line %ld):\n", yyn, YY_CAST(long, yym_rule_line[yyn]));
    for (yym_index = 1 - yylen; yym_index <= 0; yym_index++) {
      YYFPRINTF(stderr, "   $%d =", yym_index + yylen);
      YY_SYMBOL_PRINT("", yym_state_symbol[yyssp[yym_index]], yyvsp + yym_index, yylsp + yym_index);
    }
  }
#endif
%if LAC
  yym_tried_char = yychar;
%endif
%if CLASS
  YYM_TRY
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
    if (yym_start_value) *yym_start_value = yyvsp[-1];
    else yylen = 0;
%endif
    YYACCEPT;
%endif
  default:
    YYM_RULE(yyr2[yyn], yym_rule_column[yyn]);
    if (yylen == 0) yyval = yym_no_value;
    break;
  }
%if CLASS
  YYM_CATCH(yyloc, YYERROR)
%endif
%if GLR
  if (YYM_RARELY(yym_mode != YYM_ONE_STACK)) goto yym_after_action;
%endif
%if LAC
  if (yychar != yym_tried_char) YYM_END_TRIAL("yychar change");
%endif
  YY_SYMBOL_PRINT("-> $$ =", yyr1[yyn], &yyval, &yyloc);
  YYPOPSTACK(yylen);
  yylen = 0;
  YYM_PUSH_SYMBOL(yyval, yyloc);

%if SHORT_CUTS
  /* A trace shows every reduction. Otherwise the goto leads past unit rules, as far as the look-ahead would. */
  if (YYM_TRACING) yym_column = yym_rule_column[yyn];
  if (YYM_SKIPS_UNITS && yym_column >= YYM_COLUMNS) {
    const ptrdiff_t yym_row = yym_column - YYM_COLUMNS;
%if !LAC && !PUSH
#if !${upper}DEBUG
    /* The next state would read at once, and only a trace could tell that it has not been entered yet. */
    if (yychar == YYM_NO_TOKEN && yym_choices[yym_row]) {
      yychar = $lexCall;
      if (YYM_RARELY(yychar == YYM_NO_TOKEN)) yychar = 0;
    }
#endif
%endif
%if LAC
    /* Until the look-ahead has had its trial, nothing may be reduced on it. */
    yym_column = yym_choice_in(yym_row, yym_is_tried ? yychar : YYM_NO_TOKEN);
%else
    yym_column = yym_choice_in(yym_row, yychar);
%endif
  }
%endif
  yystate = yym_goto_to(*yyssp, yym_column);
  goto yym_push;

