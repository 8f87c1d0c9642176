#ifndef YY_NULLPTR
# if __cplusplus >= 201103L || (defined _MSVC_LANG && _MSVC_LANG >= 201103L)
#  define YY_NULLPTR nullptr
# elif defined __GNUC__
#  define YY_NULLPTR __null
# else
#  define YY_NULLPTR 0
# endif
#endif
