int $class::parse() {
  using namespace $tables;
  /* The look-ahead, which is empty until it is needed. */
  symbol_type yyla;
  int yym_state = 0;
  int yym_action;
  int yyn;
  /* The length of the rule that is being reduced, or 0. */
  int yylen = 0;
  int yynerrs_ = 0;
  /* How many tokens must be shifted before another error is reported. */
  int yyerrstatus_ = 0;
  int yym_status;
%if LAC
  /* Whether the look-ahead has been checked since the last shift. */
  bool yym_lac_checked = false;
%endif
%if LOCATIONS
  /* At 1 and 2, the first and the last of what the error token stands for. */
  struct yym_place {
    yym_place() : location() {}
    location_type location;
  } yyerror_range[3];
%endif

#if YY_EXCEPTIONS
  try
#endif
  {
    YYM_TRACE("Starting parse\n");
    /* An action that returned has left its symbols behind. */
    yystack_.yym_pop(yystack_.size());
%insert initialActions
    yystack_.yym_push(yyla);

  yynewstate:
    yystack_.yym_top->yym_state = yym_state;
    YYM_TRACE("Entering state " << yym_state << '\n');
    YY_STACK_PRINT();
    if (yym_state >= yym_first_folded) {
      yyn = yym_state - yym_first_folded;
      goto yyreduce;
    }
    if (!yym_action_base[yym_state]) {
      yym_action = yym_default_action[yym_state];
      goto yym_reduce_or_fail;
    }

    if (yyla.empty()) {
      YYM_TRACE("Reading a token\n");
#if YY_EXCEPTIONS
      try
#endif
      {
%if TOKEN_CONSTRUCTOR
        void *const yym_spare = yystack_.yym_spare();
%insert hideNew
        ::new (yym_spare) symbol_type(yylex($lexArguments));
#pragma pop_macro("new")
%else
        yyla.kind_ = yytranslate_(yylex($lexArguments));
%endif
      }
#if YY_EXCEPTIONS
      catch (const syntax_error &yym_exception) {
        YYM_TRACE("Caught exception: " << yym_exception.what() << '\n');
%if VARIANT && !TOKEN_CONSTRUCTOR
        yyla.value.yym_abandon_();
%endif
        error(yym_exception);
        goto yyerrlab1;
      }
#endif
%if TOKEN_CONSTRUCTOR
      /* The token has been made where a shift would put it, and if that is the action, it stays there. */
      yystack_.yym_push();
      symbol_type &yym_token = yystack_[0];
      yym_action = yym_token.kind_ > symbol_kind::${kind}YYerror ? yym_action_on(yym_state, yym_token.kind_) : 0;
      if (yym_action && yym_action < yym_error_action && !YYM_TRACING) {
%if LOCATIONS
        yyla.location = yym_token.location;
%endif
        goto yym_shifted;
      }
      yyla.move(yym_token);
      yystack_.yym_pop(1);
%endif
    }
    YY_SYMBOL_PRINT("Next token is", yyla);
    if (yyla.kind_ == symbol_kind::${kind}YYerror) {
      /* The scanner has reported an error. What is left of its token can only be discarded. */
%if TOKEN_CONSTRUCTOR
      yyla.clear();
%elif VARIANT
      yyla.value.yym_abandon_();
%endif
      yyla.kind_ = symbol_kind::${kind}YYUNDEF;
      goto yyerrlab1;
    }

    yym_action = yym_action_on(yym_state, yyla.kind_);
    if (!yym_action) {
      yym_action = yym_default_action[yym_state];
    } else if (yym_action < yym_error_action) {
      YY_SYMBOL_PRINT("Shifting", yyla);
      yystack_.yym_push(yyla);
%if TOKEN_CONSTRUCTOR
    yym_shifted:
%endif
      yym_state = yym_action;
      if (yyerrstatus_) yyerrstatus_--;
%if LAC
      if (yym_lac_checked) YYM_TRACE("LAC: initial context discarded due to shift\n");
      yym_lac_checked = false;
%endif
      goto yynewstate;
    }
%if LAC
    if (!yym_lac_checked) {
      YYM_TRACE("LAC: initial context established for " << yyla.name() << '\n');
      yym_lac_checked = true;
      if (!yym_lac_accepts_(yyla.kind_)) goto yyerrlab;
    }
%endif

  yym_reduce_or_fail:
    if (yym_action == yym_error_action) goto yyerrlab;
    yyn = yym_action - yym_first_reduce;

  yyreduce:
%if MANY_RULES
#if defined __GNUC__ && !defined __clang__
    /* Among so many actions, each is rare. Unless GCC is told so, it inlines all that they call, which
       doubles the time that it spends optimizing this function. */
    if (__builtin_expect(yyn == 0, 1)) YYACCEPT;
#else
    if (yyn == 0) YYACCEPT;
#endif
%else
    if (yyn == 0) YYACCEPT;
%endif
    yylen = yym_rule_length[yyn];
    {
%if LOCATIONS
      const yym_right_side yym_rhs = {yystack_.yym_top - yylen};
      location_type yym_loc = location_type();
      YYLLOC_DEFAULT(yym_loc, yym_rhs, yylen);
      yyerror_range[1].location = yym_loc;
%endif
      YY_REDUCE_PRINT(yyn);
      const symbol_kind_type yykind = static_cast<symbol_kind_type>(yym_rule_column[yyn] + $tokenCount);
      if (yym_rule_renames[yyn]) {
        yystack_[0].kind_ = yykind;
%if LOCATIONS
        yystack_[0].location = YY_MOVE(yym_loc);
%endif
        YY_SYMBOL_PRINT("-> $$ =", yystack_[0]);
      } else {
        symbol_type &yylhs = yystack_.yym_make_result($ruleLocation);
        yym_result yym_owner = {&yylhs};
%if VARIANT
        switch (yyn) {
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
          switch (yyn) {
%insert actions
          default: break;
          }
        }
#if YY_EXCEPTIONS
        catch (const syntax_error &yym_exception) {
          YYM_TRACE("Caught exception: " << yym_exception.what() << '\n');
          error(yym_exception);
          YYERROR;
        }
#endif
        YY_SYMBOL_PRINT("-> $$ =", yylhs);

%if VARIANT
        /* The types of a rule's symbols are known, so no symbol is asked for its kind. */
        switch (yyn) {
%insert rightSideDestructions
        default: break;
        }
%endif
        yym_owner.yym_symbol = YY_NULLPTR;
        yystack_.yym_replace(yylen);
      }
    }
    yylen = 0;
%if SHORT_CUTS
    if (YYM_SKIPS_UNITS && !YYM_TRACING) {
%if LAC
      /* Until the look-ahead has been checked, nothing may be reduced on it. */
      const bool yym_is_known = yym_lac_checked && !yyla.empty() && yyla.kind_ != symbol_kind::${kind}YYerror;
%else
      const bool yym_is_known = !yyla.empty() && yyla.kind_ != symbol_kind::${kind}YYerror;
%endif
      yym_state = yym_state_past_units(yystack_.yym_top[-1].yym_state, yyn, yym_is_known, yyla.kind_);
      /* This is all that the reductions in between would have done. */
      const symbol_kind_type yym_last_kind = static_cast<symbol_kind_type>(yym_state_symbol[yym_state]);
%if LOCATIONS
      if (yystack_[0].kind_ != yym_last_kind) yyerror_range[1].location = yystack_[0].location;
%endif
      yystack_[0].kind_ = yym_last_kind;
      goto yynewstate;
    }
%endif
    yym_state = yym_state_after(yystack_.yym_top[-1].yym_state, yyn);
    goto yynewstate;

  yyerrlab:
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
      yym_discard_("Error: discarding", yyla);
      yyla.clear();
    }
    /* This keeps the label in use, whatever the actions are. */
    if (false) YYERROR;
    goto yyerrlab1;

  yyerrorlab:
    /* The rule's symbols are its action's, and are not discarded. */
    yystack_.yym_pop(yylen);
    yylen = 0;
    YY_STACK_PRINT();

  yyerrlab1:
    yyerrstatus_ = 3;
    for (;;) {
      yym_state = yym_own_action(yystack_.yym_top->yym_state, symbol_kind::${kind}YYerror);
      if (yym_state && yym_state < yym_error_action) break;
      if (yystack_.size() == 1) YYABORT;
%if LOCATIONS
      yyerror_range[1].location = yystack_[0].location;
%endif
      yym_discard_("Error: popping", yystack_[0]);
      yystack_.yym_pop(1);
      YY_STACK_PRINT();
    }
    yystack_.yym_make_blank();
    yystack_.yym_push();
%insert errorConstruction
    yystack_[0].kind_ = symbol_kind::${kind}YYerror;
%if LOCATIONS
    yyerror_range[2].location = yyla.location;
    YYLLOC_DEFAULT(yystack_[0].location, yyerror_range, 2);
%endif
%if LAC
    if (yym_lac_checked) YYM_TRACE("LAC: initial context discarded due to error recovery\n");
    yym_lac_checked = false;
%endif
    YY_SYMBOL_PRINT("Shifting", yystack_[0]);
    goto yynewstate;

  yyacceptlab:
    yym_status = 0;
    goto yym_return;

  yyabortlab:
    yym_status = 1;

  yym_return:
    YY_USE(yynerrs_);
    if (!yyla.empty()) yym_discard_("Cleanup: discarding lookahead", yyla);
    yystack_.yym_pop(yylen);
    YY_STACK_PRINT();
    for (; yystack_.size() > 1; yystack_.yym_pop(1)) yym_discard_("Cleanup: popping", yystack_[0]);
    yystack_.yym_pop(yystack_.size());
    return yym_status;
  }
#if YY_EXCEPTIONS
  catch (...) {
    /* No symbol is traced, since a printer may be what threw. */
    YYM_TRACE("Exception caught: cleaning lookahead and stack\n");
%if VARIANT && !TOKEN_CONSTRUCTOR
    if (yyla.empty()) yyla.value.yym_abandon_();
%endif
    yym_discard_(YY_NULLPTR, yyla);
    for (; yystack_.size() > 0; yystack_.yym_pop(1)) yym_discard_(YY_NULLPTR, yystack_[0]);
    throw;
  }
#endif
}

$closeNamespace

