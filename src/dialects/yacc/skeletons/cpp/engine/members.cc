$class::$class($constructorParameters) :
#if ${upper}DEBUG
  yydebug_(0), yycdebug_(&std::cerr),
#endif
%if LAC
  yylac_states_(),
%endif
  yystack_()$parameterInitializers {$useParameters}

$class::~$class() {}

$class::syntax_error::~syntax_error() YY_NOEXCEPT YY_NOTHROW {}

int $class::operator()() { return parse(); }

void $class::error(const syntax_error &yyexception) {
%if LOCATIONS
  error(yyexception.location, yyexception.what());
%else
  error(yyexception.what());
%endif
}

%if VARIANT
/* Traces a symbol that no action will get, if there is a reason. Its destructor does the rest. */
%else
/* Runs the destructor of a symbol that no action will get, and traces it if there is a reason. */
%endif
void $class::yydiscard_(const char *yyreason, symbol_type &yysym) {
  YY_USE(yysym);
  if (yyreason) YY_SYMBOL_PRINT(yyreason, yysym);
%if !VARIANT
%if DESTRUCTORS
  switch (static_cast<int>(yysym.kind())) {
%insert destructors
  default: break;
  }
%endif
  yysym.clear();
%endif
}

inline void $class::yystack_type::yypop(std::ptrdiff_t yycount) {
  for (; yycount > 0; yycount--) (yytop--)->yysymbol->~symbol_type();
}

$class::yystack_type::~yystack_type() {
  yypop(size());
  delete[] yyslots_;
  while (void *yyblock = yyblocks_) {
    yyblocks_ = *static_cast<void **>(yyblock);
    ::operator delete(yyblock);
  }
}

/* Doubles the room of a stack that is full. */
void $class::yystack_type::yygrow_() {
  const std::size_t yyused = static_cast<std::size_t>(size());
  const std::size_t yyadded = yyused ? yyused : 32;
  /* A type's alignment divides its size, so the size's lowest bit is enough. */
  const std::size_t yyalignment = sizeof(symbol_type) & (~sizeof(symbol_type) + 1);
  void *yyblock = ::operator new(sizeof(void *) + yyalignment + yyadded * sizeof(symbol_type));
  *static_cast<void **>(yyblock) = yyblocks_;
  yyblocks_ = yyblock;
  char *yymemory = static_cast<char *>(yyblock) + sizeof(void *);
  yymemory += yyalignment - reinterpret_cast<std::size_t>(yymemory) % yyalignment;

  yyslot *yygrown = new yyslot[1 + yyused + yyadded];
  for (std::size_t yyat = 1; yyat <= yyused; yyat++) yygrown[yyat] = yyslots_[yyat];
  for (std::size_t yyat = 1; yyat <= yyadded; yyat++, yymemory += sizeof(symbol_type))
    yygrown[yyused + yyat].yysymbol = static_cast<symbol_type *>(static_cast<void *>(yymemory));
  delete[] yyslots_;
  yyslots_ = yygrown;
  yytop = yygrown + yyused;
  yylast_ = yytop + yyadded;
}

%if VARIANT
/* Puts the symbol in the spare memory in the place of those on top, whose values have been destroyed. */
%else
/* Puts the symbol in the spare memory in the place of those on top. */
%endif
inline void $class::yystack_type::yyreplace(int yycount) {
%if !VARIANT
  for (int yydepth = 0; yydepth < yycount; yydepth++) yytop[-yydepth].yysymbol->~symbol_type();
%elif OWN_LOCATION_TYPE
  for (int yydepth = 0; yydepth < yycount; yydepth++) yytop[-yydepth].yysymbol->location.~location_type();
%endif
  yyslot *const yyspare_slot = yytop + 1;
  symbol_type *const yymade = yyspare_slot->yysymbol;
  yytop = yyspare_slot - yycount;
  yyspare_slot->yysymbol = yytop->yysymbol;
  yytop->yysymbol = yymade;
}

/* Owns the left side of a rule until the stack does, however its action ends. */
struct $class::yyresult {
  symbol_type *yysymbol;
  ~yyresult() {
    if (yysymbol) yysymbol->~symbol_type();
  }
};

%if LOCATIONS
/* What YYLLOC_DEFAULT indexes: a rule's symbols from 1, and at 0 the one before them. */
struct $class::yyright_side {
  const yyslot *yybefore;
  symbol_type &operator[](std::ptrdiff_t yyposition) const { return *yybefore[yyposition].yysymbol; }
};

%endif
