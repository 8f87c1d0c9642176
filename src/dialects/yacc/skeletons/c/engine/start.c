%if !PURE
/* The look-ahead token, and the number of errors so far. */
int yychar;
yy_value_type yylval;
%if LOCATIONS
yy_location_type yylloc YYFIRST_LOCATION;
%endif
int yynerrs;

%endif
/* The parser. It returns 0 if the input is accepted, 1 if it is not, and 2 if memory runs out. It is one
   function because actions jump within it and return from it. Its parts are, in order:

     yypush          enters yystate, and grows the stacks when they are full
     yydecide        reads a token if the state needs one, and shifts it, reduces or fails
     yyreduce        runs a rule's action, and replaces the rule's symbols with its left side
     yysyntax_error  reports an error
     yyrecover       pops states until one can shift the error token
     yyfinish        discards what is left */
%if PUSH && PURE
int yypush_parse(yypstate *yyps, int yypushed_char, const yy_value_type *yypushed_value$pushedLocationParameter$extraParameters) {
%elif PUSH
int yypush_parse(yypstate *yyps$extraParameters) {
%elif STARTS
static int yyparse_from(int yyselector, yy_value_type *yystart_value, int *yyerror_count$extraParameters) {
%else
int yyparse($parseParameters) {
%endif
%if PURE
  static yy_value_type yyno_value;
  yy_value_type yylval = yyno_value;
%if LOCATIONS
  static yy_location_type yyno_location YYFIRST_LOCATION;
  yy_location_type yylloc = yyno_location;
%endif
  int yychar, yynerrs = 0;
%elif PUSH
  /* The pushed token waits here until a state reads it. */
  const int yypushed_char = yychar;
  const yy_value_type yypushed_value = yylval;
%if LOCATIONS
  yy_location_type yypushed_location = yylloc;
%endif
%endif
%if PUSH
  int yyis_pushed_unread = 1;
%else
  struct yypstate yyown_state, *const yyps = &yyown_state;
  yy_state_t yyfirst_states[YYINITDEPTH];
  yy_value_type yyfirst_values[YYINITDEPTH];
%if LOCATIONS
  yy_location_type yyfirst_locations[YYINITDEPTH];
%endif
%endif
  /* The tops of the stacks, and the last place for a state. yyval is what an action calls its result. */
  yy_state_t *yyssp, *yylimit;
  yy_value_type *yyvsp, yyval;
%if LOCATIONS
  /* Entries 1 and 2 of the range are the first and last locations that the error token stands for. */
  yy_location_type *yylsp, yyloc, yyerror_range[3];
%endif
  /* yyn is a code from the tables, but while an action runs, it is its rule, and yylen the rule's length. */
  int yystate = 0, yytoken = YYNO_SYMBOL, yyn = 0, yylen = 0, yyresult;
  /* The number of tokens to shift before errors are reported again. */
  int yyerrstatus = 0;
%if LAC
  /* Whether the look-ahead token has had its trial, and its code before an action could change it. */
  int yyis_tried = 0, yytried_char;
%endif
%if FULL_MESSAGES
  char yymsgbuf[128], *yymessage = yymsgbuf;
  YYPTRDIFF_T yymessage_room = YYSIZEOF(yymsgbuf);
%endif
%if FULL_MESSAGES || !PUSH

  /* Frees what belongs to this call. It may be done twice. */
#define YYRELEASE() \
  do { \
%if FULL_MESSAGES
    if (yymessage != yymsgbuf) YYSTACK_FREE(yymessage); \
    yymessage = yymsgbuf; \
%endif
%if LAC && !PUSH
    yyend_trials(&yyps->yytrial); \
%endif
%if !PUSH
    YYFREE_STACKS(); \
%endif
  } while (0)
  YYFINALLY(YYRELEASE())
%else
#define YYRELEASE() YY_USE(0)
%endif

  /* These are here for actions, which may not use them. */
  YY_USE(yynerrs);$useParseParameters
  YY_USE(yyr1);
%if TABLE_NAMES
  YY_USE(yytname);
%endif

  yychar = YYNO_TOKEN;
%if PUSH
%if PURE && LOCATIONS
  if (!yypushed_location) yypushed_location = &yylloc;
%endif
  YYPOINT_AT(yyps->yytop);
  /* Whatever ends this call, be it an exception, the next one starts afresh, unless this asks for more. */
  yyps->yytop = 0;
  if (yyps->yyis_waiting) {
    yyps->yyis_waiting = 0;
    yystate = *yyssp;
    yyerrstatus = yyps->yyerrstatus;
%if PURE
    yynerrs = yyps->yynerrs;
%endif
    goto yydecide;
  }
  yynerrs = 0;
%if STARTS
  /* The first token may choose the start symbol. */
  if (yysymbol_of(yypushed_char) < $firstSelectorSymbol) yychar = $firstSelector;
%endif
%else
%if LOCATIONS
  yystart_stacks(yyps, YYINITDEPTH, yyfirst_states, yyfirst_values, yyfirst_locations);
%else
  yystart_stacks(yyps, YYINITDEPTH, yyfirst_states, yyfirst_values);
%endif
  YYPOINT_AT(0);
%if STARTS
  yychar = yyselector;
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
  if ((0)) goto yydecide;
%endif
  goto yyenter;

