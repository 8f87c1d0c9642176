%if LAC
/* Look-ahead correction: whether a token would be shifted after the reductions that it calls for.
   They are tried on states alone. The stack stays as it is, and the states that they push go elsewhere. */
bool $class::yylac_accepts_(symbol_kind_type yytoken) const {
  using namespace $tables;
  YYTRACE("LAC: checking lookahead " << symbol_name(yytoken) << ':');
  const yyslot *yykept = yystack_.yytop;
  yylac_states_.clear();
  for (int yystate = yykept->yystate;;) {
    int yyaction = yyown_action(yystate, yytoken);
    if (yystate >= yyfirst_folded) yyaction = yyfirst_reduce + yystate - yyfirst_folded;
    else if (!yyaction) yyaction = yydefault_action[yystate];
    if (yyaction == yyerror_action) {
      YYTRACE(" Err\n");
      return false;
    }
    if (yyaction < yyerror_action) {
      YYTRACE(" S" << yyaction << '\n');
      return true;
    }
    const int yyrule = yyaction - yyfirst_reduce;
    int yycount = yyrule_length[yyrule];
    for (; yycount > 0 && !yylac_states_.empty(); yycount--) yylac_states_.pop_back();
    yykept -= yycount;
    yystate = yystate_after(yylac_states_.empty() ? yykept->yystate : yylac_states_.back(), yyrule);
    yylac_states_.push_back(yystate);
    YYTRACE(" R" << yyrule << " G" << yystate);
  }
}

%endif
%if NAMED_ERRORS
int $class::context::expected_tokens(symbol_kind_type yytokens[], int yyroom) const {
  int yycount = 0;
  for (int yynumber = 0; yynumber < YYNTOKENS; yynumber++) {
    const symbol_kind_type yytoken = static_cast<symbol_kind_type>(yynumber);
    if (yytoken == symbol_kind::${kind}YYerror || yytoken == symbol_kind::${kind}YYUNDEF) continue;
%if LAC
    if (!yyparser_.yylac_accepts_(yytoken)) continue;
%else
    const int yyaction = $tables::yyown_action(yyparser_.yystack_.yytop->yystate, yytoken);
    if (!yyaction || yyaction == $tables::yyerror_action) continue;
%endif
    if (yytokens && yycount == yyroom) return 0;
    if (yytokens) yytokens[yycount] = yytoken;
    yycount++;
  }
  if (yytokens && yycount == 0 && yyroom > 0) yytokens[0] = symbol_kind::${kind}YYEMPTY;
  return yycount;
}

%endif
%if NAMED_ERRORS && !CUSTOM_ERRORS
/* The message names the unexpected token, and those expected if there are at most four. Each form is
   a whole sentence, since that is what message catalogs translate. */
std::string $class::yysyntax_error_(const context &yycontext) const {
  if (yycontext.lookahead().empty()) return YY_("syntax error");
  const char *const yyforms[] = {
    YY_("syntax error, unexpected %s"),
    YY_("syntax error, unexpected %s, expecting %s"),
    YY_("syntax error, unexpected %s, expecting %s or %s"),
    YY_("syntax error, unexpected %s, expecting %s or %s or %s"),
    YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s")
  };
  symbol_kind_type yytokens[5] = {yycontext.token()};
  const int yyexpected = yycontext.expected_tokens(yytokens + 1, 4);
  std::string yymessage;
  int yynamed = 0;
  for (const char *yyat = yyforms[yyexpected]; *yyat; yyat++) {
    if (yyat[0] == '%' && yyat[1] == 's' && yynamed <= yyexpected) {
      yymessage += symbol_name(yytokens[yynamed++]);
      yyat++;
    } else {
      yymessage += *yyat;
    }
  }
  return yymessage;
}

%endif
