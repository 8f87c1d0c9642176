
$openNamespace

$class::$class($constructorParameters)
#if ${upper}DEBUG
  : yycdebug_(&std::cerr)$parameterInitializers
#else
$firstParameterInitializers
#endif
{}

$class::~$class() {}

$class::syntax_error::~syntax_error() YY_NOEXCEPT YY_NOTHROW {}

int $class::operator()() { return parse(); }

int $class::parse() { return ::yyparse(*this$memberArguments); }

#if ${upper}DEBUG
$class::debug_level_type $class::debug_level() const { return yydebug; }

void $class::set_debug_level(debug_level_type yym_level) { yydebug = yym_level; }

void $class::yy_symbol_value_print_(symbol_kind_type yykind, const value_type *yyvaluep$memberLocationParameter) const {
  std::ostream &yyo = debug_stream(), &yyoutput = yyo;
  YY_USE(yyoutput);
  YY_USE(yyvaluep);
%if LOCATIONS
  YY_USE(yylocationp);
%endif
  switch (static_cast<int>(yykind)) {
%insert printers
  default:
    break;
  }
}

void $class::yy_symbol_print_(symbol_kind_type yykind, const value_type *yyvaluep$memberLocationParameter) const {
  *yycdebug_ << (yykind < YYNTOKENS ? "token " : "nterm ") << yysymbol_name(yykind) << " (";
%if LOCATIONS
  *yycdebug_ << *yylocationp << ": ";
%endif
  yy_symbol_value_print_(yykind, yyvaluep$memberLocationArgument);
  *yycdebug_ << ')';
}
#endif

$closeNamespace
