%insert hideNew

$openNamespace

class $class {
public:
%insert types

%if NAMES_ONLY_TO_TRACE
#if ${upper}DEBUG
%endif
  static $nameType symbol_name(symbol_kind_type yykind);
%if NAMES_ONLY_TO_TRACE
#endif
%endif

%insert symbol

  $class($constructorParameters);
  virtual ~$class();

  /* Returns 0 if the input is accepted, and 1 if it is not. */
  virtual int parse();
  int operator()();

  /* The program defines the first of these. */
  virtual void error($errorParameters);
  void error(const syntax_error &yym_exception);

#if ${upper}DEBUG
  /* At any level but 0, the parser writes what it does to the stream, which is std::cerr at first. */
  typedef int debug_level_type;
  debug_level_type debug_level() const { return yydebug_; }
  void set_debug_level(debug_level_type yym_level) { yydebug_ = yym_level; }
  std::ostream &debug_stream() const { return *yycdebug_; }
  void set_debug_stream(std::ostream &yym_stream) { yycdebug_ = &yym_stream; }
#endif
%if NAMED_ERRORS

  /* What is known of a syntax error. */
  class context {
  public:
    context(const $class &yym_parser, const symbol_type &yym_lookahead) : yym_parser_(yym_parser), yym_la_(yym_lookahead) {}

    const symbol_type &lookahead() const YY_NOEXCEPT { return yym_la_; }
    symbol_kind_type token() const YY_NOEXCEPT { return yym_la_.kind(); }
%if LOCATIONS
    const location_type &location() const YY_NOEXCEPT { return yym_la_.location; }
%endif

    /* Stores the tokens that could have come, and returns their number, or 0 if there is not room
       for all. With no array, it only counts. */
    int expected_tokens(symbol_kind_type yym_tokens[], int yym_room) const;

  private:
    const $class &yym_parser_;
    const symbol_type &yym_la_;
  };
%endif

private:
  $class(const $class &);
  $class &operator=(const $class &);

%insert stack
  struct yym_result;
%if LOCATIONS
  struct yym_right_side;
%endif

  static symbol_kind_type yytranslate_(int yym_code) YY_NOEXCEPT;
  void yym_discard_(const char *yymsg, symbol_type &yysym);
%if CUSTOM_ERRORS
  /* The program defines this. */
  void report_syntax_error(const context &yym_context) const;
%elif NAMED_ERRORS
  std::string yysyntax_error_(const context &yym_context) const;
%endif
%if VERBOSE_ERRORS
  static std::string yytnamerr_(const char *yym_name);
%endif
%if !DETAILED_NAMES
  static const char *const yytname_[];
%endif
%if LAC
  bool yym_lac_accepts_(symbol_kind_type yym_token) const;
%endif

#if ${upper}DEBUG
  void yym_print_symbol_(const char *yym_title, symbol_type &yysym) const;
  void yym_print_stack_() const;
  void yym_print_rule_(int yyn) const;

  debug_level_type yydebug_;
  std::ostream *yycdebug_;
#endif
%if LAC
  mutable std::vector<int> yym_lac_states_;
%endif
  yym_stack_type yystack_;
%insert parameterMembers
};

$closeNamespace

#pragma pop_macro("new")

