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
%if SHORT_CUTS
#define YYM_COLUMN(left) (YYM_SKIPS_UNITS ? yym_column_of[left] : (left))
%else
#define YYM_COLUMN(left) (left)
%endif
/* The default action copies the first value. Each case makes its own copy of a small one, which a compiler drops
   if the action replaces it. A large one is copied once, before the switch, to keep the cases short. */
#define YYM_COPY_IF_SMALL(length) if (sizeof yyval <= sizeof yyvsp) yyval = yyvsp[1 - (length)]
#define YYM_COPY_IF_LARGE(length) if (sizeof yyval > sizeof yyvsp) yyval = yyvsp[1 - (length)]
/* Each action's case starts with one of these. Given constants, the goto after it need not wait for any table. */
#define YYM_RULE(length, left) yylen = (length); yym_column = YYM_COLUMN(left); YYM_COPY_IF_SMALL(length)
#define YYM_EMPTY_RULE(left) yylen = 0; yym_column = YYM_COLUMN(left); yyval = yym_no_value
#define YYM_POINT_AT(top) \
  do { \
    yyssp = yym_stacks->yym_states + (top); \
    yyvsp = yym_stacks->yym_values + (top); \
%if LOCATIONS
    yylsp = yym_stacks->yym_locations + (top); \
%endif
    yym_limit = yym_stacks->yym_states + yym_stacks->yym_size - 1; \
  } while (0)

