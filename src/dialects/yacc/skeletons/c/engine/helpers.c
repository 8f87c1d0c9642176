
/* Helpers that actions may use too. */

#include <stddef.h>

#ifdef __GNUC__
#define YYM_ATTRIBUTE(name) __attribute__((name))
#else
#define YYM_ATTRIBUTE(name)
#endif
#ifndef YY_ATTRIBUTE_PURE
#define YY_ATTRIBUTE_PURE YYM_ATTRIBUTE(__pure__)
#endif
#ifndef YY_ATTRIBUTE_UNUSED
#define YY_ATTRIBUTE_UNUSED YYM_ATTRIBUTE(__unused__)
#endif
/* Hints, by which a compiler lays out the loop. */
#ifdef __GNUC__
#define YYM_RARELY(condition) __builtin_expect(!!(condition), 0)
#define YYM_USUALLY(condition) __builtin_expect(!!(condition), 1)
#else
#define YYM_USUALLY(condition) (condition)
#define YYM_RARELY(condition) (condition)
#endif
#ifndef YY_USE
#define YY_USE(expression) ((void) (expression))
#endif
#ifndef YY_INITIAL_VALUE
#define YY_INITIAL_VALUE(initializer) initializer
#endif

#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN \
  YYM_PRAGMA(GCC diagnostic push) YYM_IGNORE("-Wuninitialized") YYM_IGNORE_IN_GCC("-Wmaybe-uninitialized")
#define YY_IGNORE_MAYBE_UNINITIALIZED_END YYM_PRAGMA(GCC diagnostic pop)
#endif
#ifndef YY_IGNORE_USELESS_CAST_BEGIN
#define YY_IGNORE_USELESS_CAST_BEGIN YYM_PRAGMA(GCC diagnostic push) YYM_IGNORE_USELESS_CASTS
#define YY_IGNORE_USELESS_CAST_END YYM_PRAGMA(GCC diagnostic pop)
#endif

typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;
%if WIDE_NUMBERS

/* This grammar has numbers beyond 32767. */
typedef char yym_int_must_be_wider_than_16_bits[sizeof(int) > 2 ? 1 : -1];
%endif

/* The program's types may be macros, such as `char *`, which would bind wrongly in a declaration. */
typedef YYSTYPE yym_value_type;
%if LOCATIONS
typedef YYLTYPE yym_location_type;
%endif

