YYQUIET_BEGIN

/* Table look-up. */

static int yysymbol_of(int yycode) {
%if RAW_CODES
  return yycode >= 0 && yycode <= YYMAXUTOK ? yycode : YYINVALID_SYMBOL;
%elif SPARSE_CODES
  int yylow = 0, yyhigh = YYNTOKENS;
  while (yyhigh - yylow > 1) {
    int yymiddle = yylow + (yyhigh - yylow) / 2;
    if (yytoken_code[yymiddle] <= yycode) yylow = yymiddle;
    else yyhigh = yymiddle;
  }
  return yytoken_code[yylow] == yycode ? yytranslate[yylow] : YYINVALID_SYMBOL;
%else
  return yycode >= 0 && yycode <= YYMAXUTOK ? yytranslate[yycode] : YYINVALID_SYMBOL;
%endif
}
/* Without the sign, this would cast a call, which -Wbad-function-cast reports. */
#define YYTRANSLATE(code) YY_CAST(yysymbol_kind_t, +yysymbol_of(code))

/* A state's action on a token, or 0 if that is its default action. */
static int yyaction_on(int yystate, int yytoken) {
  ptrdiff_t yyslot = YY_CAST(ptrdiff_t, yyaction_base[yystate]) + yytoken;
  if (YY_CAST(int, yycheck[yyslot]) == yytoken) return YY_CAST(int, yyentry[yyslot]);
  yyslot = YY_CAST(ptrdiff_t, yytemplate_base[yystate]) + yytoken;
  if (YY_CAST(int, yycheck[yyslot]) == yytoken) return YY_CAST(int, yyentry[yyslot]);
  return 0;
}

/* The state that follows when a rule's symbols have been popped, and have uncovered yystate. */
static int yygoto_on(int yystate, int yyrule) {
  int yyleft = YY_CAST(int, yyrule_column[yyrule]);
  ptrdiff_t yyslot = YY_CAST(ptrdiff_t, yygoto_base[yystate]) + yyleft;
  return YY_CAST(int, yycheck[yyslot]) == yyleft ? YY_CAST(int, yyentry[yyslot]) : YY_CAST(int, yydefault_goto[yyleft]);
}

%if !TABLE_NAMES && !PLAIN_NAMES
#if ${upper}DEBUG
%endif
YY_ATTRIBUTE_UNUSED static const char *yysymbol_name(int yykind) {
%if TRANSLATED
  return yyis_translated[yykind] ? _(yymessage_name[yykind]) : yymessage_name[yykind];
%elif PLAIN_NAMES
  return yymessage_name[yykind];
%else
  return yytname[yykind];
%endif
}
%if !TABLE_NAMES && !PLAIN_NAMES
#endif
%endif

