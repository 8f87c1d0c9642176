%if FULL_MESSAGES
/* Messages that name tokens. What writes one returns its length, and only measures if it has no buffer. */

#ifndef yystrlen
static YYPTRDIFF_T yystrlen(const char *yyphrase) {
  YYPTRDIFF_T yylength = 0;
  while (yyphrase[yylength]) yylength++;
  return yylength;
}
#endif

#ifndef yystpcpy
static char *yystpcpy(char *yyto, const char *yyphrase) {
  while ((*yyto = *yyphrase++) != 0) yyto++;
  return yyto;
}
#endif

%if VERBOSE_ERRORS
#ifdef yytnamerr
YY_ATTRIBUTE_UNUSED
#endif
%endif
static YYPTRDIFF_T yywrite_phrase(char *yyto, const char *yyphrase) {
  return yyto ? yystpcpy(yyto, yyphrase) - yyto : YY_CAST(YYPTRDIFF_T, yystrlen(yyphrase));
}

%if VERBOSE_ERRORS
#ifndef yytnamerr
/* An alias loses its quotes, unless it has an apostrophe, a comma or an escape other than a backslash's. */
static YYPTRDIFF_T yytnamerr(char *yyto, const char *yyalias) {
  YYPTRDIFF_T yylength = 0;
  const char *yyat;
  if (*yyalias != '"') return yywrite_phrase(yyto, yyalias);
  for (yyat = yyalias + 1; *yyat != '"'; yyat++) {
    if (!*yyat || *yyat == '\'' || *yyat == ',' || (*yyat == '\\' && *++yyat != '\\')) return yywrite_phrase(yyto, yyalias);
    if (yyto) yyto[yylength] = *yyat;
    yylength++;
  }
  if (yyto) yyto[yylength] = 0;
  return yylength;
}
#endif
#define YYWRITE_NAME(to, token) YY_CAST(YYPTRDIFF_T, yytnamerr(to, yytoken_name[token]))
%else
#define YYWRITE_NAME(to, token) yywrite_phrase(to, yysymbol_name(token))
%endif

enum { YYMAX_NAMED = 5 };

/* Stores the unexpected token, and then the expected ones if they are few. Returns how many, or YYENOMEM. */
static int yytokens_to_name(const yypcontext_t *yycontext, yysymbol_kind_t *yytokens) {
  int yycount;
  if (yycontext->yytoken == YYNO_SYMBOL) return 0;
%if LAC
  YYDPRINTF((stderr, "Constructing syntax error message\n"));
%endif
  yytokens[0] = YY_CAST(yysymbol_kind_t, yycontext->yytoken);
  yycount = yypcontext_expected_tokens(yycontext, yytokens + 1, YYMAX_NAMED - 1);
%if LAC
  if (yycount == 0) YYDPRINTF((stderr, "No expected tokens.\n"));
%endif
  return yycount < 0 ? yycount : yycount + 1;
}

/* These are the sentences that translators' catalogues have. */
static const char *yymessage_format(int yycount) {
  switch (yycount) {
  case 1: return YY_("syntax error, unexpected %s");
  case 2: return YY_("syntax error, unexpected %s, expecting %s");
  case 3: return YY_("syntax error, unexpected %s, expecting %s or %s");
  case 4: return YY_("syntax error, unexpected %s, expecting %s or %s or %s");
  case 5: return YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
  default: return YY_("syntax error");
  }
}

static YYPTRDIFF_T yywrite_message(char *yyto, const yysymbol_kind_t *yytokens, int yycount) {
  const char *yyat;
  YYPTRDIFF_T yylength = 0;
  int yynamed = 0;
  for (yyat = yymessage_format(yycount); *yyat; yyat++) {
    char *yyend = yyto ? yyto + yylength : yyto;
    if (yyat[0] == '%' && yyat[1] == 's' && yynamed < yycount) {
      yylength += YYWRITE_NAME(yyend, yytokens[yynamed]);
      yynamed++;
      yyat++;
    } else {
      if (yyend) *yyend = *yyat;
      yylength++;
    }
  }
  if (yyto) yyto[yylength] = 0;
  return yylength;
}

%endif
