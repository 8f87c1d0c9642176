/* The C parser's calls into the class. */

static void yyerror($firstLocationParameter$parseParameters, const char *yym_message) {$useAllParameters
%if LOCATIONS
  yyparser.error(*yylocationp, yym_message);
%else
  yyparser.error(yym_message);
%endif
}

#if YY_EXCEPTIONS
/* Actions have this name without the class's. */
#define YYM_TRY \
  try { \
    typedef $parser::syntax_error syntax_error YY_ATTRIBUTE_UNUSED;
/* A syntax_error that is thrown is reported, and its location goes into `where`. */
#define YYM_CATCH(where, statement) \
  } catch (const $parser::syntax_error &yym_exception) { \
    YYDPRINTF((stderr, "Caught exception: %s\n", yym_exception.what())); \
%if LOCATIONS
    yyparser.error(where = yym_exception.location, yym_exception.what()); \
%else
    yyparser.error(yym_exception.what()); \
%endif
    statement; \
  }
#else
#define YYM_TRY
#define YYM_CATCH(where, statement)
#endif

%if LOCATIONS
static int yym_scan(yym_value_type &yylval, yym_location_type &yylloc$extraParameters) {$useAllParameters
%else
static int yym_scan(yym_value_type &yylval$extraParameters) {$useAllParameters
%endif
  YYM_TRY
  return yylex($scanArguments);
  YYM_CATCH(yylloc, return $errorCode)
}

#if ${upper}DEBUG
static void yym_trace_symbol(const char *yymsg, int yykind, const yym_value_type *yyvaluep$constLocationParameter$extraParameters) {$useAllParameters
  YYFPRINTF(stderr, "%s ", yymsg);
  yyparser.yy_symbol_print_(YY_CAST(yysymbol_kind_t, yykind), yyvaluep$memberLocationArgument);
  YYFPRINTF(stderr, "\n");
}
#endif
YYM_QUIET_END

