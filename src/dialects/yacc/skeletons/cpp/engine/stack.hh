  /* The stack is an array of slots, each of which points to the memory for one symbol. So no value is
     moved when the array grows, or when a rule's result takes the place of its right side.
     Slot 0 is unused, those from 1 to the top hold symbols, and the memory of the rest is free. */
  struct yyslot {
    symbol_type *yysymbol;
    int yystate;
  };

  class yystack_type {
  public:
    yystack_type() : yytop(YY_NULLPTR), yyslots_(YY_NULLPTR), yylast_(YY_NULLPTR), yyblocks_(YY_NULLPTR) {}
    ~yystack_type();

    /* The top is at depth 0. */
    symbol_type &operator[](std::ptrdiff_t yydepth) const { return *yytop[-yydepth].yysymbol; }
    std::ptrdiff_t size() const { return yytop - yyslots_; }

    /* The memory for the next symbol. */
    void *yyspare() {
      if (yytop == yylast_) yygrow_();
      return yytop[1].yysymbol;
    }

    /* Pushes the symbol that has been made there. Its state is set once that is entered. */
    void yypush() { yytop++; }

    void yypop(std::ptrdiff_t yycount);
    void yyreplace(int yycount);

    yyslot *yytop;

  private:
    yystack_type(const yystack_type &);
    yystack_type &operator=(const yystack_type &);
    void yygrow_();

    yyslot *yyslots_;
    yyslot *yylast_;
    /* The latest block of symbols' memory. Each starts with a pointer to the one before. */
    void *yyblocks_;
  };

