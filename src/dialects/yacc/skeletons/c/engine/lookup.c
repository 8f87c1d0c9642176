YYM_QUIET_BEGIN

/* Table look-up. */

static int yym_symbol_of(int yym_code) {
%if RAW_CODES
  return yym_code >= 0 && yym_code <= YYMAXUTOK ? yym_code : YYM_INVALID_SYMBOL;
%elif SPARSE_CODES
  int yym_low = 0, yym_high = YYNTOKENS;
  while (yym_high - yym_low > 1) {
    int yym_middle = yym_low + (yym_high - yym_low) / 2;
    if (yym_token_code[yym_middle] <= yym_code) yym_low = yym_middle;
    else yym_high = yym_middle;
  }
  return yym_token_code[yym_low] == yym_code ? yytranslate[yym_low] : YYM_INVALID_SYMBOL;
%else
  return YYM_USUALLY(yym_code >= 0 && yym_code <= YYMAXUTOK) ? yytranslate[yym_code] : YYM_INVALID_SYMBOL;
%endif
}
/* Without the sign, this would cast a call, which -Wbad-function-cast reports. */
#define YYTRANSLATE(code) YY_CAST(yysymbol_kind_t, +yym_symbol_of(code))

/* A state's action on a token, or 0 if that is its default action. */
static int yym_action_on(int yystate, int yytoken) {
  ptrdiff_t yym_slot = YY_CAST(ptrdiff_t, yym_action_base[yystate]) + yytoken;
  if (YY_CAST(int, yym_check[yym_slot]) == yytoken) return YY_CAST(int, yym_entry[yym_slot]);
  yym_slot = YY_CAST(ptrdiff_t, yym_template_base[yystate]) + yytoken;
  if (YY_CAST(int, yym_check[yym_slot]) == yytoken) return YY_CAST(int, yym_entry[yym_slot]);
  return 0;
}

/* The state that follows yystate in a column of gotos. The first columns are the nonterminals' own. */
static int yym_goto_to(int yystate, int yym_column) {
  ptrdiff_t yym_slot = YY_CAST(ptrdiff_t, yym_goto_base[yystate]) + yym_column;
  /* The hint keeps this a branch. A conditional move would make every goto wait for the check. */
  if (YYM_USUALLY(YY_CAST(int, yym_check[yym_slot]) == yym_column)) return YY_CAST(int, yym_entry[yym_slot]);
  return YY_CAST(int, yym_default_goto[yym_column]);
}

/* The state that follows when a rule's symbols have been popped, and have uncovered yystate. */
#define yym_goto_on(state, rule) yym_goto_to(state, YY_CAST(int, yym_rule_column[rule]))

%if !TABLE_NAMES && !PLAIN_NAMES
#if ${upper}DEBUG
%endif
YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(int yykind) {
%if TRANSLATED
  return yym_is_translated[yykind] ? _(yym_message_name[yykind]) : yym_message_name[yykind];
%elif PLAIN_NAMES
  return yym_message_name[yykind];
%else
  return yytname[yykind];
%endif
}
%if !TABLE_NAMES && !PLAIN_NAMES
#endif
%endif

