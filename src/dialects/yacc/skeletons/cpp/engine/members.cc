$class::$class($constructorParameters) :
#if ${upper}DEBUG
  yydebug_(0), yycdebug_(&std::cerr),
#endif
%if LAC
  yym_lac_states_(),
%endif
  yystack_()$parameterInitializers {$useParameters}

$class::~$class() {}

$class::syntax_error::~syntax_error() YY_NOEXCEPT YY_NOTHROW {}

int $class::operator()() { return parse(); }

void $class::error(const syntax_error &yym_exception) {
%if LOCATIONS
  error(yym_exception.location, yym_exception.what());
%else
  error(yym_exception.what());
%endif
}

%if VARIANT
/* Traces a symbol that no action will get, if there is a reason. Its destructor does the rest. */
%else
/* Runs the destructor of a symbol that no action will get, and traces it if there is a reason. */
%endif
void $class::yym_discard_(const char *yymsg, symbol_type &yysym) {
  YY_USE(yysym);
  if (yymsg) YY_SYMBOL_PRINT(yymsg, yysym);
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

inline void $class::yym_stack_type::yym_pop(std::ptrdiff_t yym_count) {
  for (; yym_count > 0; yym_count--) (yym_top--)->yym_symbol->~symbol_type();
}

$class::yym_stack_type::~yym_stack_type() {
  yym_pop(size());
  delete[] yym_slots_;
  while (void *yym_block = yym_blocks_) {
    yym_blocks_ = *static_cast<void **>(yym_block);
    ::operator delete(yym_block);
  }
}

%insert hideNew
/* Doubles the room of a stack that is full. */
void $class::yym_stack_type::yym_grow_() {
  const std::size_t yym_used = static_cast<std::size_t>(size());
  const std::size_t yym_added = yym_used ? yym_used : 32;
  /* A type's alignment divides its size, so the size's lowest bit is enough. */
  const std::size_t yym_alignment = sizeof(symbol_type) & (~sizeof(symbol_type) + 1);
  void *yym_block = ::operator new(sizeof(void *) + yym_alignment + yym_added * sizeof(symbol_type));
  *static_cast<void **>(yym_block) = yym_blocks_;
  yym_blocks_ = yym_block;
  char *yym_memory = static_cast<char *>(yym_block) + sizeof(void *);
  yym_memory += yym_alignment - reinterpret_cast<std::size_t>(yym_memory) % yym_alignment;

  yym_slot *yym_grown = new yym_slot[1 + yym_used + yym_added];
  for (std::size_t yym_at = 1; yym_at <= yym_used; yym_at++) yym_grown[yym_at] = yym_slots_[yym_at];
  for (std::size_t yym_at = 1; yym_at <= yym_added; yym_at++, yym_memory += sizeof(symbol_type))
    yym_grown[yym_used + yym_at].yym_symbol = static_cast<symbol_type *>(static_cast<void *>(yym_memory));
  delete[] yym_slots_;
  yym_slots_ = yym_grown;
  yym_top = yym_grown + yym_used;
  yym_last_ = yym_top + yym_added;
}
#pragma pop_macro("new")

%if VARIANT
/* Puts the symbol in the spare memory in the place of those on top, whose values have been destroyed. */
%else
/* Puts the symbol in the spare memory in the place of those on top. */
%endif
inline void $class::yym_stack_type::yym_replace(int yym_count) {
%if !VARIANT
  for (int yym_depth = 0; yym_depth < yym_count; yym_depth++) yym_top[-yym_depth].yym_symbol->~symbol_type();
%elif OWN_LOCATION_TYPE
  for (int yym_depth = 0; yym_depth < yym_count; yym_depth++) yym_top[-yym_depth].yym_symbol->location.~location_type();
%endif
  yym_slot *const yym_spare_slot = yym_top + 1;
  symbol_type *const yym_made = yym_spare_slot->yym_symbol;
  yym_top = yym_spare_slot - yym_count;
  yym_spare_slot->yym_symbol = yym_top->yym_symbol;
  yym_top->yym_symbol = yym_made;
}

/* Owns the left side of a rule until the stack does, however its action ends. */
struct $class::yym_result {
  symbol_type *yym_symbol;
  ~yym_result() {
    if (yym_symbol) yym_symbol->~symbol_type();
  }
};

%if LOCATIONS
/* What YYLLOC_DEFAULT indexes: a rule's symbols from 1, and at 0 the one before them. */
struct $class::yym_right_side {
  const yym_slot *yym_before;
  symbol_type &operator[](std::ptrdiff_t yym_position) const { return *yym_before[yym_position].yym_symbol; }
};

%endif
