
/* Helpers that actions may use too. */

#include <stddef.h>

#ifdef __GNUC__
#define YYATTRIBUTE(name) __attribute__((name))
#else
#define YYATTRIBUTE(name)
#endif
#ifndef YY_ATTRIBUTE_PURE
#define YY_ATTRIBUTE_PURE YYATTRIBUTE(__pure__)
#endif
#ifndef YY_ATTRIBUTE_UNUSED
#define YY_ATTRIBUTE_UNUSED YYATTRIBUTE(__unused__)
#endif
#ifndef YY_USE
#define YY_USE(expression) ((void) (expression))
#endif
#ifndef YY_INITIAL_VALUE
#define YY_INITIAL_VALUE(initializer) initializer
#endif

#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN \
  YYPRAGMA(GCC diagnostic push) YYIGNORE("-Wuninitialized") YYIGNORE_IN_GCC("-Wmaybe-uninitialized")
#define YY_IGNORE_MAYBE_UNINITIALIZED_END YYPRAGMA(GCC diagnostic pop)
#endif
#ifndef YY_IGNORE_USELESS_CAST_BEGIN
#define YY_IGNORE_USELESS_CAST_BEGIN YYPRAGMA(GCC diagnostic push) YYIGNORE_IN_GXX("-Wuseless-cast")
#define YY_IGNORE_USELESS_CAST_END YYPRAGMA(GCC diagnostic pop)
#endif

typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;
%if WIDE_NUMBERS

/* This grammar has numbers beyond 32767. */
typedef char yyint_must_be_wider_than_16_bits[sizeof(int) > 2 ? 1 : -1];
%endif

/* The program's types may be macros, such as `char *`, which would bind wrongly in a declaration. */
typedef YYSTYPE yy_value_type;
%if LOCATIONS
typedef YYLTYPE yy_location_type;
%endif

