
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
#else
#define YY_NULLPTR 0
#endif
#endif

