int $class::parse() {
  using namespace $tables;
  /* The look-ahead, which is empty until it is needed. */
  symbol_type yyla;
  int yystate = 0;
  int yyaction;
  int yyrule;
  /* The length of the rule that is being reduced, or 0. */
  int yylen = 0;
  int yynerrs_ = 0;
  /* How many tokens must be shifted before another error is reported. */
  int yyerrstatus_ = 0;
  int yystatus;
%if LAC
  /* Whether the look-ahead has been checked since the last shift. */
  bool yylac_checked = false;
%endif
%if LOCATIONS
  /* At 1 and 2, the first and the last of what the error token stands for. */
  struct yyplace {
    yyplace() : location() {}
    location_type location;
  } yyerror_range[3];
%endif

#if YY_EXCEPTIONS
  try
#endif
  {
    YYTRACE("Starting parse\n");
    /* An action that returned has left its symbols behind. */
    yystack_.yypop(yystack_.size());
%insert initialActions
    ::new (yystack_.yyspare()) symbol_type(yytake, yyla);
    yystack_.yypush();

  yynewstate:
    yystack_.yytop->yystate = yystate;
    YYTRACE("Entering state " << yystate << '\n');
    YY_STACK_PRINT();
    if (yystate >= yyfirst_folded) {
      yyrule = yystate - yyfirst_folded;
      goto yyreduce;
    }
    if (!yyaction_base[yystate]) {
      yyaction = yydefault_action[yystate];
      goto yyreduce_or_fail;
    }

    if (yyla.empty()) {
      YYTRACE("Reading a token\n");
#if YY_EXCEPTIONS
      try
#endif
      {
%if TOKEN_CONSTRUCTOR
        void *const yyspare = yystack_.yyspare();
        ::new (yyspare) symbol_type(yylex($lexArguments));
%else
        yyla.kind_ = yytranslate_(yylex($lexArguments));
%endif
      }
#if YY_EXCEPTIONS
      catch (const syntax_error &yyexception) {
        YYTRACE("Caught exception: " << yyexception.what() << '\n');
%if VARIANT && !TOKEN_CONSTRUCTOR
        yyla.value.yyabandon_();
%endif
        error(yyexception);
        goto yyscanner_error;
      }
#endif
%if TOKEN_CONSTRUCTOR
      /* The token has been made where a shift would put it, and if that is the action, it stays there. */
      yystack_.yypush();
      symbol_type &yytoken = yystack_[0];
      yyaction = yytoken.kind_ > symbol_kind::${kind}YYerror ? yyaction_on(yystate, yytoken.kind_) : 0;
      if (yyaction && yyaction < yyerror_action && !YYTRACING) {
%if LOCATIONS
        yyla.location = yytoken.location;
%endif
        goto yyshifted;
      }
      yyla.move(yytoken);
      yystack_.yypop(1);
%endif
    }
    YY_SYMBOL_PRINT("Next token is", yyla);
    if (yyla.kind_ == symbol_kind::${kind}YYerror) {
      /* The scanner has reported an error. What is left of its token can only be discarded. */
%if TOKEN_CONSTRUCTOR
      yyla.clear();
%elif VARIANT
      yyla.value.yyabandon_();
%endif
      yyla.kind_ = symbol_kind::${kind}YYUNDEF;
      goto yyscanner_error;
    }

    yyaction = yyaction_on(yystate, yyla.kind_);
    if (!yyaction) {
      yyaction = yydefault_action[yystate];
    } else if (yyaction < yyerror_action) {
      YY_SYMBOL_PRINT("Shifting", yyla);
      ::new (yystack_.yyspare()) symbol_type(yytake, yyla);
      yystack_.yypush();
%if TOKEN_CONSTRUCTOR
    yyshifted:
%endif
      yystate = yyaction;
      if (yyerrstatus_) yyerrstatus_--;
%if LAC
      if (yylac_checked) YYTRACE("LAC: initial context discarded due to shift\n");
      yylac_checked = false;
%endif
      goto yynewstate;
    }
%if LAC
    if (!yylac_checked) {
      YYTRACE("LAC: initial context established for " << yyla.name() << '\n');
      yylac_checked = true;
      if (!yylac_accepts_(yyla.kind_)) goto yysyntax_error;
    }
%endif

  yyreduce_or_fail:
    if (yyaction == yyerror_action) goto yysyntax_error;
    yyrule = yyaction - yyfirst_reduce;

  yyreduce:
%if MANY_RULES
#if defined __GNUC__ && !defined __clang__
    /* Among so many actions, each is rare. Unless GCC is told so, it inlines all that they call, which
       doubles the time that it spends optimizing this function. */
    if (__builtin_expect(yyrule == 0, 1)) YYACCEPT;
#else
    if (yyrule == 0) YYACCEPT;
#endif
%else
    if (yyrule == 0) YYACCEPT;
%endif
    yylen = yyrule_length[yyrule];
    {
%if LOCATIONS
      const yyright_side yyrhs = {yystack_.yytop - yylen};
      location_type yyloc = location_type();
      YYLLOC_DEFAULT(yyloc, yyrhs, yylen);
%endif
      YY_REDUCE_PRINT(yyrule);
      const symbol_kind_type yykind = static_cast<symbol_kind_type>(yyrule_column[yyrule] + $tokenCount);
      if (yyrule_renames[yyrule]) {
        yystack_[0].kind_ = yykind;
%if LOCATIONS
        yystack_[0].location = YY_MOVE(yyloc);
%endif
        YY_SYMBOL_PRINT("-> $$ =", yystack_[0]);
      } else {
        symbol_type &yylhs = *::new (yystack_.yyspare()) symbol_type(yytake, symbol_kind::${kind}YYEMPTY$ruleLocation);
        yyresult yyowner = {&yylhs};
%if VARIANT
        switch (yyrule) {
%insert resultConstructions
        default: break;
        }
%else
        yylhs.value = yystack_[yylen ? yylen - 1 : 0].value;
%endif
        yylhs.kind_ = yykind;

#if YY_EXCEPTIONS
        try
#endif
        {
          switch (yyrule) {
%insert actions
          default: break;
          }
        }
#if YY_EXCEPTIONS
        catch (const syntax_error &yyexception) {
          YYTRACE("Caught exception: " << yyexception.what() << '\n');
          error(yyexception);
          YYERROR;
        }
#endif
        YY_SYMBOL_PRINT("-> $$ =", yylhs);

%if VARIANT
        /* The types of a rule's symbols are known, so no symbol is asked for its kind. */
        switch (yyrule) {
%insert rightSideDestructions
        default: break;
        }
%endif
        yyowner.yysymbol = YY_NULLPTR;
        yystack_.yyreplace(yylen);
      }
    }
    yylen = 0;
    yystate = yystate_after(yystack_.yytop[-1].yystate, yyrule);
    goto yynewstate;

  yysyntax_error:
    if (!yyerrstatus_) {
      yynerrs_++;
%if CUSTOM_ERRORS
      report_syntax_error(context(*this, yyla));
%elif NAMED_ERRORS
      error($lookaheadLocation, yysyntax_error_(context(*this, yyla)));
%else
      error($lookaheadLocation, std::string(YY_("syntax error")));
%endif
    }
%if LOCATIONS
    yyerror_range[1].location = yyla.location;
%endif
    if (yyerrstatus_ == 3 && !yyla.empty()) {
      /* This token has failed straight after recovery, so the next is tried. */
      if (yyla.kind_ == symbol_kind::${kind}YYEOF) YYABORT;
      yydiscard_("Error: discarding", yyla);
      yyla.clear();
    }
    /* This keeps the label in use, whatever the actions are. */
    if (false) YYERROR;
    goto yyrecover;

  yyscanner_error:
%if LOCATIONS
    /* As in bison, it starts with the latest nonterminal or error token. */
    for (std::ptrdiff_t yydepth = 0; yydepth < yystack_.size(); yydepth++) {
      const symbol_type &yysym = yystack_[yydepth];
      if (yysym.kind_ < YYNTOKENS && yysym.kind_ != symbol_kind::${kind}YYerror) continue;
      yyerror_range[1].location = yysym.location;
      break;
    }
%endif
    goto yyrecover;

  yyerrorlab:
%if LOCATIONS
    {
      const yyright_side yyrhs = {yystack_.yytop - yylen};
      YYLLOC_DEFAULT(yyerror_range[1].location, yyrhs, yylen);
    }
%endif
    /* The rule's symbols are its action's, and are not discarded. */
    yystack_.yypop(yylen);
    yylen = 0;
    YY_STACK_PRINT();

  yyrecover:
    yyerrstatus_ = 3;
    for (;;) {
      yystate = yyown_action(yystack_.yytop->yystate, symbol_kind::${kind}YYerror);
      if (yystate && yystate < yyerror_action) break;
      if (yystack_.size() == 1) YYABORT;
%if LOCATIONS
      yyerror_range[1].location = yystack_[0].location;
%endif
      yydiscard_("Error: popping", yystack_[0]);
      yystack_.yypop(1);
      YY_STACK_PRINT();
    }
    ::new (yystack_.yyspare()) symbol_type;
    yystack_.yypush();
%insert errorConstruction
    yystack_[0].kind_ = symbol_kind::${kind}YYerror;
%if LOCATIONS
    yyerror_range[2].location = yyla.location;
    YYLLOC_DEFAULT(yystack_[0].location, yyerror_range, 2);
%endif
%if LAC
    if (yylac_checked) YYTRACE("LAC: initial context discarded due to error recovery\n");
    yylac_checked = false;
%endif
    YY_SYMBOL_PRINT("Shifting", yystack_[0]);
    goto yynewstate;

  yyacceptlab:
    yystatus = 0;
    goto yyreturn;

  yyabortlab:
    yystatus = 1;

  yyreturn:
    YY_USE(yynerrs_);
    if (!yyla.empty()) yydiscard_("Cleanup: discarding lookahead", yyla);
    yystack_.yypop(yylen);
    YY_STACK_PRINT();
    for (; yystack_.size() > 1; yystack_.yypop(1)) yydiscard_("Cleanup: popping", yystack_[0]);
    yystack_.yypop(yystack_.size());
    return yystatus;
  }
#if YY_EXCEPTIONS
  catch (...) {
    /* No symbol is traced, since a printer may be what threw. */
    YYTRACE("Exception caught: cleaning lookahead and stack\n");
%if VARIANT && !TOKEN_CONSTRUCTOR
    if (yyla.empty()) yyla.value.yyabandon_();
%endif
    yydiscard_(YY_NULLPTR, yyla);
    for (; yystack_.size() > 0; yystack_.yypop(1)) yydiscard_(YY_NULLPTR, yystack_[0]);
    throw;
  }
#endif
}

$closeNamespace

