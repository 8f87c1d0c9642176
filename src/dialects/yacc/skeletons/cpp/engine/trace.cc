#if ${upper}DEBUG
void $class::yym_print_symbol_(const char *yym_title, symbol_type &yysym) const {
  std::ostream &yyo = *yycdebug_;
  std::ostream &yyoutput = yyo;
  yyoutput << yym_title << ' ';
  if (yysym.empty()) {
    yyo << "empty symbol\n";
    return;
  }
  yyo << (yysym.kind() < YYNTOKENS ? "token " : "nterm ") << yysym.name() << " (";
%if LOCATIONS
  yyo << yysym.location << ": ";
%endif
  const symbol_kind_type yykind = yysym.kind();
  switch (static_cast<int>(yykind)) {
%insert printers
  default: break;
  }
  yyo << ")\n";
}

void $class::yym_print_stack_() const {
  *yycdebug_ << "Stack now";
  for (std::ptrdiff_t yym_depth = yystack_.size(); yym_depth-- > 0;)
    *yycdebug_ << ' ' << yystack_.yym_top[-yym_depth].yym_state;
  *yycdebug_ << '\n';
}

void $class::yym_print_rule_(int yyn) const {
  const int yym_line = $tables::yym_rule_line[yyn];
  const int yym_length = $tables::yym_rule_length[yyn];
  *yycdebug_ << "Reducing stack by rule " << yyn << " (line " << yym_line << "):\n";
  for (int yym_position = 1; yym_position <= yym_length; yym_position++) {
    *yycdebug_ << "   $" << yym_position;
    yym_print_symbol_(" =", yystack_[yym_length - yym_position]);
  }
}
#endif

