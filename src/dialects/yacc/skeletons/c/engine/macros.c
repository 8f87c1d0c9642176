/* What actions may use. */

#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYNOMEM goto yyexhaustedlab
#define YYERROR goto yyerrorlab
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = YYM_NO_TOKEN)
%if GLR
#define YYBACKUP(code, value) \
  do { \
    YYM_COMPLAIN(YY_("syntax error: cannot back up")); \
    YYERROR; \
  } while (0)
%else
#define YYBACKUP(code, value) \
  do { \
    if (yychar != YYM_NO_TOKEN) { \
      YYM_COMPLAIN(YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (code); \
    yylval = (value); \
    YYPOPSTACK(yylen); \
    yylen = 0; \
    yystate = *yyssp; \
    goto yym_decide; \
  } while (0)
%endif
#ifndef YYERRCODE
#define YYERRCODE $invalidCode
#endif

/* What the parser says often. */

#define YYM_COMPLAIN(yym_complaint) yyerror($errorArguments)
%if LOCATIONS
#define YYPOPSTACK(count) (yyssp -= (count), yyvsp -= (count), yylsp -= (count))
#define YYM_PUSH_SYMBOL(value, location) (void) (*++yyvsp = value), (void) (*++yylsp = location)
%else
#define YYPOPSTACK(count) (yyssp -= (count), yyvsp -= (count))
#define YYM_PUSH_SYMBOL(value, location) *++yyvsp = value
%endif
%if PUSH
/* An action or yyerror may ask yypstate_expected_tokens. */
#define YYM_NOTE_TOP() (yyps->yym_top = yyssp - yym_stacks->yym_states)
%endif
/* Makes yytoken the symbol for yychar. A negative code is the end of the input too. */
#define YYM_TRANSLATE_TOKEN() \
  do { \
    if (YYM_RARELY(YY_CAST(unsigned, yychar) > YYMAXUTOK) && yychar < 0) yychar = 0; \
    yym_translated = yychar; \
    yytoken = yym_symbol_of(yychar); \
  } while (0)
/* Each action's case starts with one of these. Given constants, the goto after it need not wait for any table. */
%if SHORT_CUTS
#define YYM_RULE(length, left) yylen = (length); yym_column = YYM_SKIPS_UNITS ? yym_column_of[left] : (left)
%else
#define YYM_RULE(length, left) yylen = (length); yym_column = (left)
%endif
#define YYM_EMPTY_RULE(left) YYM_RULE(0, left); yyval = yym_no_value
#define YYM_POINT_AT(top) \
  do { \
    yyssp = yym_stacks->yym_states + (top); \
    yyvsp = yym_stacks->yym_values + (top); \
%if LOCATIONS
    yylsp = yym_stacks->yym_locations + (top); \
%endif
    yym_limit = yym_stacks->yym_states + yym_stacks->yym_size - 1; \
  } while (0)

