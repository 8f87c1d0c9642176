  /* The kind of a symbol. */
  struct by_kind {
    typedef token_kind_type kind_type;

    by_kind() YY_NOEXCEPT : kind_(symbol_kind::${kind}YYEMPTY) {}
    by_kind(token_kind_type yym_token) YY_NOEXCEPT : kind_(yytranslate_(yym_token)) {}
    explicit by_kind(symbol_kind_type yykind) YY_NOEXCEPT : kind_(yykind) {}

    symbol_kind_type kind() const YY_NOEXCEPT { return kind_; }
    symbol_kind_type type_get() const YY_NOEXCEPT { return kind_; }
    bool empty() const YY_NOEXCEPT { return kind_ == symbol_kind::${kind}YYEMPTY; }

    symbol_kind_type kind_;
  };
  typedef by_kind by_type;

  /* Selects the constructors that move a value out of their argument. */
  enum yym_taking { yym_take };

  /* A symbol with its value. Being a template, it asks that values can be copied only if a program copies one. */
  template <typename YYM_Kind> struct basic_symbol : YYM_Kind {
    basic_symbol() : YYM_Kind(), value()$emptyLocation {}
    explicit basic_symbol(symbol_kind_type yykind$locationParameter) : YYM_Kind(yykind), value()$givenLocation {}

%if VARIANT
    basic_symbol(yym_taking, symbol_kind_type yykind$locationParameter)
      : YYM_Kind(yykind), value(value_type::yym_as_it_is)$givenLocation {}

    template <typename YYM_T> basic_symbol(yym_taking, symbol_kind_type yykind, YYM_T &yym_value$locationParameter)
      : YYM_Kind(yykind), value(YY_MOVE(yym_value))$givenLocation {}

    basic_symbol(yym_taking, basic_symbol &yym_other) : YYM_Kind(), value(value_type::yym_as_it_is)$otherLocation {
      yym_take_value_(yym_other);
    }

#if YY_CPLUSPLUS >= 201103L
    basic_symbol(basic_symbol &&yym_other) : basic_symbol(yym_take, yym_other) {}
#endif

    basic_symbol(const basic_symbol &yym_other) : YYM_Kind(yym_other), value()$otherLocation {
      switch (static_cast<int>(this->kind_)) {
%insert tokenCopies
      default: break;
      }
    }

    ~basic_symbol() { clear(); }

%else
    basic_symbol(yym_taking, symbol_kind_type yykind$locationParameter) : YYM_Kind(yykind), value()$givenLocation {}

    basic_symbol(yym_taking, basic_symbol &yym_other) : YYM_Kind(yym_other), value(YY_MOVE(yym_other.value))$otherLocation {
      yym_other.clear();
    }

%endif
    /* Makes it empty. */
    void clear() YY_NOEXCEPT {
%if VARIANT
      if (!this->empty()) yym_destroy_value_();
%endif
      this->kind_ = symbol_kind::${kind}YYEMPTY;
    }

    /* Takes the place of another token, which is left empty. */
    void move(basic_symbol &yym_other) {
%if LOCATIONS
      location = YY_MOVE(yym_other.location);
%endif
%if VARIANT
      clear();
      yym_take_value_(yym_other);
%else
      value = YY_MOVE(yym_other.value);
      this->kind_ = yym_other.kind_;
      yym_other.clear();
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
    void yym_take_value_(basic_symbol &yym_other) {
      switch (static_cast<int>(yym_other.kind_)) {
%insert tokenMoves
      default: break;
      }
      this->kind_ = yym_other.kind_;
      yym_other.kind_ = symbol_kind::${kind}YYEMPTY;
    }

    void yym_destroy_value_() {
%if DESTRUCTORS
      basic_symbol &yysym = *this;
      const symbol_kind_type yykind = yysym.kind_;
      switch (static_cast<int>(yykind)) {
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
    symbol_type(yym_taking, symbol_type &yym_other) : super_type(yym_take, yym_other) {}
    symbol_type(yym_taking, symbol_kind_type yykind$locationParameter) : super_type(yym_take, yykind$locationArgument) {}
%if VARIANT

    template <typename YYM_T> symbol_type(yym_taking, symbol_kind_type yykind, YYM_T &yym_value$locationParameter)
      : super_type(yym_take, yykind, yym_value$locationArgument) {}

    /* A token from its code, with the value that tokens of that code have. */
%insert tokenConstructors
%if ASSERTS

  private:
    /* Tokens whose values have one type share a number, which is 0 if they have none. */
    int yym_type_number_() const {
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
