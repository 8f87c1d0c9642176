  /* The stack is an array of slots, each of which points to the memory for one symbol. So no value is
     moved when the array grows, or when a rule's result takes the place of its right side.
     Slot 0 is unused, those from 1 to the top hold symbols, and the memory of the rest is free. */
  struct yym_slot {
    symbol_type *yym_symbol;
    int yym_state;
  };

  class yym_stack_type {
  public:
    yym_stack_type() : yym_top(YY_NULLPTR), yym_slots_(YY_NULLPTR), yym_last_(YY_NULLPTR), yym_blocks_(YY_NULLPTR) {}
    ~yym_stack_type();

    /* The top is at depth 0. */
    symbol_type &operator[](std::ptrdiff_t yym_depth) const { return *yym_top[-yym_depth].yym_symbol; }
    std::ptrdiff_t size() const { return yym_top - yym_slots_; }

    /* The memory for the next symbol. */
    void *yym_spare() {
      if (yym_top == yym_last_) yym_grow_();
      return yym_top[1].yym_symbol;
    }

    /* Pushes the symbol that has been made there. Its state is set once that is entered. */
    void yym_push() { yym_top++; }

    void yym_push(symbol_type &yym_token) {
      ::new (yym_spare()) symbol_type(yym_take, yym_token);
      yym_push();
    }

    /* These make an empty symbol in the spare memory. The second does not clear a variant's room. */
    void yym_make_blank() { ::new (yym_spare()) symbol_type; }
    symbol_type &yym_make_result($locationOnly) {
      return *::new (yym_spare()) symbol_type(yym_take, symbol_kind::${kind}YYEMPTY$locationArgument);
    }

    void yym_pop(std::ptrdiff_t yym_count);
    void yym_replace(int yym_count);

    yym_slot *yym_top;

  private:
    yym_stack_type(const yym_stack_type &);
    yym_stack_type &operator=(const yym_stack_type &);
    void yym_grow_();

    yym_slot *yym_slots_;
    yym_slot *yym_last_;
    /* The latest block of symbols' memory. Each starts with a pointer to the one before. */
    void *yym_blocks_;
  };

