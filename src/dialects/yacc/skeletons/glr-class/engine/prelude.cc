
/* The class parses through the C parser, which has these names for its types. */
#ifndef ${upper}STYPE
#define ${upper}STYPE $parser::value_type
#endif
%if LOCATIONS
#ifndef ${upper}LTYPE
#define ${upper}LTYPE $parser::location_type
#endif
%endif
typedef $parser::symbol_kind_type yysymbol_kind_t;

#ifndef YY_EXCEPTIONS
#if defined __GNUC__ && !defined __EXCEPTIONS
#define YY_EXCEPTIONS 0
#else
#define YY_EXCEPTIONS 1
#endif
#endif

int yyparse($parseParameters);

