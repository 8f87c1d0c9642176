%if LOCATIONS
#ifdef ${upper}LTYPE_IS_TRIVIAL
#define YYFIRST_LOCATION = {1, 1, 1, 1}
#else
#define YYFIRST_LOCATION
#endif

%endif
%if !PURE
/* The look-ahead token's code and value, and the number of errors so far. */
int yychar;
YYSTYPE yylval;
%if LOCATIONS
YYLTYPE yylloc YYFIRST_LOCATION;
%endif
int yynerrs;

%endif
/* Returns 0 if the input is accepted, 1 if it is not, and 2 if memory runs out. */
int yyparse($parseParameters) {
%if PURE
  static YYSTYPE yyno_value;
  int yychar, yynerrs = 0;
  YYSTYPE yylval = yyno_value;
%if LOCATIONS
  static YYLTYPE yyfirst_location YYFIRST_LOCATION;
  YYLTYPE yylloc = yyfirst_location;
%endif
%endif
  /* Entry 0 is the start state's. Each later one is a symbol and the state that it led to. */
  yy_state_t yyinitial_states[YYINITDEPTH], *yyssp = yyinitial_states, *yylimit = yyssp + YYINITDEPTH - 1;
  YYSTYPE yyinitial_values[YYINITDEPTH], *yyvsp = yyinitial_values, yyval;
%if LOCATIONS
  YYLTYPE yyinitial_locations[YYINITDEPTH], *yylsp = yyinitial_locations, yyloc;
  /* Entries 1 and 2 are the first and last locations that the error token stands for. */
  YYLTYPE yyerror_range[3];
%endif
  yystacks yystack;
  /* yyerrstatus counts the tokens to shift before errors are reported again. While an action runs,
     yyn is its rule and yylen the rule's length. */
  int yystate = 0, yyerrstatus = 0, yylen = 0, yyn, yytoken, yyresult;
#if defined __cplusplus && __cplusplus >= 201103L
  auto yyfree_stacks = [&] { YYFREE_STACKS(); };
  yyfinally<decltype(yyfree_stacks)> yyon_exit = {yyfree_stacks};
#endif

  yystack.yyblock = 0;
  yystack.yysize = YYINITDEPTH;
  yystack.yystates = yyssp;
  yystack.yyvalues = yyvsp;
%if LOCATIONS
  yystack.yylocations = yylsp;
%endif
  (void) yynerrs;$useParseParameters
%if TOKEN_TABLE
  (void) yytname;
%endif
%if CUSTOM_ERRORS
  (void) yymessage_name;
  (void) yyexpected_tokens;
%endif
  YYTRACE((stderr, "Starting parse\n"));
  yychar = $emptyCode;
%insert initialAction
  *yyvsp = yylval;
%if LOCATIONS
  *yylsp = yylloc;
%endif
  goto yyenter;

  /* The symbol's value is already on its stack. */
yypush:
  yyssp++;
yyenter:
  *yyssp = (yy_state_t) yystate;
  YYTRACE((stderr, "Entering state %d\n", yystate));
  if (yyssp >= yylimit) {
    YYPTRDIFF_T yyused = yyssp - yystack.yystates + 1;
#ifdef yyoverflow
    yyoverflow(YY_("memory exhausted"), &yystack.yystates, yyused * (YYPTRDIFF_T) sizeof *yyssp,
               &yystack.yyvalues, yyused * (YYPTRDIFF_T) sizeof *yyvsp,
%if LOCATIONS
               &yystack.yylocations, yyused * (YYPTRDIFF_T) sizeof *yylsp,
%endif
               &yystack.yysize);
#else
    yystacks yylarger;
    yylarger.yysize = yystack.yysize > YYMAXDEPTH / 2 ? YYMAXDEPTH : 2 * yystack.yysize;
    if (yylarger.yysize <= yystack.yysize || (size_t) yylarger.yysize >= (size_t) -1 / YYENTRY_SIZE) YYNOMEM;
    yylarger.yyblock = YYMALLOC(((size_t) yylarger.yysize + 1) * YYENTRY_SIZE);
    if (!yylarger.yyblock) YYNOMEM;
    yymove_stacks(&yylarger, &yystack, yyused);
    YYFREE_STACKS();
    yystack = yylarger;
#endif
    yyssp = yystack.yystates + yyused - 1;
    yyvsp = yystack.yyvalues + yyused - 1;
%if LOCATIONS
    yylsp = yystack.yylocations + yyused - 1;
%endif
    yylimit = yystack.yystates + yystack.yysize - 1;
    if (yyssp >= yylimit) YYABORT;
  }
%if FOLDING
  if (yystate >= YYFIRST_FOLDED) {
    yyn = yystate - YYFIRST_FOLDED;
    goto yyreduce;
  }
%endif

yydecide:
  /* A state with no actions of its own does not read a token. Scanners with feedback rely on that. */
  if (yyaction_base[yystate]) {
    if (yychar == $emptyCode) {
      YYTRACE((stderr, "Reading a token\n"));
      yychar = yylex($lexArguments);
    }
    if (yychar <= 0) {
      yychar = yytoken = 0;
      YYTRACE((stderr, "Now at end of input.\n"));
    } else if (yychar == $errorCode) {
      /* The scanner has reported an error of its own. */
      yychar = $invalidCode;
%if LOCATIONS
      yyerror_range[1] = yylloc;
%endif
      goto yyrecover;
    } else {
      yytoken = YYTRANSLATE(yychar);
      YYTRACE_SYMBOL("Next token is", yytoken, &yylval, &yylloc);
    }

    yyn = yyaction_on(yystate, yytoken);
    if (yyn >= YYERROR_ACTION) goto yyreduce_or_fail;
    if (yyn) {
      YYTRACE_SYMBOL("Shifting", yytoken, &yylval, &yylloc);
      if (yyerrstatus) yyerrstatus--;
      yychar = $emptyCode;
      yystate = yyn;
      *++yyvsp = yylval;
%if LOCATIONS
      *++yylsp = yylloc;
%endif
      goto yypush;
    }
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
  /* The default action, $$ = $1. An empty rule gets the value below it, which at least has been set. */
  yyval = yyvsp[(yylen != 0) - yylen];
%if LOCATIONS
  YYLLOC_DEFAULT(yyloc, (yylsp - yylen), yylen);
  yyerror_range[1] = yyloc;
%endif
#if YYDEBUG
  if (yydebug && yyn) {
    int yyindex;
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yyn, (int) yyrule_line[yyn]);
    for (yyindex = 1 - yylen; yyindex <= 0; yyindex++) {
      YYFPRINTF(stderr, "   $%d =", yyindex + yylen);
      YYTRACE_SYMBOL("", yystate_symbol[yyssp[yyindex]], yyvsp + yyindex, yylsp + yyindex);
    }
  }
#endif
  switch (yyn) {
%if FOLDING && !LOCATIONS
  case 0:
    yylen = 0;
    YYACCEPT;
%endif
%insert actions
  default:
    break;
  }
  YYTRACE_SYMBOL("-> $$ =", yyrule_column[yyn] + YYNTOKENS, &yyval, &yyloc);
  YYPOPSTACK(yylen);
  yylen = 0;
  *++yyvsp = yyval;
%if LOCATIONS
  *++yylsp = yyloc;
%endif
  yystate = yygoto_on(*yyssp, yyrule_column[yyn]);
  goto yypush;

yysyntax_error:
  yytoken = yychar == $emptyCode ? YYNO_SYMBOL : (int) YYTRANSLATE(yychar);
  if (!yyerrstatus) {
%if CUSTOM_ERRORS
    yypcontext_t yycontext;
    yycontext.yystate = yystate;
    yycontext.yytoken = (yysymbol_kind_t) yytoken;
%if LOCATIONS
    yycontext.yylocation = &yylloc;
%endif
    yynerrs++;
    if (yyreport_syntax_error(&yycontext$extraArguments) == 2) YYNOMEM;
%elif NAMED_ERRORS
    char yyroom[128], *yymessage = 0;
    yynerrs++;
    if (yytoken != YYNO_SYMBOL) {
      size_t yysize = yywrite_message(0, yystate, yytoken);
      yymessage = yysize <= sizeof yyroom ? yyroom : (char *) YYMALLOC(yysize);
    }
    if (yymessage) {
      yywrite_message(yymessage, yystate, yytoken);
      YYCOMPLAIN(yymessage);
      if (yymessage != yyroom) YYFREE(yymessage);
    } else {
      YYCOMPLAIN(YY_("syntax error"));
      if (yytoken != YYNO_SYMBOL) YYNOMEM;
    }
%else
    yynerrs++;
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
    yychar = $emptyCode;
  }
  goto yyrecover;

yyraise:
  /* These labels need a use even if no action has one. */
  if (0) goto yyraise;
  if (0) goto yydecide;
  if (0) YYNOMEM;
  /* The action that said YYERROR answers for its own rule's values. */
  yynerrs++;
  YYPOPSTACK(yylen);
  yylen = 0;

yyrecover:
  yyerrstatus = 3;
  for (;;) {
    yystate = yyaction_on(*yyssp, YYERROR_SYMBOL);
    if (yystate && yystate < YYERROR_ACTION) break;
    if (yyssp == yystack.yystates) YYABORT;
%if LOCATIONS
    yyerror_range[1] = *yylsp;
%endif
    YYDISCARD("Error: popping", yystate_symbol[*yyssp], yyvsp, yylsp);
    YYPOPSTACK(1);
  }
  *++yyvsp = yylval;
%if LOCATIONS
  yyerror_range[2] = yylloc;
  yylsp++;
  YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
%endif
  YYTRACE_SYMBOL("Shifting", YYERROR_SYMBOL, yyvsp, yylsp);
  goto yypush;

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
  if (yychar != $emptyCode) {
    YYDISCARD("Cleanup: discarding lookahead", YYTRANSLATE(yychar), &yylval, &yylloc);
  }
  /* An action that ended the parse answers for its own rule's values. */
  for (YYPOPSTACK(yylen); yyssp != yystack.yystates; YYPOPSTACK(1)) {
    YYDISCARD("Cleanup: popping", yystate_symbol[*yyssp], yyvsp, yylsp);
  }
  YYFREE_STACKS();
  return yyresult;
}
