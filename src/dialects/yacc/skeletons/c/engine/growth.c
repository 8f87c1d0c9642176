  if (YYM_RARELY(yyssp >= yym_limit)) {
    YYPTRDIFF_T yym_top = YY_CAST(YYPTRDIFF_T, yyssp - yym_stacks->yym_states);
#ifdef yyoverflow
    yyoverflow(YY_("memory exhausted"), &yym_stacks->yym_states, (yym_top + 1) * YYSIZEOF(*yyssp),
               &yym_stacks->yym_values, (yym_top + 1) * YYSIZEOF(*yyvsp),
%if LOCATIONS
               &yym_stacks->yym_locations, (yym_top + 1) * YYSIZEOF(*yylsp),
%endif
               &yym_stacks->yym_size);
#else
    YYPTRDIFF_T yym_size = yym_stacks->yym_size > (YYMAXDEPTH) / 2 ? (YYMAXDEPTH) : 2 * yym_stacks->yym_size;
    void *yym_block;
    if (yym_size <= yym_stacks->yym_size || !yym_block_size(yym_size)) YYNOMEM;
    yym_block = YYSTACK_ALLOC(yym_block_size(yym_size));
    if (!yym_block) YYNOMEM;
    yym_block = yym_move_stacks(yym_stacks, yym_top, yym_block, yym_size);
    if (yym_block) YYSTACK_FREE(yym_block);
#endif
    YYM_POINT_AT(yym_top);
    YYDPRINTF((stderr, "Stack size increased to %ld\n", YY_CAST(long, yym_stacks->yym_size)));
    if (yyssp >= yym_limit) YYABORT;
  }
