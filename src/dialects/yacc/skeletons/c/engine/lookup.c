/* Table look-up. */

%if SPARSE_CODES
static int yytranslate_sparse(int yycode) {
  int yylow = 0, yyhigh = (int) (sizeof yytoken_code / sizeof *yytoken_code);
  while (yyhigh - yylow > 1) {
    int yymiddle = yylow + (yyhigh - yylow) / 2;
    if (yytoken_code[yymiddle] <= yycode) yylow = yymiddle;
    else yyhigh = yymiddle;
  }
  return yytoken_code[yylow] == yycode ? (int) yytranslate[yylow] : YYINVALID_SYMBOL;
}
#define YYTRANSLATE(code) ((yysymbol_kind_t) yytranslate_sparse(code))
%else
#define YYTRANSLATE(code) ((yysymbol_kind_t) ((unsigned) (code) <= YYMAXUTOK ? (int) yytranslate[code] : YYINVALID_SYMBOL))
%endif

/* A state's action on a token, or 0 if that is its default action. */
static int yyaction_on(int yystate, int yytoken) {
  ptrdiff_t yyslot = (ptrdiff_t) yyaction_base[yystate] + yytoken;
  if ((int) yycheck[yyslot] == yytoken) return (int) yyentry[yyslot];
  yyslot = (ptrdiff_t) yytemplate_base[yystate] + yytoken;
  if ((int) yycheck[yyslot] == yytoken) return (int) yyentry[yyslot];
  return 0;
}

static int yygoto_on(int yystate, int yynonterminal) {
  ptrdiff_t yyslot = (ptrdiff_t) yygoto_base[yystate] + yynonterminal;
  return (int) yycheck[yyslot] == yynonterminal ? (int) yyentry[yyslot] : (int) yydefault_goto[yynonterminal];
}

