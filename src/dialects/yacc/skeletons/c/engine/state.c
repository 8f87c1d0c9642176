/* The parser's state. */

%if !PUSH
/* In C++, each parser's types are its own, or a linker that compares types would find them at odds. */
#ifdef __cplusplus
namespace {
#endif

%endif
%if LAC
/* The states that a trial parse has pushed. They move to a block from YYMALLOC if they outgrow their room. */
typedef struct yym_${prefix}trial_stack {
  yy_state_t *yym_block;
  ptrdiff_t yym_size;
  yy_state_t yym_room[$trialRoom];
} yym_trial_stack;

%endif
/* Three stacks of yym_size entries. Entry 0 is the start state's, and each later one is a symbol and the
   state that it led to. They start in arrays of YYINITDEPTH, and move together to yym_block as they grow. */
typedef struct yym_${prefix}stack_set {
  yy_state_t *yym_states;
  yym_value_type *yym_values;
%if LOCATIONS
  yym_location_type *yym_locations;
%endif
  YYPTRDIFF_T yym_size;
  void *yym_block;
%if LAC
  yym_trial_stack yym_trial;
%endif
} yym_stack_set;

%if PUSH
struct yypstate {
  yym_stack_set yym_stacks;
  /* The index of the stacks' top, whenever the program's own code can run. */
  YYPTRDIFF_T yym_top;
  int yyerrstatus;
%if PURE
  int yynerrs;
%endif
  /* Whether the last call returned YYPUSH_MORE. */
  int yym_is_waiting;
  yy_state_t yym_first_states[YYINITDEPTH];
  yym_value_type yym_first_values[YYINITDEPTH];
%if LOCATIONS
  yym_location_type yym_first_locations[YYINITDEPTH];
%endif
};
%else
#ifdef __cplusplus
}
#endif
%endif

#ifdef __cplusplus
/* Values and locations may have constructors. A cell has its own placement operator, so that no header is needed. */
#pragma push_macro("new")
#ifdef new
#undef new
#endif
extern "C++" {
namespace {
template <class YYM_T> struct yym_cell {
  YYM_T yym_content;
  static void *operator new(size_t, void *yym_slot) { return yym_slot; }
};
template <class YYM_T> void yym_construct(YYM_T *yym_slot) { new (yym_slot) yym_cell<YYM_T>; }
template <class YYM_T> void yym_unconstruct(YYM_T *yym_slot) { yym_slot->~YYM_T(); }
template <class YYM_T> struct yym_finally {
  YYM_T &yym_clean_up;
  ~yym_finally() { yym_clean_up(); }
};
}
}
#pragma pop_macro("new")
#else
#define yym_construct YY_USE
#define yym_unconstruct YY_USE
#endif

/* Runs a statement as the block is left, even if an action or yyerror throws. */
#if YYM_CPLUSPLUS >= 201103L
#define YYM_FINALLY(statement) \
  YYM_QUIET_BEGIN \
  auto yym_last_words = [&] { statement; }; \
  yym_finally<decltype(yym_last_words)> yym_on_exit = {yym_last_words}; \
  YYM_QUIET_END
#else
#define YYM_FINALLY(statement)
#endif

