%insert hideNew

$openNamespace

class $class {
public:
%insert types

  $class($constructorParameters);
  virtual ~$class();

  /* Returns 0 if the input is accepted, 1 if it is not, and 2 if memory runs out. */
  virtual int parse();
  int operator()();

  /* The program defines this. */
  virtual void error($errorParameters);

#if ${upper}DEBUG
  /* At any level but 0, parsers write what they do. Symbols go to the stream, which is std::cerr at first, and
     the rest to stderr. */
  typedef int debug_level_type;
  debug_level_type debug_level() const;
  void set_debug_level(debug_level_type yym_level);
  std::ostream &debug_stream() const { return *yycdebug_; }
  void set_debug_stream(std::ostream &yym_stream) { yycdebug_ = &yym_stream; }

  virtual void yy_symbol_value_print_(symbol_kind_type yykind, const value_type *yyvaluep$memberLocationParameter) const;
  virtual void yy_symbol_print_(symbol_kind_type yykind, const value_type *yyvaluep$memberLocationParameter) const;

private:
  std::ostream *yycdebug_;
#endif
%insert parameterMembers
};

$closeNamespace

#pragma pop_macro("new")

