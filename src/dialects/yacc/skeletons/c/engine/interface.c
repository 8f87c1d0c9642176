#ifndef $guard
#define $guard

%if API_PREFIX
#ifndef ${upper}DEBUG
#ifdef YYDEBUG
#define ${upper}DEBUG (YYDEBUG != 0)
#else
#define ${upper}DEBUG $traces
#endif
#endif
%else
#ifndef YYDEBUG
#define YYDEBUG $traces
#endif
%endif
#if ${upper}DEBUG
extern int ${prefix}debug;
#endif
%insert requires

/* What ${prefix}lex returns. */
#ifndef ${upper}TOKENTYPE
#define ${upper}TOKENTYPE
enum ${api}tokentype {
%insert enumerators
};
typedef enum ${api}tokentype ${api}token_kind_t;
#endif
%insert tokenMacros

#if !defined ${upper}STYPE && !defined ${upper}STYPE_IS_DECLARED
%if VALUE_UNION
union $unionName {
%insert unionMembers
};
typedef union $unionName ${upper}STYPE;
#define ${upper}STYPE_IS_TRIVIAL 1
%else
typedef $valueType ${upper}STYPE;
%endif
#define ${upper}STYPE_IS_DECLARED 1
#endif

%if OWN_LOCATION_TYPE
typedef $locationType ${upper}LTYPE;

%elif LOCATIONS
#if !defined ${upper}LTYPE && !defined ${upper}LTYPE_IS_DECLARED
typedef struct ${upper}LTYPE {
  int first_line, first_column, last_line, last_column;
} ${upper}LTYPE;
#define ${upper}LTYPE_IS_DECLARED 1
#define ${upper}LTYPE_IS_TRIVIAL 1
#endif

%endif
%if !PURE
extern ${upper}STYPE ${prefix}lval;
%if LOCATIONS
extern ${upper}LTYPE ${prefix}lloc;
%endif

%endif
int ${prefix}parse($parseParameters);
%insert provides

#endif
