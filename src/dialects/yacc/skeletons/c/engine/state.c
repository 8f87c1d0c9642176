/* The parser's state. */

%if !PUSH
/* In C++, each parser's types are its own, or a linker that compares types would find them at odds. */
#ifdef __cplusplus
namespace {
#endif

%endif
%if LAC
/* The states that a trial parse has pushed. They move to a block from YYMALLOC if they outgrow their room. */
typedef struct ${prefix}trial_stack {
  yy_state_t *yyblock;
  ptrdiff_t yysize;
  yy_state_t yyroom[$trialRoom];
} yy_trial_stack;

%endif
/* Three stacks of yysize entries. Entry 0 is the start state's, and each later one is a symbol and the
   state that it led to. They start in arrays of YYINITDEPTH, and move together to yyblock as they grow. */
struct yypstate {
  yy_state_t *yystates;
  yy_value_type *yyvalues;
%if LOCATIONS
  yy_location_type *yylocations;
%endif
  YYPTRDIFF_T yysize;
  void *yyblock;
%if LAC
  yy_trial_stack yytrial;
%endif
%if PUSH
  /* What yypush_parse keeps in variables while it runs. */
  YYPTRDIFF_T yytop;
  int yyerrstatus;
%if PURE
  int yynerrs;
%endif
  /* Whether the last call returned YYPUSH_MORE. */
  int yyis_waiting;
  yy_state_t yyfirst_states[YYINITDEPTH];
  yy_value_type yyfirst_values[YYINITDEPTH];
%if LOCATIONS
  yy_location_type yyfirst_locations[YYINITDEPTH];
%endif
%endif
};
%if !PUSH

#ifdef __cplusplus
}
#endif
%endif

#ifdef __cplusplus
/* Values and locations may have constructors. A cell has its own placement operator, so that no header is needed. */
#pragma push_macro("new")
#undef new
extern "C++" {
namespace {
template <class YYT> struct yycell {
  YYT yycontent;
  static void *operator new(size_t, void *yyslot) { return yyslot; }
};
template <class YYT> void yyconstruct(YYT *yyslot) { new (yyslot) yycell<YYT>; }
template <class YYT> void yyunconstruct(YYT *yyslot) { yyslot->~YYT(); }
template <class YYT> struct yyfinally {
  YYT &yyclean_up;
  ~yyfinally() { yyclean_up(); }
};
}
}
#pragma pop_macro("new")
#else
#define yyconstruct YY_USE
#define yyunconstruct YY_USE
#endif

/* Runs a statement as the block is left, even if an action or yyerror throws. */
#if defined __cplusplus && __cplusplus >= 201103L
#define YYFINALLY(statement) \
  YYQUIET_BEGIN \
  auto yylast_words = [&] { statement; }; \
  yyfinally<decltype(yylast_words)> yyon_exit = {yylast_words}; \
  YYQUIET_END
#else
#define YYFINALLY(statement)
#endif

