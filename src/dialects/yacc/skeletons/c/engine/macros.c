/* What actions may use. */

#define YYACCEPT goto yyaccept
#define YYABORT goto yyabort
#define YYNOMEM goto yyexhausted
#define YYERROR goto yyraise
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYNO_TOKEN)
#define YYBACKUP(code, value) \
  do { \
    if (yychar != YYNO_TOKEN) { \
      YYCOMPLAIN(YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (code); \
    yylval = (value); \
    YYPOPSTACK(yylen); \
    yylen = 0; \
    yystate = *yyssp; \
    goto yydecide; \
  } while (0)
#ifndef YYERRCODE
#define YYERRCODE $invalidCode
#endif

/* What the parser says often. */

#define YYCOMPLAIN(yycomplaint) yyerror($errorArguments)
%if LOCATIONS
#define YYPOPSTACK(count) (yyssp -= (count), yyvsp -= (count), yylsp -= (count))
#define YYPUSH_SYMBOL(value, location) (void) (*++yyvsp = value), (void) (*++yylsp = location)
%else
#define YYPOPSTACK(count) (yyssp -= (count), yyvsp -= (count))
#define YYPUSH_SYMBOL(value, location) *++yyvsp = value
%endif
#define YYPOINT_AT(top) \
  do { \
    yyssp = yyps->yystates + (top); \
    yyvsp = yyps->yyvalues + (top); \
%if LOCATIONS
    yylsp = yyps->yylocations + (top); \
%endif
    yylimit = yyps->yystates + yyps->yysize - 1; \
  } while (0)

