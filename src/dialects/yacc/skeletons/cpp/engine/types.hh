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
    syntax_error(const location_type &yym_location, const std::string &yym_message)
      : std::runtime_error(yym_message), location(yym_location) {}
%else
    syntax_error(const std::string &yym_message) : std::runtime_error(yym_message) {}
%endif
    syntax_error(const syntax_error &yym_other) : std::runtime_error(yym_other)$otherLocation {}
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
