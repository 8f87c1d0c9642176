/* The stacks. Only the parser's entry points allocate and free them, since YYMALLOC and YYFREE may use
   their parameters. */

%if LOCATIONS
static void yystart_stacks(struct yypstate *yyps, int yysize, yy_state_t *yystates, yy_value_type *yyvalues,
                           yy_location_type *yylocations) {
  yyps->yylocations = yylocations;
%else
static void yystart_stacks(struct yypstate *yyps, int yysize, yy_state_t *yystates, yy_value_type *yyvalues) {
%endif
  yyps->yyvalues = yyvalues;
  yyps->yystates = yystates;
  yyps->yystates[0] = 0;
  yyps->yysize = yysize;
  yyps->yyblock = YY_NULLPTR;
%if LAC
  yystart_trials(&yyps->yytrial);
%endif
}

#ifdef yyoverflow
#define YYFREE_STACKS() YY_USE(yyps)
#else
%if LOCATIONS
#define YYENTRY_SIZE (sizeof(yy_value_type) + sizeof(yy_location_type) + sizeof(yy_state_t))
%else
#define YYENTRY_SIZE (sizeof(yy_value_type) + sizeof(yy_state_t))
%endif

/* The size of a block for so many entries, with one to spare for alignment; 0 if there can be no such block. */
static size_t yyblock_size(YYPTRDIFF_T yyentries) {
  size_t yycount = YY_CAST(size_t, yyentries) + 1;
  return yycount <= ~YY_CAST(size_t, 0) / 2 / YYENTRY_SIZE ? yycount * YYENTRY_SIZE : 0;
}

/* Takes the next array from a block. A multiple of an element's size is aligned for that element. */
static void *yycarve(void *yyblock, size_t *yytaken, size_t yyunit, YYPTRDIFF_T yycount) {
  size_t yystart = (*yytaken + yyunit - 1) / yyunit * yyunit;
  *yytaken = yystart + yyunit * YY_CAST(size_t, yycount);
  return YY_CAST(char *, yyblock) + yystart;
}

/* Ends the life of what is in the stacks' block, and returns the block, if there is one. */
static void *yyvacate(struct yypstate *yyps) {
  void *yyblock = yyps->yyblock;
  YYPTRDIFF_T yyindex;
  for (yyindex = 0; yyblock && yyindex < yyps->yysize; yyindex++) {
    yyunconstruct(yyps->yyvalues + yyindex);
%if LOCATIONS
    yyunconstruct(yyps->yylocations + yyindex);
%endif
  }
  yyps->yyblock = YY_NULLPTR;
  return yyblock;
}

#define YYFREE_STACKS() \
  do { \
    void *yyvacated = yyvacate(yyps); \
    if (yyvacated) YYSTACK_FREE(yyvacated); \
  } while (0)

/* Moves entries 0 to yytop into a block for yysize entries. Returns the block that they leave, if any. */
static void *yymove_stacks(struct yypstate *yyps, YYPTRDIFF_T yytop, void *yyblock, YYPTRDIFF_T yysize) {
  size_t yytaken = 0;
  yy_value_type *yyvalues = YY_CAST(yy_value_type *, yycarve(yyblock, &yytaken, sizeof *yyvalues, yysize));
%if LOCATIONS
  yy_location_type *yylocations = YY_CAST(yy_location_type *, yycarve(yyblock, &yytaken, sizeof *yylocations, yysize));
%endif
  yy_state_t *yystates = YY_CAST(yy_state_t *, yycarve(yyblock, &yytaken, sizeof *yystates, yysize));
  void *yyvacated;
  YYPTRDIFF_T yyindex;
  for (yyindex = 0; yyindex < yysize; yyindex++) {
    yyconstruct(yyvalues + yyindex);
%if LOCATIONS
    yyconstruct(yylocations + yyindex);
%endif
  }
  for (yyindex = 0; yyindex <= yytop; yyindex++) {
    yystates[yyindex] = yyps->yystates[yyindex];
    yyvalues[yyindex] = yyps->yyvalues[yyindex];
%if LOCATIONS
    yylocations[yyindex] = yyps->yylocations[yyindex];
%endif
  }
  yyvacated = yyvacate(yyps);
  yyps->yystates = yystates;
  yyps->yyvalues = yyvalues;
%if LOCATIONS
  yyps->yylocations = yylocations;
%endif
  yyps->yysize = yysize;
  yyps->yyblock = yyblock;
  return yyvacated;
}
#endif

