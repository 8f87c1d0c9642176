yysyntax_error:
  yytoken = yychar == YYNO_TOKEN ? YYNO_SYMBOL : yysymbol_of(yychar);
  if (!yyerrstatus) {
%if FULL_MESSAGES || CUSTOM_ERRORS
    yypcontext_t yycontext;
%if FULL_MESSAGES
    yysymbol_kind_t yynamed[YYMAX_NAMED];
    int yycount;
    YYPTRDIFF_T yyneeded;
%endif
    yycontext.yyssp = yyssp;
    yycontext.yytoken = yytoken;
%if LAC
    yycontext.yytrial = &yyps->yytrial;
%endif
%if LOCATIONS
    yycontext.yylocation = &yylloc;
%endif
%endif
    yynerrs++;
%if CUSTOM_ERRORS
    yyn = yyreport_syntax_error(&yycontext$extraArguments);
    if (yyn == 2 || yyn == YYENOMEM) YYNOMEM;
%elif FULL_MESSAGES
    yycount = yytokens_to_name(&yycontext, yynamed);
    yyneeded = yywrite_message(YY_NULLPTR, yynamed, yycount) + 1;
    if (yyneeded > yymessage_room) {
      void *yyblock = YYSTACK_ALLOC(2 * YY_CAST(size_t, yyneeded));
      if (yyblock) {
        if (yymessage != yymsgbuf) YYSTACK_FREE(yymessage);
        yymessage = YY_CAST(char *, yyblock);
        yymessage_room = 2 * yyneeded;
      }
    }
    if (yycount == YYENOMEM || yyneeded > yymessage_room) {
      YYCOMPLAIN(YY_("syntax error"));
      YYNOMEM;
    }
    yywrite_message(yymessage, yynamed, yycount);
    YYCOMPLAIN(yymessage);
%else
    YYCOMPLAIN(YY_("syntax error"));
%endif
  }
%if LOCATIONS
  yyerror_range[1] = yylloc;
%endif
  /* If nothing has been shifted since the error token, this token must go. */
  if (yyerrstatus == 3 && yychar == 0) YYABORT;
  if (yyerrstatus == 3 && yychar > 0) {
    YYDISCARD("Error: discarding", yytoken, &yylval, &yylloc);
    yychar = YYNO_TOKEN;
  }
  goto yyrecover;

yyraise:
  /* The action that said YYERROR answers for its own rule's values. */
  yynerrs++;
  YYPOPSTACK(yylen);
  yylen = 0;
  YYTRACE_STACK();

yyrecover:
  yyerrstatus = 3;
  for (;;) {
    yystate = yyaction_on(*yyssp, YYERROR_SYMBOL);
    if (yystate && yystate < YYERROR_ACTION) break;
    if (yyssp == yyps->yystates) YYABORT;
%if LOCATIONS
    yyerror_range[1] = *yylsp;
%endif
    YYDISCARD("Error: popping", yystate_symbol[*yyssp], yyvsp, yylsp);
    YYPOPSTACK(1);
    YYTRACE_STACK();
  }
%if LAC
  YYEND_TRIAL("error recovery");
%endif
  *++yyvsp = yylval;
%if LOCATIONS
  /* A program's YYLLOC_DEFAULT may index a table with yyn. */
  yyn = 0;
  yyerror_range[2] = yylloc;
  yylsp++;
  YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
%endif
  YY_SYMBOL_PRINT("Shifting", YYERROR_SYMBOL, yyvsp, yylsp);
  goto yypush;

