  /* Room for a value of any of the grammar's types. Whoever holds it knows which, and must destroy it. */
  class value_type {
  public:
    value_type() YY_NOEXCEPT : yystorage_() { yyemptied_(); }

    /* This one leaves the memory as it is. */
    enum yyuncleared { yyas_it_is };
    explicit value_type(yyuncleared) YY_NOEXCEPT { yyemptied_(); }

    template <typename yyT> value_type(YY_RVREF(yyT) yyvalue) {
      yyemptied_();
      emplace<yyT>(YY_MOVE(yyvalue));
    }
%if ASSERTS

    ~value_type() YY_NOEXCEPT { ${upper}_ASSERT(!yytype_); }
%endif

#if YY_CPLUSPLUS >= 201103L
    template <typename yyT, typename... yyArguments> yyT &emplace(yyArguments &&...yyarguments) {
      return yyfilled_(::new (yyroom_(sizeof(yyT))) yyT(std::forward<yyArguments>(yyarguments)...));
    }

    /* With no type named, it is the argument's. */
    template <int = 0, typename yyT> typename std::decay<yyT>::type &emplace(yyT &&yyvalue) {
      return emplace<typename std::decay<yyT>::type>(std::forward<yyT>(yyvalue));
    }
#else
    template <typename yyT> yyT &emplace() { return yyfilled_(::new (yyroom_(sizeof(yyT))) yyT()); }

    template <typename yyT> yyT &emplace(const yyT &yyvalue) {
      return yyfilled_(::new (yyroom_(sizeof(yyT))) yyT(yyvalue));
    }
#endif

    template <typename yyT> yyT &build() { return emplace<yyT>(); }
    template <typename yyT> yyT &build(const yyT &yyvalue) { return emplace<yyT>(yyvalue); }

    template <typename yyT> yyT &as() YY_NOEXCEPT {
%if ASSERTS
      ${upper}_ASSERT(yytype_ && *yytype_ == typeid(yyT));
%endif
      return *static_cast<yyT *>(static_cast<void *>(&yystorage_));
    }

    template <typename yyT> const yyT &as() const YY_NOEXCEPT { return const_cast<value_type *>(this)->as<yyT>(); }

    /* Both must hold a value. */
    template <typename yyT> void swap(value_type &yyother) { std::swap(as<yyT>(), yyother.as<yyT>()); }

    template <typename yyT> void copy(const value_type &yyother) { emplace<yyT>(yyother.as<yyT>()); }

    /* Takes the other's value, and leaves it with none. */
#if YY_CPLUSPLUS >= 201103L
    template <typename yyT> void move(value_type &yyother) {
      emplace<yyT>(static_cast<yyT &&>(yyother.as<yyT>()));
      yyother.destroy<yyT>();
    }

    template <typename yyT> void move(value_type &&yyother) { move<yyT>(yyother); }
#else
    template <typename yyT> void move(value_type &yyother) {
      emplace<yyT>();
      /* If the swap throws, the other keeps its value. */
      struct yyguard {
        value_type *yyloser;
        ~yyguard() { yyloser->destroy<yyT>(); }
      } yyswapping = {this};
      swap<yyT>(yyother);
      yyswapping.yyloser = &yyother;
    }
#endif

    template <typename yyT> void destroy() {
      as<yyT>().~yyT();
      yyemptied_();
    }
%if !TOKEN_CONSTRUCTOR

    /* Destroys the value that a scanner made before it threw, whose token is unknown. */
    void yyabandon_() {
      if (yydestructor_) yydestructor_(*this);
    }
%endif

  private:
    value_type(const value_type &);
    value_type &operator=(const value_type &);

    void *yyroom_(std::size_t yysize) YY_NOEXCEPT {
%if ASSERTS
      ${upper}_ASSERT(!yytype_ && yysize <= sizeof yystorage_);
%endif
      YY_USE(yysize);
      return &yystorage_;
    }

    template <typename yyT> yyT &yyfilled_(yyT *yyvalue) YY_NOEXCEPT {
%if ASSERTS
      yytype_ = &typeid(yyT);
%endif
%if !TOKEN_CONSTRUCTOR
      yydestructor_ = &yydestroy_<yyT>;
%endif
      return *yyvalue;
    }

    void yyemptied_() YY_NOEXCEPT {
%if ASSERTS
      yytype_ = YY_NULLPTR;
%endif
%if !TOKEN_CONSTRUCTOR
      yydestructor_ = YY_NULLPTR;
%endif
    }

    union {
      long double yyaligned;
%insert variantSizes
#if YY_CPLUSPLUS >= 201103L
%insert variantAlignments
#endif
    } yystorage_;
%if ASSERTS
    const std::type_info *yytype_;
%endif
%if !TOKEN_CONSTRUCTOR
    template <typename yyT> static void yydestroy_(value_type &yyholder) { yyholder.destroy<yyT>(); }
    void (*yydestructor_)(value_type &);
%endif
  };
