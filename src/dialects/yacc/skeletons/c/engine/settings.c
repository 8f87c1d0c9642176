/* What the grammar's code may define for itself. */

#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif
#ifndef YYSIZE_T
#define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T ptrdiff_t
#endif
#ifndef YYPTRDIFF_MAXIMUM
#define YYPTRDIFF_MAXIMUM YY_CAST(YYPTRDIFF_T, ~YY_CAST(size_t, 0) / 2)
#endif
#define YYSIZE_MAXIMUM YY_CAST(YYSIZE_T, YYPTRDIFF_MAXIMUM)
#define YYSIZEOF(what) YY_CAST(YYPTRDIFF_T, sizeof(what))

%if !PUSH
/* Larger stacks and long messages last no longer than yyparse, so they can be in its frame. */
#if !defined YYSTACK_ALLOC && defined YYSTACK_USE_ALLOCA
#if (YYSTACK_USE_ALLOCA) && defined __GNUC__
#define YYSTACK_ALLOC __builtin_alloca
#elif (YYSTACK_USE_ALLOCA) && defined _MSC_VER
#include <malloc.h>
#define YYSTACK_ALLOC _alloca
#elif YYSTACK_USE_ALLOCA
#include <alloca.h>
#define YYSTACK_ALLOC alloca
#endif
#endif
%endif
%if PUSH || LAC
#if !defined YYMALLOC || !defined YYFREE
%elif FULL_MESSAGES
#if !(defined YYMALLOC && defined YYFREE) && !defined YYSTACK_ALLOC
%else
#if !(defined YYMALLOC && defined YYFREE) && !defined YYSTACK_ALLOC && !defined yyoverflow
%endif
#include <stdlib.h>
#endif
#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif
#ifndef YYSTACK_ALLOC
#define YYSTACK_ALLOC YYMALLOC
#define YYSTACK_FREE YYFREE
#elif !defined YYSTACK_FREE
#define YYSTACK_FREE YY_USE
#endif

#if !defined YY_ && defined YYENABLE_NLS && defined ENABLE_NLS
#if (YYENABLE_NLS) && (ENABLE_NLS)
#include <libintl.h>
#define YY_(text) dgettext("bison-runtime", text)
#endif
#endif
#ifndef YY_
#define YY_(text) text
#endif
%if TRANSLATED
#ifndef N_
#define N_(text) text
#endif
%endif
#ifndef YY_ASSERT
%if ASSERTS
#include <assert.h>
#define YY_ASSERT(condition) assert(condition)
%else
#define YY_ASSERT(condition) YY_USE(0 && (condition))
%endif
#endif
%if LOCATIONS

#if defined YYLLOC_DEFAULT || defined YYRHSLOC || !defined YYM_${upper}LTYPE_IS_BUILT_IN
#define YYM_LOCATIONS_ARE_PLAIN 0
#else
#define YYM_LOCATIONS_ARE_PLAIN 1
#endif
/* Grammars carry this definition too, and C allows a second one only if it is spelled the same. */
#ifndef YYRHSLOC
#define YYRHSLOC(Rhs, K) ((Rhs)[K])
#endif
#ifndef YYLLOC_DEFAULT
/* From the start of the first symbol to the end of the last; with none, the end of what came before. */
#define YYLLOC_DEFAULT(result, rhs, count) \
  do { \
    (result).first_line = (count) ? YYRHSLOC(rhs, 1).first_line : YYRHSLOC(rhs, 0).last_line; \
    (result).first_column = (count) ? YYRHSLOC(rhs, 1).first_column : YYRHSLOC(rhs, 0).last_column; \
    (result).last_line = YYRHSLOC(rhs, count).last_line; \
    (result).last_column = YYRHSLOC(rhs, count).last_column; \
  } while (0)
#endif
#if defined ${upper}LTYPE_IS_TRIVIAL && (${upper}LTYPE_IS_TRIVIAL)
#define YYM_FIRST_LOCATION = {1, 1, 1, 1}
#else
#define YYM_FIRST_LOCATION
#endif
%endif
%if SHORT_CUTS && LOCATIONS
/* Gotos may lead past unit rules only if reducing those would leave their location as it is. */
#define YYM_SKIPS_UNITS YYM_LOCATIONS_ARE_PLAIN
%elif SHORT_CUTS

#define YYM_SKIPS_UNITS 1
%endif

