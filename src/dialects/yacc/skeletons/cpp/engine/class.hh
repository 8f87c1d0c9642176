$openNamespace

class $class {
public:
%if VARIANT
%insert variant
%else
#ifdef ${upper}STYPE
  typedef ${upper}STYPE value_type;
#else
%if UNION
  union value_type {
%insert unionMembers
  };
%else
  typedef $valueType value_type;
%endif
#endif
%endif
  typedef value_type semantic_type;
%if LOCATIONS
  typedef $locationType location_type;
%endif

  /* The scanner or an action throws this to report an error and start recovery. */
  struct syntax_error : std::runtime_error {
%if LOCATIONS
    syntax_error(const location_type &yylocation, const std::string &yymessage)
      : std::runtime_error(yymessage), location(yylocation) {}
%else
    syntax_error(const std::string &yymessage) : std::runtime_error(yymessage) {}
%endif
    syntax_error(const syntax_error &yyother) : std::runtime_error(yyother)$otherLocation {}
    ~syntax_error() YY_NOEXCEPT YY_NOTHROW;
%if LOCATIONS

    location_type location;
%endif
  };

  /* The codes that the scanner returns. */
  struct token {
    enum token_kind_type {
%insert tokenKinds
    };
    typedef token_kind_type yytokentype;
  };
  typedef token::token_kind_type token_kind_type;
  typedef token_kind_type token_type;

  /* The parser's own numbers for tokens and nonterminals. */
  struct symbol_kind {
    enum symbol_kind_type {
      YYNTOKENS = $tokenCount,
%insert symbolKinds
    };
  };
  typedef symbol_kind::symbol_kind_type symbol_kind_type;
  static const symbol_kind_type YYNTOKENS = symbol_kind::YYNTOKENS;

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
  void error(const syntax_error &yyexception);

#if ${upper}DEBUG
  /* At any level but 0, the parser writes what it does to the stream, which is std::cerr at first. */
  typedef int debug_level_type;
  debug_level_type debug_level() const { return yydebug_; }
  void set_debug_level(debug_level_type yylevel) { yydebug_ = yylevel; }
  std::ostream &debug_stream() const { return *yycdebug_; }
  void set_debug_stream(std::ostream &yystream) { yycdebug_ = &yystream; }
#endif
%if NAMED_ERRORS

  /* What is known of a syntax error. */
  class context {
  public:
    context(const $class &yyparser, const symbol_type &yylookahead) : yyparser_(yyparser), yyla_(yylookahead) {}

    const symbol_type &lookahead() const YY_NOEXCEPT { return yyla_; }
    symbol_kind_type token() const YY_NOEXCEPT { return yyla_.kind(); }
%if LOCATIONS
    const location_type &location() const YY_NOEXCEPT { return yyla_.location; }
%endif

    /* Stores the tokens that could have come, and returns their number, or 0 if there is not room
       for all. With no array, it only counts. */
    int expected_tokens(symbol_kind_type yytokens[], int yyroom) const;

  private:
    const $class &yyparser_;
    const symbol_type &yyla_;
  };
%endif

private:
  $class(const $class &);
  $class &operator=(const $class &);

%insert stack
  struct yyresult;
%if LOCATIONS
  struct yyright_side;
%endif

  static symbol_kind_type yytranslate_(int yycode) YY_NOEXCEPT;
  void yydiscard_(const char *yyreason, symbol_type &yysym);
%if CUSTOM_ERRORS
  /* The program defines this. */
  void report_syntax_error(const context &yycontext) const;
%elif NAMED_ERRORS
  std::string yysyntax_error_(const context &yycontext) const;
%endif
%if VERBOSE_ERRORS
  static std::string yytnamerr_(const char *yyname);
%endif
%if !DETAILED_NAMES
  static const char *const yytname_[];
%endif
%if LAC
  bool yylac_accepts_(symbol_kind_type yytoken) const;
%endif

#if ${upper}DEBUG
  void yyprint_symbol_(const char *yytitle, symbol_type &yysym) const;
  void yyprint_stack_() const;
  void yyprint_rule_(int yyrule) const;

  debug_level_type yydebug_;
  std::ostream *yycdebug_;
#endif
%if LAC
  mutable std::vector<int> yylac_states_;
%endif
  yystack_type yystack_;
%insert parameterMembers
};

$closeNamespace

