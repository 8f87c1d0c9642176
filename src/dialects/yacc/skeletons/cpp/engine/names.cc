%if NAMES_ONLY_TO_TRACE
#if ${upper}DEBUG
%endif
%insert names
%if DETAILED_NAMES
const char *$class::symbol_name(symbol_kind_type yykind) {
%if TRANSLATED_NAMES
  if (yykind < YYNTOKENS && $tables::yyis_translated[yykind]) return _(yy${class}_names[yykind]);
%endif
  return yy${class}_names[yykind];
}
%elif VERBOSE_ERRORS
std::string $class::symbol_name(symbol_kind_type yykind) { return yytnamerr_(yytname_[yykind]); }

/* An alias loses its quotes, unless it has a comma, an apostrophe, or an escape other than a backslash's. */
std::string $class::yytnamerr_(const char *yyname) {
  if (yyname[0] != '"') return yyname;
  std::string yybare;
  for (const char *yyat = yyname + 1; *yyat != '"'; yyat++) {
    if (!*yyat || *yyat == ',' || *yyat == '\'' || (*yyat == '\\' && *++yyat != '\\')) return yyname;
    yybare += *yyat;
  }
  return yybare;
}
%else
const char *$class::symbol_name(symbol_kind_type yykind) { return yytname_[yykind]; }
%endif
%if NAMES_ONLY_TO_TRACE
#endif
%endif

