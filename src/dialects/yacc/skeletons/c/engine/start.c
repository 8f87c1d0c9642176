%if !PURE
/* The look-ahead token, and the number of errors so far. */
int yychar;
yym_value_type yylval;
%if LOCATIONS
yym_location_type yylloc YYM_FIRST_LOCATION;
%endif
int yynerrs;

%endif
/* The parser. It returns 0 if the input is accepted, 1 if it is not, and 2 if memory runs out. It is one
   function because actions jump within it and return from it. Its parts are, in order:

     yym_push    enters yystate, and grows the stacks when they are full
     yym_decide  reads a token if the state needs one, and shifts it, reduces or fails
     yyreduce    runs a rule's action, replaces the rule's symbols with its left side, and finds the goto
     yyerrlab    reports an error
     yyerrlab1   pops states until one can shift the error token
     yym_finish  discards what is left */
%if PUSH && PURE
int yypush_parse(yypstate *yyps, int yypushed_char, const yym_value_type *yypushed_val$pushedLocationParameter$extraParameters) {
%elif PUSH
int yypush_parse(yypstate *yyps$extraParameters) {
%elif STARTS
static int yym_parse_from(int yym_selector, yym_value_type *yym_start_value, int *yym_error_count$extraParameters) {
%else
int yyparse($parseParameters) {
%endif
  static yym_value_type yym_no_value;
%if PURE
  yym_value_type yylval = yym_no_value;
%if LOCATIONS
  static yym_location_type yym_no_location YYM_FIRST_LOCATION;
  yym_location_type yylloc = yym_no_location;
%endif
  int yychar, yynerrs = 0;
%elif GLR && LOCATIONS
  static yym_location_type yym_no_location YYM_FIRST_LOCATION;
%elif PUSH
  /* The pushed token waits here until a state reads it. */
  const int yypushed_char = yychar;
  const yym_value_type yypushed_val = yylval;
%if LOCATIONS
  yym_location_type yypushed_loc = yylloc;
%endif
%endif
%if PUSH
  int yym_is_pushed_unread = 1;
  yym_stack_set *const yym_stacks = &yyps->yym_stacks;
%else
  yym_stack_set yym_own_stacks, *const yym_stacks = &yym_own_stacks;
  yy_state_t yym_first_states[YYINITDEPTH];
  yym_value_type yym_first_values[YYINITDEPTH];
%if LOCATIONS
  yym_location_type yym_first_locations[YYINITDEPTH];
%endif
%endif
  /* The tops of the stacks, and the last place for a state. yyval is what an action calls its result. */
  yy_state_t *yyssp, *yym_limit;
  yym_value_type *yyvsp, yyval;
%if LOCATIONS
  /* Entries 1 and 2 of the range are the first and last locations that the error token stands for. */
  yym_location_type *yylsp, yyloc, yyerror_range[3];
%endif
  /* yyn is a code from the tables, but while an action runs, it is its rule, and yylen the rule's length. */
  int yystate = 0, yyn = 0, yylen = 0, yytoken = 0, yyresult;
  /* Where the goto after that rule is found. */
  ptrdiff_t yym_column;
  /* The number of tokens to shift before errors are reported again. */
  int yyerrstatus = 0;
%if GLR
  /* These serve from a conflict until one stack is left. */
  yym_graph_type yym_graph;
  yym_edge *yym_pushed;
  int yym_mode = YYM_ONE_STACK, yym_status, yym_has_failed = 0;
%endif
%if LAC
  /* Whether the look-ahead token has had its trial, and its code before an action could change it. */
  int yym_is_tried = 0, yym_tried_char;
%endif
%if FULL_MESSAGES
  /* A message is written in the buffer, until one needs a block. */
  char yymsgbuf[128], *yym_message_block = YY_NULLPTR;
  YYPTRDIFF_T yym_message_room = YYSIZEOF(yymsgbuf);
%endif
%if FULL_MESSAGES || !PUSH

  /* Frees what belongs to this call. It may be done twice. */
#define YYM_RELEASE() \
  do { \
%if FULL_MESSAGES
    if (yym_message_block) YYSTACK_FREE(yym_message_block); \
    yym_message_block = YY_NULLPTR; \
%endif
%if LAC && !PUSH
    yym_end_trials(&yym_stacks->yym_trial); \
%endif
%if GLR
    yym_free_graph(&yym_graph); \
%endif
%if !PUSH
    YYM_FREE_STACKS(yym_stacks); \
%endif
  } while (0)
  YYM_FINALLY(YYM_RELEASE())
%else
#define YYM_RELEASE() YY_USE(0)
%endif

  /* These are here for actions, which may not use them. */
  YY_USE(yynerrs);$useParseParameters
  YY_USE(yyr1);
%if TABLE_NAMES
  YY_USE(yytname);
%endif

  yychar = YYM_NO_TOKEN;
%if PUSH
%if PURE && LOCATIONS
  if (!yypushed_loc) yypushed_loc = &yylloc;
%endif
  if (!yyps->yym_is_waiting) yyps->yym_top = 0;
  YYM_POINT_AT(yyps->yym_top);
  if (yyps->yym_is_waiting) {
    /* Whatever ends this call, be it an exception, the next one starts afresh, unless this asks for more. */
    yyps->yym_is_waiting = 0;
    yystate = *yyssp;
    yyerrstatus = yyps->yyerrstatus;
%if PURE
    yynerrs = yyps->yynerrs;
%endif
    goto yym_decide;
  }
  yynerrs = 0;
%if PURE
  yyps->yynerrs = 0;
%endif
%if STARTS
  /* The first token may choose the start symbol. */
  if (yym_symbol_of(yypushed_char) < $firstSelectorSymbol) yychar = $firstSelector;
%endif
%else
%if LOCATIONS
  yym_start_stacks(yym_stacks, YYINITDEPTH, yym_first_states, yym_first_values, yym_first_locations);
%else
  yym_start_stacks(yym_stacks, YYINITDEPTH, yym_first_states, yym_first_values);
%endif
  YYM_POINT_AT(0);
%if STARTS
  yychar = yym_selector;
%endif
%endif
%if GLR
  yym_start_graph(&yym_graph, yym_stacks);
%if !PURE
  yynerrs = 0;
  yylval = yym_no_value;
%if LOCATIONS
  yylloc = yym_no_location;
%endif
%endif
%endif
  YYDPRINTF((stderr, "Starting parse\n"));
%insert initialAction
  *yyvsp = yylval;
%if LOCATIONS
  *yylsp = $initialLocation;
%endif
  /* These labels need a use even if no action has one. */
  if ((0)) YYERROR;
  if ((0)) YYNOMEM;
%if !PUSH
  if ((0)) goto yym_decide;
%endif
  goto yym_enter;

