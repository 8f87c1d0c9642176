%if FULL_MESSAGES
/* Messages that name tokens. What writes one returns its length, and only measures if it has no buffer. */

#ifndef yystrlen
static YYPTRDIFF_T yystrlen(const char *yym_phrase) {
  YYPTRDIFF_T yym_length = 0;
  while (yym_phrase[yym_length]) yym_length++;
  return yym_length;
}
#endif

#ifndef yystpcpy
static char *yystpcpy(char *yym_to, const char *yym_phrase) {
  while ((*yym_to = *yym_phrase++) != 0) yym_to++;
  return yym_to;
}
#endif

%if VERBOSE_ERRORS
#ifdef yytnamerr
YY_ATTRIBUTE_UNUSED
#endif
%endif
static YYPTRDIFF_T yym_write_phrase(char *yym_to, const char *yym_phrase) {
  return yym_to ? (yystpcpy(yym_to, yym_phrase)) - yym_to : YY_CAST(YYPTRDIFF_T, yystrlen(yym_phrase));
}

%if VERBOSE_ERRORS
#ifndef yytnamerr
/* An alias loses its quotes, unless it has an apostrophe, a comma or an escape other than a backslash's. */
static YYPTRDIFF_T yytnamerr(char *yym_to, const char *yym_alias) {
  YYPTRDIFF_T yym_length = 0;
  const char *yym_at;
  if (*yym_alias != '"') return yym_write_phrase(yym_to, yym_alias);
  for (yym_at = yym_alias + 1; *yym_at != '"'; yym_at++) {
    if (!*yym_at || *yym_at == '\'' || *yym_at == ',' || (*yym_at == '\\' && *++yym_at != '\\'))
      return yym_write_phrase(yym_to, yym_alias);
    if (yym_to) yym_to[yym_length] = *yym_at;
    yym_length++;
  }
  if (yym_to) yym_to[yym_length] = 0;
  return yym_length;
}
#endif
#define YYM_WRITE_NAME(to, token) YY_CAST(YYPTRDIFF_T, yytnamerr(to, yym_token_name[token]))
%else
#define YYM_WRITE_NAME(to, token) yym_write_phrase(to, yysymbol_name(token))
%endif

enum { YYM_MAX_NAMED = 5 };

/* Stores the unexpected token, and then the expected ones if they are few. Returns how many, or YYENOMEM. */
static int yym_tokens_to_name(const yypcontext_t *yym_context, yysymbol_kind_t *yym_tokens) {
  int yym_count;
  if (yym_context->yytoken == YYM_NO_SYMBOL) return 0;
%if LAC
  YYDPRINTF((stderr, "Constructing syntax error message\n"));
%endif
  yym_tokens[0] = YY_CAST(yysymbol_kind_t, yym_context->yytoken);
  yym_count = yypcontext_expected_tokens(yym_context, yym_tokens + 1, YYM_MAX_NAMED - 1);
%if LAC
  if (yym_count == 0) YYDPRINTF((stderr, "No expected tokens.\n"));
%endif
  return yym_count < 0 ? yym_count : yym_count + 1;
}

/* These are the sentences that translators' catalogues have. */
static const char *yym_message_format(int yym_count) {
  switch (yym_count) {
  case 1: return YY_("syntax error, unexpected %s");
  case 2: return YY_("syntax error, unexpected %s, expecting %s");
  case 3: return YY_("syntax error, unexpected %s, expecting %s or %s");
  case 4: return YY_("syntax error, unexpected %s, expecting %s or %s or %s");
  case 5: return YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");
  default: return YY_("syntax error");
  }
}

static YYPTRDIFF_T yym_write_message(char *yym_to, const yysymbol_kind_t *yym_tokens, int yym_count) {
  const char *yym_at;
  YYPTRDIFF_T yym_length = 0;
  int yym_named = 0;
  for (yym_at = yym_message_format(yym_count); *yym_at; yym_at++) {
    char *yym_end = yym_to ? yym_to + yym_length : yym_to;
    if (yym_at[0] == '%' && yym_at[1] == 's' && yym_named < yym_count) {
      yym_length += YYM_WRITE_NAME(yym_end, yym_tokens[yym_named]);
      yym_named++;
      yym_at++;
    } else {
      if (yym_end) *yym_end = *yym_at;
      yym_length++;
    }
  }
  if (yym_to) yym_to[yym_length] = 0;
  return yym_length;
}

%endif
