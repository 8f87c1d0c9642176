#if ${upper}DEBUG
void $class::yyprint_symbol_(const char *yytitle, symbol_type &yysym) const {
  std::ostream &yyo = *yycdebug_;
  std::ostream &yyoutput = yyo;
  yyoutput << yytitle << ' ';
  if (yysym.empty()) {
    yyo << "empty symbol\n";
    return;
  }
  yyo << (yysym.kind() < YYNTOKENS ? "token " : "nterm ") << yysym.name() << " (";
%if LOCATIONS
  yyo << yysym.location << ": ";
%endif
  switch (static_cast<int>(yysym.kind())) {
%insert printers
  default: break;
  }
  yyo << ")\n";
}

void $class::yyprint_stack_() const {
  *yycdebug_ << "Stack now";
  for (std::ptrdiff_t yydepth = yystack_.size(); yydepth-- > 0;) *yycdebug_ << ' ' << yystack_.yytop[-yydepth].yystate;
  *yycdebug_ << '\n';
}

void $class::yyprint_rule_(int yyrule) const {
  const int yyline = $tables::yyrule_line[yyrule];
  const int yylength = $tables::yyrule_length[yyrule];
  *yycdebug_ << "Reducing stack by rule " << yyrule << " (line " << yyline << "):\n";
  for (int yyposition = 1; yyposition <= yylength; yyposition++) {
    *yycdebug_ << "   $" << yyposition;
    yyprint_symbol_(" =", yystack_[yylength - yyposition]);
  }
}
#endif

