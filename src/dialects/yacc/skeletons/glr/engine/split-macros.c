/* What the parser is doing. An action that runs in a mode other than the first returns to yym_after_action. */
enum { YYM_ONE_STACK, YYM_EXPLORING, YYM_REPLAYING };

/* Reads a token if there is none, as yym_decide does. */
#define YYM_READ_TOKEN() \
  do { \
    if (yychar == YYM_NO_TOKEN) { \
      YYDPRINTF((stderr, "Reading a token\n")); \
      yychar = $lexCall; \
    } \
    if (yychar <= 0) yychar = 0; \
    if (yychar) YY_SYMBOL_PRINT("Next token is", yym_symbol_of(yychar), &yylval, &yylloc); \
    else YYDPRINTF((stderr, "Now at end of input.\n")); \
  } while (0)

%if LOCATIONS
#define YYM_LOAD_LOOKAHEAD(datum) (yychar = (datum)->yym_code, (void) (yylval = (datum)->yym_value), (void) (yylloc = (datum)->yym_location))
%else
#define YYM_LOAD_LOOKAHEAD(datum) (yychar = (datum)->yym_code, (void) (yylval = (datum)->yym_value))
%endif

/* Gives up what is left of the graph. An action that has not finished answers for its own rule's values. */
#define YYM_END_SPLIT() \
  do { \
    YYPTRDIFF_T yym_kept = yym_graph.yym_floor; \
    if (yym_mode == YYM_ONE_STACK) break; \
    if (yym_mode == YYM_REPLAYING) { \
      YYM_LOAD_LOOKAHEAD(yym_graph.yym_lookahead); \
      yym_kept = yyssp - yym_stacks->yym_states - yylen; \
%if MERGES
      if (yym_graph.yym_merging) yym_kept = yym_graph.yym_merge_floor; \
%endif
    } \
    YYM_POINT_AT(yym_kept); \
    yylen = 0; \
    yym_mode = YYM_ONE_STACK; \
%if DESTRUCTORS
    for (; yym_graph.yym_data; yym_graph.yym_data = yym_graph.yym_data->yym_earlier) \
%else
    for (; YYM_TRACING && yym_graph.yym_data; yym_graph.yym_data = yym_graph.yym_data->yym_earlier) \
%endif
      if (yym_graph.yym_data->yym_is_owned) \
        YYM_DISCARD("Cleanup: popping", yym_graph.yym_data->yym_symbol, &yym_graph.yym_data->yym_value, &yym_graph.yym_data->yym_location); \
  } while (0)

/* The names that actions have in bison's GLR parser. They last to the end of yyparse. */
#define yyrule yyn
#define yyrhslen yylen
#define yyvalp (&yyval)
%if LOCATIONS
#define yylocp (&yyloc)
%endif

