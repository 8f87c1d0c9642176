YYM_QUIET_BEGIN

/* Table look-up. */

#define YYM_IS_CODE(code) (YY_CAST(unsigned, code) <= YYMAXUTOK)

static int yym_symbol_of(int yym_code) {
%if RAW_CODES
  return YYM_IS_CODE(yym_code) ? yym_code : YYM_INVALID_SYMBOL;
%elif SPARSE_CODES
  int yym_low = 0, yym_high = YYNTOKENS;
  while (yym_high - yym_low > 1) {
    int yym_middle = yym_low + (yym_high - yym_low) / 2;
    if (yym_token_code[yym_middle] <= yym_code) yym_low = yym_middle;
    else yym_high = yym_middle;
  }
  return yym_token_code[yym_low] == yym_code ? yytranslate[yym_low] : YYM_INVALID_SYMBOL;
%else
  return YYM_USUALLY(YYM_IS_CODE(yym_code)) ? yytranslate[yym_code] : YYM_INVALID_SYMBOL;
%endif
}
/* Without the sign, this would cast a call, which -Wbad-function-cast reports. */
#define YYTRANSLATE(code) YY_CAST(yysymbol_kind_t, +yym_symbol_of(code))

/* A state's action on a token, or 0 if that is its default action. */
static int yym_action_on(int yystate, ptrdiff_t yytoken) {
  ptrdiff_t yym_slot = yym_action_base[yystate] + yytoken;
  if (yym_check[yym_slot] == yytoken) return YY_CAST(int, yym_entry[yym_slot]);
  yym_slot = yym_template_base[yystate] + yytoken;
  if (yym_check[yym_slot] == yytoken) return YY_CAST(int, yym_entry[yym_slot]);
  return 0;
}

/* The state that follows yystate in a column of gotos. The first columns are the nonterminals' own. */
static int yym_goto_to(int yystate, ptrdiff_t yym_column) {
  const ptrdiff_t yym_slot = yym_goto_base[yystate] + yym_column;
  int yym_target = YY_CAST(int, yym_entry[yym_slot]);
  /* The hint keeps this a branch. A conditional move would make every goto wait for the check. */
  if (YYM_RARELY(yym_check[yym_slot] != yym_column)) yym_target = YY_CAST(int, yym_default_goto[yym_column]);
  return yym_target;
}
%if SHORT_CUTS

/* The column that a row of choices has for the look-ahead, if there is one that a state may act on. */
static int yym_choice_in(ptrdiff_t yym_row, int yym_code) {
  if (YYM_RARELY(!YYM_IS_CODE(yym_code) || yym_code == $errorCode)) return YY_CAST(int, yym_choices[yym_row + 1]);
  return YY_CAST(int, yym_choices[yym_row + 2 + yym_class_of[yym_symbol_of(yym_code)]]);
}
%endif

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

