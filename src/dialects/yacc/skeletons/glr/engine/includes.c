
/* Actions count on these headers, as bison's GLR parser has them. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#if YYM_CPLUSPLUS >= 201103L || (defined __STDC_VERSION__ && __STDC_VERSION__ >= 199901L)
#include <stdint.h>
#endif

/* That parser's YYRHSLOC reaches into its own stack, so a grammar's copy of it cannot serve. */
#undef YYRHSLOC

/* Only destructors and traces need to know. */
%if DESTRUCTORS
#define YYM_SYMBOL_OF_STATE(state) yym_state_symbol[state]
%else
#if ${upper}DEBUG
#define YYM_SYMBOL_OF_STATE(state) yym_state_symbol[state]
#else
#define YYM_SYMBOL_OF_STATE(state) YYM_NO_SYMBOL
#endif
%endif
