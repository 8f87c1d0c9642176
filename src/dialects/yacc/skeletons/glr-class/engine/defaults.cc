%if LOCATIONS

#ifndef YYLLOC_DEFAULT
/* A rule's location spans its symbols. An empty rule stands where the symbol before it ends. */
#define YYLLOC_DEFAULT(result, rhs, count) \
  do { \
    (result).begin = (count) ? YYRHSLOC(rhs, 1).begin : YYRHSLOC(rhs, 0).end; \
    (result).end = YYRHSLOC(rhs, count).end; \
  } while (0)
#endif
%endif
