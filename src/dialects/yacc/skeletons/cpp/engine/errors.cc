%if LAC
/* Look-ahead correction: whether a token would be shifted after the reductions that it calls for.
   They are tried on states alone. The stack stays as it is, and the states that they push go elsewhere. */
bool $class::yym_lac_accepts_(symbol_kind_type yym_token) const {
  using namespace $tables;
  YYM_TRACE("LAC: checking lookahead " << symbol_name(yym_token) << ':');
  const yym_slot *yym_kept = yystack_.yym_top;
  yym_lac_states_.clear();
  for (int yym_state = yym_kept->yym_state;;) {
    int yym_action = yym_own_action(yym_state, yym_token);
    if (yym_state >= yym_first_folded) yym_action = yym_first_reduce + yym_state - yym_first_folded;
    else if (!yym_action) yym_action = yym_default_action[yym_state];
    if (yym_action == yym_error_action) {
      YYM_TRACE(" Err\n");
      return false;
    }
    if (yym_action < yym_error_action) {
      YYM_TRACE(" S" << yym_action << '\n');
      return true;
    }
    const int yyn = yym_action - yym_first_reduce;
    int yym_count = yym_rule_length[yyn];
    for (; yym_count > 0 && !yym_lac_states_.empty(); yym_count--) yym_lac_states_.pop_back();
    yym_kept -= yym_count;
    yym_state = yym_state_after(yym_lac_states_.empty() ? yym_kept->yym_state : yym_lac_states_.back(), yyn);
    yym_lac_states_.push_back(yym_state);
    YYM_TRACE(" R" << yyn << " G" << yym_state);
  }
}

%endif
%if NAMED_ERRORS
int $class::context::expected_tokens(symbol_kind_type yym_tokens[], int yym_room) const {
  int yym_count = 0;
  for (int yym_number = 0; yym_number < YYNTOKENS; yym_number++) {
    const symbol_kind_type yym_token = static_cast<symbol_kind_type>(yym_number);
    if (yym_token == symbol_kind::${kind}YYerror || yym_token == symbol_kind::${kind}YYUNDEF) continue;
%if LAC
    if (!yym_parser_.yym_lac_accepts_(yym_token)) continue;
%else
    const int yym_action = $tables::yym_own_action(yym_parser_.yystack_.yym_top->yym_state, yym_token);
    if (!yym_action || yym_action == $tables::yym_error_action) continue;
%endif
    if (yym_tokens && yym_count == yym_room) return 0;
    if (yym_tokens) yym_tokens[yym_count] = yym_token;
    yym_count++;
  }
  if (yym_tokens && yym_count == 0 && yym_room > 0) yym_tokens[0] = symbol_kind::${kind}YYEMPTY;
  return yym_count;
}

%endif
%if NAMED_ERRORS && !CUSTOM_ERRORS
/* The message names the unexpected token, and those expected if there are at most four. Each form is
   a whole sentence, since that is what message catalogs translate. */
std::string $class::yysyntax_error_(const context &yym_context) const {
  if (yym_context.lookahead().empty()) return YY_("syntax error");
  symbol_kind_type yym_tokens[5] = {yym_context.token()};
  const int yym_expected = yym_context.expected_tokens(yym_tokens + 1, 4);
  const char *yym_form;
  switch (yym_expected) {
  case 0: yym_form = YY_("syntax error, unexpected %s"); break;
  case 1: yym_form = YY_("syntax error, unexpected %s, expecting %s"); break;
  case 2: yym_form = YY_("syntax error, unexpected %s, expecting %s or %s"); break;
  case 3: yym_form = YY_("syntax error, unexpected %s, expecting %s or %s or %s"); break;
  default: yym_form = YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s"); break;
  }
  std::string yym_message;
  int yym_named = 0;
  for (const char *yym_at = yym_form; *yym_at; yym_at++) {
    if (yym_at[0] == '%' && yym_at[1] == 's' && yym_named <= yym_expected) {
      yym_message += symbol_name(yym_tokens[yym_named++]);
      yym_at++;
    } else {
      yym_message += *yym_at;
    }
  }
  return yym_message;
}

%endif
