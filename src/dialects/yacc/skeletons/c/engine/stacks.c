/* The stacks. Only the parser's entry points allocate and free them, since YYMALLOC and YYFREE may use
   their parameters. */

%if LOCATIONS
static void yym_start_stacks(yym_stack_set *yym_stacks, int yym_size, yy_state_t *yym_states, yym_value_type *yym_values,
                           yym_location_type *yym_locations) {
  yym_stacks->yym_locations = yym_locations;
%else
static void yym_start_stacks(yym_stack_set *yym_stacks, int yym_size, yy_state_t *yym_states, yym_value_type *yym_values) {
%endif
  yym_stacks->yym_values = yym_values;
  yym_stacks->yym_states = yym_states;
  yym_stacks->yym_states[0] = 0;
  yym_stacks->yym_size = yym_size;
  yym_stacks->yym_block = YY_NULLPTR;
%if LAC
  yym_start_trials(&yym_stacks->yym_trial);
%endif
}

#ifdef yyoverflow
#define YYM_FREE_STACKS(stacks) YY_USE(stacks)
#else
%if LOCATIONS
#define YYM_ENTRY_SIZE (sizeof(yym_value_type) + sizeof(yym_location_type) + sizeof(yy_state_t))
%else
#define YYM_ENTRY_SIZE (sizeof(yym_value_type) + sizeof(yy_state_t))
%endif

/* The size of a block for so many entries, with one to spare for alignment; 0 if there can be no such block. */
static size_t yym_block_size(YYPTRDIFF_T yym_entries) {
  size_t yym_count = YY_CAST(size_t, yym_entries) + 1;
  return yym_count <= ~YY_CAST(size_t, 0) / 2 / YYM_ENTRY_SIZE ? yym_count * YYM_ENTRY_SIZE : 0;
}

/* Takes the next array from a block. A multiple of an element's size is aligned for that element. */
static void *yym_carve(void *yym_block, size_t *yym_taken, size_t yym_unit, YYPTRDIFF_T yym_count) {
  size_t yym_start = (*yym_taken + yym_unit - 1) / yym_unit * yym_unit;
  *yym_taken = yym_start + yym_unit * YY_CAST(size_t, yym_count);
  return YY_CAST(char *, yym_block) + yym_start;
}

/* Ends the life of what is in the stacks' block, and returns the block, if there is one. */
static void *yym_vacate(yym_stack_set *yym_stacks) {
  void *yym_block = yym_stacks->yym_block;
  YYPTRDIFF_T yym_index;
  for (yym_index = 0; yym_block && yym_index < yym_stacks->yym_size; yym_index++) {
    yym_unconstruct(yym_stacks->yym_values + yym_index);
%if LOCATIONS
    yym_unconstruct(yym_stacks->yym_locations + yym_index);
%endif
  }
  yym_stacks->yym_block = YY_NULLPTR;
  return yym_block;
}

#define YYM_FREE_STACKS(stacks) \
  do { \
    void *yym_vacated = yym_vacate(stacks); \
    if (yym_vacated) YYSTACK_FREE(yym_vacated); \
  } while (0)

/* Moves entries 0 to yym_top into a block for yym_size entries. Returns the block that they leave, if any.
   Inlined, it would take registers from the parser's loop. */
YYM_ATTRIBUTE(__noinline__)
static void *yym_move_stacks(yym_stack_set *yym_stacks, YYPTRDIFF_T yym_top, void *yym_block, YYPTRDIFF_T yym_size) {
  size_t yym_taken = 0;
  yym_value_type *yym_values = YY_CAST(yym_value_type *, yym_carve(yym_block, &yym_taken, sizeof *yym_values, yym_size));
%if LOCATIONS
  yym_location_type *yym_locations =
    YY_CAST(yym_location_type *, yym_carve(yym_block, &yym_taken, sizeof *yym_locations, yym_size));
%endif
  yy_state_t *yym_states = YY_CAST(yy_state_t *, yym_carve(yym_block, &yym_taken, sizeof *yym_states, yym_size));
  void *yym_vacated;
  YYPTRDIFF_T yym_index;
  for (yym_index = 0; yym_index < yym_size; yym_index++) {
    yym_construct(yym_values + yym_index);
%if LOCATIONS
    yym_construct(yym_locations + yym_index);
%endif
  }
  for (yym_index = 0; yym_index <= yym_top; yym_index++) {
    yym_states[yym_index] = yym_stacks->yym_states[yym_index];
    yym_values[yym_index] = yym_stacks->yym_values[yym_index];
%if LOCATIONS
    yym_locations[yym_index] = yym_stacks->yym_locations[yym_index];
%endif
  }
  yym_vacated = yym_vacate(yym_stacks);
  yym_stacks->yym_states = yym_states;
  yym_stacks->yym_values = yym_values;
%if LOCATIONS
  yym_stacks->yym_locations = yym_locations;
%endif
  yym_stacks->yym_size = yym_size;
  yym_stacks->yym_block = yym_block;
  return yym_vacated;
}
#endif

