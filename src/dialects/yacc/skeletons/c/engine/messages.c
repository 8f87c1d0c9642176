%if NAMED_ERRORS
/* Syntax error messages. */

/* Stores the tokens on which a state has an action of its own. Returns how many there are, or 0 if
   they do not fit. With no array, it only counts. */
static int yyexpected_tokens(int yystate, yysymbol_kind_t *yytokens, int yyroom) {
  int yycount = 0, yytoken;
  for (yytoken = 0; yytoken < YYNTOKENS; yytoken++) {
    int yyaction = yyaction_on(yystate, yytoken);
    if (!yyaction || yyaction == YYERROR_ACTION || yytoken == YYERROR_SYMBOL) continue;
    if (yytokens && yycount == yyroom) return 0;
    if (yytokens) yytokens[yycount] = (yysymbol_kind_t) yytoken;
    yycount++;
  }
  if (yytokens && yycount == 0 && yyroom > 0) yytokens[0] = (yysymbol_kind_t) YYNO_SYMBOL;
  return yycount;
}

%if CUSTOM_ERRORS
typedef struct {
  int yystate;
  yysymbol_kind_t yytoken;
%if LOCATIONS
  YYLTYPE *yylocation;
%endif
} yypcontext_t;

#define yypcontext_expected_tokens(context, tokens, room) yyexpected_tokens((context)->yystate, tokens, room)
#define yypcontext_token(context) ((context)->yytoken)
%if LOCATIONS
#define yypcontext_location(context) ((context)->yylocation)
%endif
static int yyreport_syntax_error(const yypcontext_t *yycontext$extraParameters);

%else
/* Copies text without its terminator, if there is somewhere to copy it to. Returns its length. */
static size_t yycopy_text(char *yyto, const char *yyphrase) {
  size_t yylength = 0;
  for (; yyphrase[yylength]; yylength++) {
    if (yyto) yyto[yylength] = yyphrase[yylength];
  }
  return yylength;
}

%if VERBOSE_ERRORS
#ifdef yytnamerr
#define YYCOPY_NAME(to, token) ((size_t) yytnamerr(to, yytname[token]))
#endif
%endif
#ifndef YYCOPY_NAME
#define YYCOPY_NAME(to, token) yycopy_text(to, yymessage_name[token])
#endif

/* Writes the message for an unexpected token, if there is a buffer. Returns the size that it needs. */
static size_t yywrite_message(char *yymessage, int yystate, int yytoken) {
  yysymbol_kind_t yyexpected[4];
  int yycount = yyexpected_tokens(yystate, yyexpected, 4), yyindex;
  size_t yysize = yycopy_text(yymessage, YY_("syntax error, unexpected "));
  yysize += YYCOPY_NAME(yymessage ? yymessage + yysize : yymessage, yytoken);
  for (yyindex = 0; yyindex < yycount; yyindex++) {
    yysize += yycopy_text(yymessage ? yymessage + yysize : yymessage, yyindex ? YY_(" or ") : YY_(", expecting "));
    yysize += YYCOPY_NAME(yymessage ? yymessage + yysize : yymessage, yyexpected[yyindex]);
  }
  if (yymessage) yymessage[yysize] = 0;
  return yysize + 1;
}

%endif
%endif
