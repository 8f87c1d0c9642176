
/* Programs count on these headers, and on the macros below. A header from bison may define those again,
   so their values must stay the same, even in their spacing. */
%if ASSERTS
#include <cassert>
%endif
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
%if ASSERTS && VARIANT
#include <typeinfo>
%endif
#include <utility>
#include <vector>

#ifndef YY_CPLUSPLUS
# ifdef _MSVC_LANG
#  define YY_CPLUSPLUS _MSVC_LANG
# else
#  define YY_CPLUSPLUS __cplusplus
# endif
#endif

#ifndef YY_MOVE
# if YY_CPLUSPLUS >= 201103L
#  define YY_MOVE std::move
#  define YY_MOVE_OR_COPY move
#  define YY_MOVE_REF(Type) Type&&
#  define YY_RVREF(Type) Type&&
#  define YY_COPY(Type) Type
#  define YY_NOEXCEPT noexcept
#  define YY_NOTHROW
# else
#  define YY_MOVE
#  define YY_MOVE_OR_COPY copy
#  define YY_MOVE_REF(Type) Type&
#  define YY_RVREF(Type) const Type&
#  define YY_COPY(Type) const Type&
#  define YY_NOEXCEPT
#  define YY_NOTHROW throw ()
# endif
#endif

#ifndef YY_CONSTEXPR
# if YY_CPLUSPLUS >= 201703L
#  define YY_CONSTEXPR constexpr
# else
#  define YY_CONSTEXPR
# endif
#endif

%insert nullPointer
#ifndef YY_CAST
# define YY_CAST(Type, Value) static_cast<Type> (Value)
# define YY_REINTERPRET_CAST(Type, Value) reinterpret_cast<Type> (Value)
#endif
#ifndef YY_USE
# define YY_USE(E) ((void) (E))
#endif
#ifndef YY_ATTRIBUTE_UNUSED
# ifdef __GNUC__
#  define YY_ATTRIBUTE_UNUSED __attribute__ ((__unused__))
#  define YY_ATTRIBUTE_PURE __attribute__ ((__pure__))
# else
#  define YY_ATTRIBUTE_UNUSED
#  define YY_ATTRIBUTE_PURE
# endif
#endif
#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
# if defined __GNUC__ && !defined __clang__ && __GNUC__ >= 5
#  define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN \
     _Pragma ("GCC diagnostic push") _Pragma ("GCC diagnostic ignored \"-Wuninitialized\"") \
     _Pragma ("GCC diagnostic ignored \"-Wmaybe-uninitialized\"")
#  define YY_IGNORE_MAYBE_UNINITIALIZED_END _Pragma ("GCC diagnostic pop")
# else
#  define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#  define YY_IGNORE_MAYBE_UNINITIALIZED_END
# endif
#endif
#ifndef YY_IGNORE_USELESS_CAST_BEGIN
# if defined __GNUC__ && !defined __clang__ && __GNUC__ >= 6
#  define YY_IGNORE_USELESS_CAST_BEGIN \
     _Pragma ("GCC diagnostic push") _Pragma ("GCC diagnostic ignored \"-Wuseless-cast\"")
#  define YY_IGNORE_USELESS_CAST_END _Pragma ("GCC diagnostic pop")
# else
#  define YY_IGNORE_USELESS_CAST_BEGIN
#  define YY_IGNORE_USELESS_CAST_END
# endif
#endif
%if ASSERTS
#ifndef ${upper}_ASSERT
# define ${upper}_ASSERT assert
#endif
%endif
%if VARIANT

/* After a parameter's type: it is passed by value where values can be moved, and by reference elsewhere. */
#if YY_CPLUSPLUS >= 201103L
# define YYM_ARGUMENT
#else
# define YYM_ARGUMENT const &
# include <algorithm>
#endif
%endif

#ifndef ${upper}DEBUG
%if API_PREFIX
# if !defined YYDEBUG
#  define ${upper}DEBUG $traces
# else
#  if YYDEBUG
#   define ${upper}DEBUG 1
#  else
#   define ${upper}DEBUG 0
#  endif
# endif
%else
# define YYDEBUG $traces
%endif
#endif

