%if PUSH
yywait:
  YYDPRINTF((stderr, "Return for a new token:\n"));
  yyps->yyis_waiting = 1;
  yyps->yytop = yyssp - yyps->yystates;
  yyps->yyerrstatus = yyerrstatus;
  yyresult = YYPUSH_MORE;
  goto yyleave;

%endif
yyaccept:
  yyresult = 0;
  goto yyfinish;

yyabort:
  yyresult = 1;
  goto yyfinish;

yyexhausted:
  YYCOMPLAIN(YY_("memory exhausted"));
  yyresult = 2;

yyfinish:
  if (yychar != YYNO_TOKEN) YYDISCARD("Cleanup: discarding lookahead", yysymbol_of(yychar), &yylval, &yylloc);
  /* An action that ended the parse answers for its own rule's values. */
  YYPOPSTACK(yylen);
  YYTRACE_STACK();
  for (; yyssp != yyps->yystates; YYPOPSTACK(1)) YYDISCARD("Cleanup: popping", yystate_symbol[*yyssp], yyvsp, yylsp);
%if PUSH

yyleave:
%if PURE
  yyps->yynerrs = yynerrs;
%endif
%elif STARTS
  *yyerror_count = yynerrs;
%endif
  YYRELEASE();
  return yyresult;
}
%if STARTS && !PUSH

int yyparse($parseParameters) {
  int yyerror_count;
  return yyparse_from($firstSelector, YY_NULLPTR, &yyerror_count$extraArguments);
}
%insert startDefinitions
%endif
