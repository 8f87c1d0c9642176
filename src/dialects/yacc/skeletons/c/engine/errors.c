yyerrlab:
  if (!yyerrstatus) {
%insert report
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

