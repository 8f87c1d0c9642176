%if HEADER
#ifndef $guard
#define $guard

%endif
#ifndef ${upper}DEBUG
%if API_PREFIX
#if !defined YYDEBUG
#define ${upper}DEBUG $traces
#else
#if YYDEBUG
#define ${upper}DEBUG 1
#else
#define ${upper}DEBUG 0
#endif
#endif
%else
#define YYDEBUG $traces
%endif
#endif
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

%if !OWN_VALUE_TYPEDEF
#if !defined ${upper}STYPE && !defined ${upper}STYPE_IS_DECLARED
%if VALUE_UNION
%insert union
typedef union $unionName ${upper}STYPE;
%else
typedef $valueType ${upper}STYPE;
%endif
#define ${upper}STYPE_IS_TRIVIAL 1
#define ${upper}STYPE_IS_DECLARED 1
#endif

%endif
%if OWN_LOCATION_TYPE
typedef $locationType ${upper}LTYPE;

%elif LOCATIONS
#if !defined ${upper}LTYPE && !defined ${upper}LTYPE_IS_DECLARED
typedef struct ${upper}LTYPE {
  int first_line, first_column, last_line, last_column;
} ${upper}LTYPE;
#define ${upper}LTYPE_IS_DECLARED 1
#define ${upper}LTYPE_IS_TRIVIAL 1
#define YYM_${upper}LTYPE_IS_BUILT_IN
#endif

%endif
%if !PURE
extern ${upper}STYPE ${prefix}lval;
%if LOCATIONS
extern ${upper}LTYPE ${prefix}lloc;
%endif

%endif
%if POSIX
#if !defined ${prefix}error && !defined ${upperPrefix}ERROR_IS_DECLARED
void ${prefix}error($errorParameters);
#endif
#if !defined ${prefix}lex && !defined ${upperPrefix}LEX_IS_DECLARED
int ${prefix}lex($lexParameters);
#endif

%endif
%if PUSH
#ifndef YYPUSH_MORE_DEFINED
#define YYPUSH_MORE_DEFINED
enum { YYPUSH_MORE = 4 };
#endif

typedef struct ${prefix}pstate ${prefix}pstate;
${prefix}pstate *${prefix}pstate_new(void);
void ${prefix}pstate_delete(${prefix}pstate *);
int ${prefix}push_parse(${prefix}pstate *$pushedTypes$extraParameters);
%endif
%if PUSH && PULL
int ${prefix}pull_parse(${prefix}pstate *$extraParameters);
%endif
%if PULL
int ${prefix}parse($parseParameters);
%endif
%if STARTS && !PUSH
%insert startDeclarations
%endif
%insert provides
%if HEADER

#endif
%endif
