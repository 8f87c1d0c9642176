#include <stddef.h>
#include <stdlib.h>

/* What the grammar's code may define for itself. */

#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif
#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif
#ifndef YY_
#define YY_(text) text
#endif
#ifndef YYSIZE_T
#define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T ptrdiff_t
#endif
%if LOCATIONS
#define YYRHSLOC(rhs, index) ((rhs)[index])
#ifndef YYLLOC_DEFAULT
/* From the start of the first symbol to the end of the last; with none, the end of what came before. */
#define YYLLOC_DEFAULT(result, rhs, count) \
  ((result).first_line = (count) ? YYRHSLOC(rhs, 1).first_line : YYRHSLOC(rhs, 0).last_line, \
   (result).first_column = (count) ? YYRHSLOC(rhs, 1).first_column : YYRHSLOC(rhs, 0).last_column, \
   (result).last_line = YYRHSLOC(rhs, count).last_line, \
   (result).last_column = YYRHSLOC(rhs, count).last_column)
#endif
%endif

/* What actions may use. */

#define YYACCEPT goto yyaccept
#define YYABORT goto yyabort
#define YYNOMEM goto yyexhausted
#define YYERROR goto yyraise
#define YYRECOVERING() (yyerrstatus != 0)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = $emptyCode)
#define YYBACKUP(code, value) \
  do { \
    if (yychar != $emptyCode) { \
      YYCOMPLAIN(YY_("syntax error: cannot back up")); \
      YYERROR; \
    } \
    yychar = (code); \
    yylval = (value); \
    YYPOPSTACK(yylen); \
    yylen = 0; \
    yystate = *yyssp; \
    goto yydecide; \
  } while (0)
#ifndef YYERRCODE
#define YYERRCODE $invalidCode
#endif
#ifndef YY_USE
#define YY_USE(expression) ((void) (expression))
#endif
#ifndef YY_NULLPTR
#define YY_NULLPTR 0
#endif

#define YYCOMPLAIN(yycomplaint) yyerror($errorArguments)
%if LOCATIONS
#define YYPOPSTACK(count) (yyssp -= (count), yyvsp -= (count), yylsp -= (count))
%else
#define YYPOPSTACK(count) (yyssp -= (count), yyvsp -= (count))
%endif

