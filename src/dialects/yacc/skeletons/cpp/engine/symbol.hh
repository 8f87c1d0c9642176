  /* The kind of a symbol. */
  struct by_kind {
    typedef token_kind_type kind_type;

    by_kind() YY_NOEXCEPT : kind_(symbol_kind::${kind}YYEMPTY) {}
    by_kind(token_kind_type yytoken) YY_NOEXCEPT : kind_(yytranslate_(yytoken)) {}
    explicit by_kind(symbol_kind_type yykind) YY_NOEXCEPT : kind_(yykind) {}

    symbol_kind_type kind() const YY_NOEXCEPT { return kind_; }
    symbol_kind_type type_get() const YY_NOEXCEPT { return kind_; }
    bool empty() const YY_NOEXCEPT { return kind_ == symbol_kind::${kind}YYEMPTY; }

    symbol_kind_type kind_;
  };
  typedef by_kind by_type;

  /* Selects the constructors that move a value out of their argument. */
  enum yytaking { yytake };

  /* A symbol with its value. Being a template, it asks that values can be copied only if a program copies one. */
  template <typename yyKind> struct basic_symbol : yyKind {
    basic_symbol() : yyKind(), value()$emptyLocation {}

%if VARIANT
    explicit basic_symbol(symbol_kind_type yykind$locationParameter)
      : yyKind(yykind), value(value_type::yyas_it_is)$givenLocation {}

    template <typename yyT> basic_symbol(yytaking, symbol_kind_type yykind, yyT &yyvalue$locationParameter)
      : yyKind(yykind), value(YY_MOVE(yyvalue))$givenLocation {}

    basic_symbol(yytaking, basic_symbol &yyother) : yyKind(), value(value_type::yyas_it_is)$otherLocation {
      yytake_value_(yyother);
    }

#if YY_CPLUSPLUS >= 201103L
    basic_symbol(basic_symbol &&yyother) : basic_symbol(yytake, yyother) {}
#endif

    basic_symbol(const basic_symbol &yyother) : yyKind(yyother), value()$otherLocation {
      switch (static_cast<int>(this->kind_)) {
%insert tokenCopies
      default: break;
      }
    }

    ~basic_symbol() { clear(); }

%else
    explicit basic_symbol(symbol_kind_type yykind$locationParameter) : yyKind(yykind), value()$givenLocation {}

    basic_symbol(yytaking, basic_symbol &yyother) : yyKind(yyother), value(YY_MOVE(yyother.value))$otherLocation {
      yyother.clear();
    }

%endif
    /* Makes it empty. */
    void clear() YY_NOEXCEPT {
%if VARIANT
      if (!this->empty()) yydestroy_value_();
%endif
      this->kind_ = symbol_kind::${kind}YYEMPTY;
    }

    /* Takes the place of another token, which is left empty. */
    void move(basic_symbol &yyother) {
%if LOCATIONS
      location = YY_MOVE(yyother.location);
%endif
%if VARIANT
      clear();
      yytake_value_(yyother);
%else
      value = YY_MOVE(yyother.value);
      this->kind_ = yyother.kind_;
      yyother.clear();
%endif
    }

%if NAMES_ONLY_TO_TRACE
#if ${upper}DEBUG
%endif
    $nameType name() const { return symbol_name(this->kind_); }
%if NAMES_ONLY_TO_TRACE
#endif
%endif

    value_type value;
%if LOCATIONS
    location_type location;
%endif
%if VARIANT

  private:
    /* Only tokens are ever moved: a nonterminal stays where its rule made it. */
    void yytake_value_(basic_symbol &yyother) {
      switch (static_cast<int>(yyother.kind_)) {
%insert tokenMoves
      default: break;
      }
      this->kind_ = yyother.kind_;
      yyother.kind_ = symbol_kind::${kind}YYEMPTY;
    }

    void yydestroy_value_() {
%if DESTRUCTORS
      basic_symbol &yysym = *this;
      switch (static_cast<int>(yysym.kind_)) {
%insert destructors
      default: break;
      }
%endif
      switch (static_cast<int>(this->kind_)) {
%insert valueDestructions
      default: break;
      }
    }
%endif
  };

  struct symbol_type : basic_symbol<by_kind> {
    typedef basic_symbol<by_kind> super_type;

    symbol_type() {}
    symbol_type(yytaking, symbol_type &yyother) : super_type(yytake, yyother) {}
    symbol_type(yytaking, symbol_kind_type yykind$locationParameter) : super_type(yykind$locationArgument) {}
%if VARIANT

    template <typename yyT> symbol_type(yytaking, symbol_kind_type yykind, yyT &yyvalue$locationParameter)
      : super_type(yytake, yykind, yyvalue$locationArgument) {}

    /* A token from its code, with the value that tokens of that code have. */
%insert tokenConstructors
%if ASSERTS

  private:
    /* Tokens whose values have one type share a number, which is 0 if they have none. */
    int yytype_number_() const {
      switch (static_cast<int>(kind_)) {
%insert tokenTypeNumbers
      default: return 0;
      }
    }
%endif
%endif
  };
%if VARIANT

  /* A token by its name. */
%insert tokenMakers
%endif
