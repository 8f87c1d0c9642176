%if PUSH
yym_wait:
  YYDPRINTF((stderr, "Return for a new token:\n"));
  yyps->yym_is_waiting = 1;
  yyps->yyerrstatus = yyerrstatus;
  yyresult = YYPUSH_MORE;
  goto yym_leave;

%endif
yyacceptlab:
  yyresult = 0;
  goto yym_finish;

yyabortlab:
  yyresult = 1;
  goto yym_finish;

yyexhaustedlab:
  YYM_COMPLAIN(YY_("memory exhausted"));
  yyresult = 2;

yym_finish:
%if GLR
  YYM_END_SPLIT();
%endif
  if (yychar != YYM_NO_TOKEN) YYM_DISCARD("Cleanup: discarding lookahead", yym_symbol_of(yychar), &yylval, &yylloc);
  /* An action that ended the parse answers for its own rule's values. */
  YYPOPSTACK(yylen);
  YYM_TRACE_STACK();
  for (; yyssp != yym_stacks->yym_states; YYPOPSTACK(1))
    YYM_DISCARD("Cleanup: popping", yym_state_symbol[*yyssp], yyvsp, yylsp);
%if PUSH
  YYM_NOTE_TOP();

yym_leave:
%if PURE
  yyps->yynerrs = yynerrs;
%endif
%elif STARTS
  *yym_error_count = yynerrs;
%endif
  YYM_RELEASE();
  return yyresult;
}
%if STARTS && !PUSH

int yyparse($parseParameters) {
  int yym_error_count;
  return yym_parse_from($firstSelector, YY_NULLPTR, &yym_error_count$extraArguments);
}
%insert startDefinitions
%endif
