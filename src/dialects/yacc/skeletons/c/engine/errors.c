yyerrlab:
  if (!yyerrstatus) {
%if FULL_MESSAGES || CUSTOM_ERRORS
    yypcontext_t yym_context;
%if FULL_MESSAGES
    yysymbol_kind_t yym_named[YYM_MAX_NAMED];
    int yym_count;
    char *yymsg;
    YYPTRDIFF_T yym_needed;
%endif
    yym_context.yyssp = yyssp;
    yym_context.yytoken = yychar == YYM_NO_TOKEN ? YYM_NO_SYMBOL : yym_symbol_of(yychar);
%if LAC
    yym_context.yym_trial = &yym_stacks->yym_trial;
%endif
%if LOCATIONS
    yym_context.yym_location = &yylloc;
%endif
%endif
    yynerrs++;
%if PUSH && PURE
    yyps->yynerrs = yynerrs;
%endif
%if CUSTOM_ERRORS
    yyn = yyreport_syntax_error(&yym_context$extraArguments);
    if (yyn == 2 || yyn == YYENOMEM) YYNOMEM;
%elif FULL_MESSAGES
    yym_count = yym_tokens_to_name(&yym_context, yym_named);
    yym_needed = yym_write_message(YY_NULLPTR, yym_named, yym_count) + 1;
    if (yym_needed > yym_message_room) {
      void *yym_block = YYSTACK_ALLOC(YY_CAST(size_t, 2 * yym_needed));
      if (yym_block) {
        if (yym_message_block) YYSTACK_FREE(yym_message_block);
        yym_message_block = YY_CAST(char *, yym_block);
        yym_message_room = 2 * yym_needed;
      }
    }
    if (yym_count == YYENOMEM || yym_needed > yym_message_room) {
      YYM_COMPLAIN(YY_("syntax error"));
      YYNOMEM;
    }
    yymsg = yym_message_block ? yym_message_block : yymsgbuf;
    yym_write_message(yymsg, yym_named, yym_count);
    YYM_COMPLAIN(yymsg);
%else
    YYM_COMPLAIN(YY_("syntax error"));
%endif
  }
%if LOCATIONS
  yyerror_range[1] = yylloc;
%endif
  /* If nothing has been shifted since the error token, this token must go. */
  if (yyerrstatus == 3 && yychar == 0) YYABORT;
  if (yyerrstatus == 3 && yychar > 0) {
    YYM_DISCARD("Error: discarding", yym_symbol_of(yychar), &yylval, &yylloc);
    yychar = YYM_NO_TOKEN;
  }
  goto yyerrlab1;

yyerrorlab:
  /* The action that said YYERROR answers for its own rule's values. */
  yynerrs++;
  YYPOPSTACK(yylen);
  yylen = 0;
  YYM_TRACE_STACK();

yyerrlab1:
  yyerrstatus = 3;
  for (;;) {
%if PUSH
    YYM_NOTE_TOP();
%endif
    yystate = yym_action_on(*yyssp, YYM_ERROR_SYMBOL);
    if (yystate && yystate < YYM_ERROR_ACTION) break;
    if (yyssp == yym_stacks->yym_states) YYABORT;
%if LOCATIONS
    yyerror_range[1] = *yylsp;
%endif
    YYM_DISCARD("Error: popping", yym_state_symbol[*yyssp], yyvsp, yylsp);
    YYPOPSTACK(1);
    YYM_TRACE_STACK();
  }
%if LAC
  YYM_END_TRIAL("error recovery");
%endif
  *++yyvsp = yylval;
%if LOCATIONS
  /* A program's YYLLOC_DEFAULT may index a table with yyn. */
  yyn = 0;
  yyerror_range[2] = yylloc;
  yylsp++;
  YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
%endif
  YY_SYMBOL_PRINT("Shifting", YYM_ERROR_SYMBOL, yyvsp, yylsp);
  goto yym_push;

