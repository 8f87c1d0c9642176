$openNamespace

namespace $tables {

/* An action below yym_first_folded shifts and enters that state. yym_first_folded + r stands for any state
   that can only reduce rule r. yym_first_reduce + r reduces rule r, and rule 0 accepts. */
static const int yym_first_folded = $firstFolded;
static const int yym_error_action = $errorAction;
static const int yym_first_reduce = $firstReduce;

%insert tables
/* The action on a token of a state that reads one, or 0 if that is its default action. */
static inline int yym_action_on(int yym_state, int yym_token) {
  int yym_at = yym_action_base[yym_state] + yym_token;
  if (yym_check[yym_at] == yym_token) return yym_entry[yym_at];
  yym_at = yym_template_base[yym_state] + yym_token;
  return yym_check[yym_at] == yym_token ? yym_entry[yym_at] : 0;
}

/* The same for any state. */
static inline int yym_own_action(int yym_state, int yym_token) {
  return yym_state < yym_first_folded && yym_action_base[yym_state] ? yym_action_on(yym_state, yym_token) : 0;
}

/* The state that follows another in a column of gotos. The first columns are the nonterminals' own. */
static inline int yym_goto_to(int yym_state, int yym_column) {
  const int yym_at = yym_goto_base[yym_state] + yym_column;
  if (yym_check[yym_at] == yym_column) return yym_entry[yym_at];
  return yym_default_goto[yym_column];
}

/* The state that follows another once a rule has been reduced there. */
static inline int yym_state_after(int yym_state, int yyn) { return yym_goto_to(yym_state, yym_rule_column[yyn]); }
%if SHORT_CUTS

/* The same, but past the unit rules that would be reduced next, on a look-ahead that may be unknown. */
static inline int yym_state_past_units(int yym_state, int yyn, bool yym_is_known, int yym_token) {
  const int yym_column = yym_column_of[yym_rule_column[yyn]];
  const int yym_row = yym_column - $columnCount;
  if (yym_row < 0) return yym_goto_to(yym_state, yym_column);
  return yym_goto_to(yym_state, yym_choices[yym_row + (yym_is_known ? 2 + yym_class_of[yym_token] : 1)]);
}
%endif

}

$class::symbol_kind_type $class::yytranslate_(int yym_code) YY_NOEXCEPT {
  if (yym_code <= 0) return symbol_kind::${kind}YYEOF;
  if (yym_code > $highestCode) return symbol_kind::${kind}YYUNDEF;
%if RAW_TOKENS
  return static_cast<symbol_kind_type>(yym_code);
%elif SPARSE_CODES
  int yym_low = 0;
  for (int yym_high = YYNTOKENS; yym_high - yym_low > 1;) {
    const int yym_middle = (yym_low + yym_high) / 2;
    if ($tables::yym_token_code[yym_middle] <= yym_code) yym_low = yym_middle;
    else yym_high = yym_middle;
  }
  if ($tables::yym_token_code[yym_low] != yym_code) return symbol_kind::${kind}YYUNDEF;
  return static_cast<symbol_kind_type>($tables::yym_translate[yym_low]);
%else
  return static_cast<symbol_kind_type>($tables::yym_translate[yym_code]);
%endif
}

