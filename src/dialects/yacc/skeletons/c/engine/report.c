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
%if !GLR
    yynerrs++;
%endif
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
