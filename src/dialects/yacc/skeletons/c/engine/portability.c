
/* What differs between C and C++, and between compilers. */

#if defined _MSVC_LANG
#define YYM_CPLUSPLUS _MSVC_LANG
#elif defined __cplusplus
#define YYM_CPLUSPLUS __cplusplus
#else
#define YYM_CPLUSPLUS 0
#endif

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
#elif YYM_CPLUSPLUS >= 201103L
#define YY_NULLPTR nullptr
#elif defined __GNUC__
#define YY_NULLPTR __null
#else
#define YY_NULLPTR 0
#endif
#endif

#if defined __clang__ || (defined __GNUC__ && __GNUC__ >= 6 && !defined __ICC)
#define YYM_PRAGMA(text) _Pragma(#text)
#else
#define YYM_PRAGMA(text)
#endif
#define YYM_IGNORE(warning) YYM_PRAGMA(GCC diagnostic ignored warning)
#ifdef __clang__
#define YYM_IGNORE_IN_CLANG YYM_IGNORE
#define YYM_IGNORE_IN_GCC(warning)
#else
#define YYM_IGNORE_IN_CLANG(warning)
#define YYM_IGNORE_IN_GCC YYM_IGNORE
#endif
#ifdef __cplusplus
#define YYM_IGNORE_IN_GXX YYM_IGNORE_IN_GCC
#else
#define YYM_IGNORE_IN_GXX(warning)
#endif
#if defined __cplusplus || (defined __GNUC__ && __GNUC__ >= 14)
#define YYM_IGNORE_USELESS_CASTS YYM_IGNORE_IN_GCC("-Wuseless-cast")
#else
#define YYM_IGNORE_USELESS_CASTS
#endif
/* For the parser's own code, where the grammar's types decide which casts are needed and what is padded. */
#define YYM_QUIET_BEGIN \
  YYM_PRAGMA(GCC diagnostic push) YYM_IGNORE("-Wpadded") YYM_IGNORE_IN_CLANG("-Wc++98-compat") \
  YYM_IGNORE_USELESS_CASTS YYM_IGNORE_IN_GXX("-Wnamespaces") YYM_IGNORE_IN_GXX("-Wtemplates")
#define YYM_QUIET_END YYM_PRAGMA(GCC diagnostic pop)

