
#ifndef YY_
# if defined YYENABLE_NLS && (YYENABLE_NLS) && defined ENABLE_NLS && (ENABLE_NLS)
#  include <libintl.h>
#  define YY_(text) dgettext("bison-runtime", text)
# else
#  define YY_(text) text
# endif
#endif
%if TRANSLATED_NAMES
#ifndef N_
# define N_(text) text
#endif
%endif

#ifndef YY_EXCEPTIONS
# if defined __GNUC__ && !defined __EXCEPTIONS
#  define YY_EXCEPTIONS 0
# else
#  define YY_EXCEPTIONS 1
# endif
#endif

%if SHORT_CUTS && LOCATIONS
/* Gotos may lead past unit rules only if reducing those would leave their location as it is. */
#if defined YYLLOC_DEFAULT || defined YYRHSLOC
# define YYM_SKIPS_UNITS false
#else
# define YYM_SKIPS_UNITS true
#endif

%elif SHORT_CUTS
#define YYM_SKIPS_UNITS true

%endif
%if LOCATIONS
#ifndef YYRHSLOC
# define YYRHSLOC(Rhs, K) ((Rhs)[K].location)
#endif

/* A rule's location spans its symbols. An empty rule stands where the symbol before it ends. */
#ifndef YYLLOC_DEFAULT
# define YYLLOC_DEFAULT(Current, Rhs, N) \
  do { \
    (Current).begin = (N) ? YYRHSLOC(Rhs, 1).begin : YYRHSLOC(Rhs, 0).end; \
    (Current).end = YYRHSLOC(Rhs, N).end; \
  } while (false)
#endif

%endif
#if ${upper}DEBUG
# define YYM_TRACING (yydebug_ != 0)
# define YYCDEBUG if (yydebug_) (*yycdebug_)
# define YY_SYMBOL_PRINT(title, symbol) (yydebug_ ? yym_print_symbol_(title, symbol) : void())
# define YY_STACK_PRINT() (yydebug_ ? yym_print_stack_() : void())
# define YY_REDUCE_PRINT(rule) (yydebug_ ? yym_print_rule_(rule) : void())
# define YYM_TRACE(text) (yydebug_ ? void(*yycdebug_ << text) : void())
#else
# define YYM_TRACING false
# define YYCDEBUG if (false) std::cerr
# define YY_SYMBOL_PRINT(title, symbol) void()
# define YY_STACK_PRINT() void()
# define YY_REDUCE_PRINT(rule) void()
# define YYM_TRACE(text) void()
#endif

/* For actions. */
#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYRECOVERING() (yyerrstatus_ != 0)
#define yyerrok (yyerrstatus_ = 0)
#define yyclearin (yyla.clear())

