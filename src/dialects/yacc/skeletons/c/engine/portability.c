
/* What differs between C and C++, and between compilers. */

#ifndef YY_CAST
#ifdef __cplusplus
#define YY_CAST(type, value) static_cast<type>(value)
#define YY_REINTERPRET_CAST(type, value) reinterpret_cast<type>(value)
#else
#define YY_CAST(type, value) ((type) (value))
#define YY_REINTERPRET_CAST(type, value) ((type) (value))
#endif
#endif
#ifndef YY_NULLPTR
#if !defined __cplusplus
#define YY_NULLPTR ((void *) 0)
#elif __cplusplus >= 201103L
#define YY_NULLPTR nullptr
#elif defined __GNUC__
#define YY_NULLPTR __null
#else
#define YY_NULLPTR 0
#endif
#endif

#if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 6 && !defined __ICC)
#define YYPRAGMA(text) _Pragma(#text)
#else
#define YYPRAGMA(text)
#endif
#define YYIGNORE(warning) YYPRAGMA(GCC diagnostic ignored warning)
#ifdef __clang__
#define YYIGNORE_IN_CLANG YYIGNORE
#define YYIGNORE_IN_GCC(warning)
#else
#define YYIGNORE_IN_CLANG(warning)
#define YYIGNORE_IN_GCC YYIGNORE
#endif
#ifdef __cplusplus
#define YYIGNORE_IN_GXX YYIGNORE_IN_GCC
#else
#define YYIGNORE_IN_GXX(warning)
#endif
/* For the parser's own code, where the grammar's types decide which casts are needed and what is padded. */
#define YYQUIET_BEGIN \
  YYPRAGMA(GCC diagnostic push) YYIGNORE("-Wpadded") YYIGNORE_IN_CLANG("-Wc++98-compat") \
  YYIGNORE_IN_GXX("-Wuseless-cast") YYIGNORE_IN_GXX("-Wnamespaces") YYIGNORE_IN_GXX("-Wtemplates")
#define YYQUIET_END YYPRAGMA(GCC diagnostic pop)

