/* The stacks start inside yyparse's frame, and move together to one block from YYMALLOC when they
   outgrow it. */

%if LOCATIONS
#define YYENTRY_SIZE (sizeof(YYSTYPE) + sizeof(YYLTYPE) + sizeof(yy_state_t))
%else
#define YYENTRY_SIZE (sizeof(YYSTYPE) + sizeof(yy_state_t))
%endif

#ifdef __cplusplus
extern "C++" {
#include <new>
template <class YYT> static void yyconstruct(YYT *yyslot) { ::new (static_cast<void *>(yyslot)) YYT; }
template <class YYT> static void yyunconstruct(YYT *yyslot) { yyslot->~YYT(); }
}
#else
#define yyconstruct(slot) ((void) 0)
#define yyunconstruct(slot) ((void) 0)
#endif

typedef struct yystacks {
  void *yyblock;
  YYPTRDIFF_T yysize;
  yy_state_t *yystates;
  YYSTYPE *yyvalues;
%if LOCATIONS
  YYLTYPE *yylocations;
%endif
} yystacks;

/* Ends the life of what is in the block, and returns the block. */
static void *yyvacate(yystacks *yyold) {
  void *yyblock = yyold->yyblock;
  YYPTRDIFF_T yyindex;
  for (yyindex = 0; yyblock && yyindex < yyold->yysize; yyindex++) {
    yyunconstruct(yyold->yyvalues + yyindex);
%if LOCATIONS
    yyunconstruct(yyold->yylocations + yyindex);
%endif
  }
  yyold->yyblock = 0;
  return yyblock;
}

/* YYMALLOC and YYFREE are expanded only within yyparse, since they may use its parameters. */
#define YYFREE_STACKS() \
  do { \
    void *yyvacated = yyvacate(&yystack); \
    if (yyvacated) YYFREE(yyvacated); \
  } while (0)

#if defined __cplusplus && __cplusplus >= 201103L
/* Runs a clean-up even if an action throws. */
extern "C++" {
namespace {
template <class YYT> struct yyfinally {
  YYT &yyclean_up;
  ~yyfinally() { yyclean_up(); }
};
}
}
#endif

#ifndef yyoverflow
/* A multiple of an array's element size is aligned for that array. */
static size_t yyround_up(size_t yyoffset, size_t yyunit) {
  return (yyoffset + yyunit - 1) / yyunit * yyunit;
}

/* Lays out larger stacks in their block, and copies the entries in use. */
static void yymove_stacks(yystacks *yynew, const yystacks *yyold, YYPTRDIFF_T yyused) {
  size_t yyoffset = (size_t) yynew->yysize * sizeof(YYSTYPE);
  YYPTRDIFF_T yyindex;
  yynew->yyvalues = (YYSTYPE *) yynew->yyblock;
%if LOCATIONS
  yyoffset = yyround_up(yyoffset, sizeof(YYLTYPE));
  yynew->yylocations = (YYLTYPE *) (void *) ((char *) yynew->yyblock + yyoffset);
  yyoffset += (size_t) yynew->yysize * sizeof(YYLTYPE);
%endif
  yynew->yystates = (yy_state_t *) (void *) ((char *) yynew->yyblock + yyround_up(yyoffset, sizeof(yy_state_t)));
  for (yyindex = 0; yyindex < yynew->yysize; yyindex++) {
    yyconstruct(yynew->yyvalues + yyindex);
%if LOCATIONS
    yyconstruct(yynew->yylocations + yyindex);
%endif
  }
  for (yyindex = 0; yyindex < yyused; yyindex++) {
    yynew->yystates[yyindex] = yyold->yystates[yyindex];
    yynew->yyvalues[yyindex] = yyold->yyvalues[yyindex];
%if LOCATIONS
    yynew->yylocations[yyindex] = yyold->yylocations[yyindex];
%endif
  }
}
#endif

