  /* Room for a value of any of the grammar's types. Whoever holds it knows which, and must destroy it. */
  class value_type {
  public:
    value_type() YY_NOEXCEPT : yym_storage_() { yym_emptied_(); }

    /* This one leaves the memory as it is. */
    enum yym_uncleared { yym_as_it_is };
    explicit value_type(yym_uncleared) YY_NOEXCEPT { yym_emptied_(); }

    template <typename YYM_T> value_type(YY_RVREF(YYM_T) yym_value) {
      yym_emptied_();
      emplace<YYM_T>(YY_MOVE(yym_value));
    }
%if ASSERTS

    ~value_type() YY_NOEXCEPT { ${upper}_ASSERT(!yym_type_); }
%endif

#if YY_CPLUSPLUS >= 201103L
    template <typename YYM_T, typename... YYM_Arguments> YYM_T &emplace(YYM_Arguments &&...yym_arguments) {
      return yym_filled_(::new (yym_room_(sizeof(YYM_T))) YYM_T(std::forward<YYM_Arguments>(yym_arguments)...));
    }

    /* With no type named, it is the argument's. */
    template <int = 0, typename YYM_T> typename std::decay<YYM_T>::type &emplace(YYM_T &&yym_value) {
      return emplace<typename std::decay<YYM_T>::type>(std::forward<YYM_T>(yym_value));
    }
#else
    template <typename YYM_T> YYM_T &emplace() { return yym_filled_(::new (yym_room_(sizeof(YYM_T))) YYM_T()); }

    template <typename YYM_T> YYM_T &emplace(const YYM_T &yym_value) {
      return yym_filled_(::new (yym_room_(sizeof(YYM_T))) YYM_T(yym_value));
    }
#endif

    template <typename YYM_T> YYM_T &build() { return emplace<YYM_T>(); }
    template <typename YYM_T> YYM_T &build(const YYM_T &yym_value) { return emplace<YYM_T>(yym_value); }

    template <typename YYM_T> YYM_T &as() YY_NOEXCEPT {
%if ASSERTS
      ${upper}_ASSERT(yym_type_ && *yym_type_ == typeid(YYM_T));
%endif
      return *static_cast<YYM_T *>(static_cast<void *>(&yym_storage_));
    }

    template <typename YYM_T> const YYM_T &as() const YY_NOEXCEPT { return const_cast<value_type *>(this)->as<YYM_T>(); }

    /* Both must hold a value. */
    template <typename YYM_T> void swap(value_type &yym_other) { std::swap(as<YYM_T>(), yym_other.as<YYM_T>()); }

    template <typename YYM_T> void copy(const value_type &yym_other) { emplace<YYM_T>(yym_other.as<YYM_T>()); }

    /* Takes the other's value, and leaves it with none. */
#if YY_CPLUSPLUS >= 201103L
    template <typename YYM_T> void move(value_type &yym_other) {
      emplace<YYM_T>(static_cast<YYM_T &&>(yym_other.as<YYM_T>()));
      yym_other.destroy<YYM_T>();
    }

    template <typename YYM_T> void move(value_type &&yym_other) { move<YYM_T>(yym_other); }
#else
    template <typename YYM_T> void move(value_type &yym_other) {
      emplace<YYM_T>();
      /* If the swap throws, the other keeps its value. */
      struct yym_guard {
        value_type *yym_loser;
        ~yym_guard() { yym_loser->destroy<YYM_T>(); }
      } yym_swapping = {this};
      swap<YYM_T>(yym_other);
      yym_swapping.yym_loser = &yym_other;
    }
#endif

    template <typename YYM_T> void destroy() {
      as<YYM_T>().~YYM_T();
      yym_emptied_();
    }
%if !TOKEN_CONSTRUCTOR

    /* Destroys the value that a scanner made before it threw, whose token is unknown. */
    void yym_abandon_() {
      if (yym_destructor_) yym_destructor_(*this);
    }
%endif

  private:
    value_type(const value_type &);
    value_type &operator=(const value_type &);

    void *yym_room_(std::size_t yym_size) YY_NOEXCEPT {
%if ASSERTS
      ${upper}_ASSERT(!yym_type_ && yym_size <= sizeof yym_storage_);
%endif
      YY_USE(yym_size);
      return &yym_storage_;
    }

    template <typename YYM_T> YYM_T &yym_filled_(YYM_T *yym_value) YY_NOEXCEPT {
%if ASSERTS
      yym_type_ = &typeid(YYM_T);
%endif
%if !TOKEN_CONSTRUCTOR
      yym_destructor_ = &yym_destroy_<YYM_T>;
%endif
      return *yym_value;
    }

    void yym_emptied_() YY_NOEXCEPT {
%if ASSERTS
      yym_type_ = YY_NULLPTR;
%endif
%if !TOKEN_CONSTRUCTOR
      yym_destructor_ = YY_NULLPTR;
%endif
    }

    union {
      long double yym_aligned;
%insert variantSizes
#if YY_CPLUSPLUS >= 201103L
%insert variantAlignments
#endif
    } yym_storage_;
%if ASSERTS
    const std::type_info *yym_type_;
%endif
%if !TOKEN_CONSTRUCTOR
    template <typename YYM_T> static void yym_destroy_(value_type &yym_holder) { yym_holder.destroy<YYM_T>(); }
    void (*yym_destructor_)(value_type &);
%endif
  };
