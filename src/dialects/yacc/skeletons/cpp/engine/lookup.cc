$openNamespace

namespace $tables {

/* An action below yyfirst_folded shifts and enters that state. yyfirst_folded + r stands for any state
   that can only reduce rule r. yyfirst_reduce + r reduces rule r, and rule 0 accepts. */
static const int yyfirst_folded = $firstFolded;
static const int yyerror_action = $errorAction;
static const int yyfirst_reduce = $firstReduce;

%insert tables
/* The action on a token of a state that reads one, or 0 if that is its default action. */
static inline int yyaction_on(int yystate, int yytoken) {
  int yyat = yyaction_base[yystate] + yytoken;
  if (yycheck[yyat] == yytoken) return yyentry[yyat];
  yyat = yytemplate_base[yystate] + yytoken;
  return yycheck[yyat] == yytoken ? yyentry[yyat] : 0;
}

/* The same for any state. */
static inline int yyown_action(int yystate, int yytoken) {
  return yystate < yyfirst_folded && yyaction_base[yystate] ? yyaction_on(yystate, yytoken) : 0;
}

/* The state that follows another once a rule has been reduced there. */
static inline int yystate_after(int yystate, int yyrule) {
  const int yycolumn = yyrule_column[yyrule];
  const int yyat = yygoto_base[yystate] + yycolumn;
  if (yycheck[yyat] == yycolumn) return yyentry[yyat];
  return yydefault_goto[yycolumn];
}

}

$class::symbol_kind_type $class::yytranslate_(int yycode) YY_NOEXCEPT {
  if (yycode <= 0) return symbol_kind::${kind}YYEOF;
  if (yycode > $highestCode) return symbol_kind::${kind}YYUNDEF;
%if RAW_TOKENS
  return static_cast<symbol_kind_type>(yycode);
%elif SPARSE_CODES
  int yylow = 0;
  for (int yyhigh = YYNTOKENS; yyhigh - yylow > 1;) {
    const int yymiddle = (yylow + yyhigh) / 2;
    if ($tables::yytoken_code[yymiddle] <= yycode) yylow = yymiddle;
    else yyhigh = yymiddle;
  }
  if ($tables::yytoken_code[yylow] != yycode) return symbol_kind::${kind}YYUNDEF;
  return static_cast<symbol_kind_type>($tables::yytranslate[yylow]);
%else
  return static_cast<symbol_kind_type>($tables::yytranslate[yycode]);
%endif
}

