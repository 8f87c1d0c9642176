yyerrlab1:
  yyerrstatus = 3;
  for (;;) {
%if PUSH
    YYM_NOTE_TOP();
%endif
    yystate = $actionOn(*yyssp, YYM_ERROR_SYMBOL);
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

