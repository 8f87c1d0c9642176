%if NAMES_ONLY_TO_TRACE
#if ${upper}DEBUG
%endif
%insert names
%if DETAILED_NAMES
const char *$class::symbol_name(symbol_kind_type yykind) {
%if TRANSLATED_NAMES
  if (yykind < YYNTOKENS && $tables::yym_is_translated[yykind]) return _(yym_${class}_names[yykind]);
%endif
  return yym_${class}_names[yykind];
}
%elif VERBOSE_ERRORS
std::string $class::symbol_name(symbol_kind_type yykind) { return yytnamerr_(yytname_[yykind]); }

/* An alias loses its quotes, unless it has a comma, an apostrophe, or an escape other than a backslash's. */
std::string $class::yytnamerr_(const char *yym_name) {
  if (yym_name[0] != '"') return yym_name;
  std::string yym_bare;
  for (const char *yym_at = yym_name + 1; *yym_at != '"'; yym_at++) {
    if (!*yym_at || *yym_at == ',' || *yym_at == '\'' || (*yym_at == '\\' && *++yym_at != '\\')) return yym_name;
    yym_bare += *yym_at;
  }
  return yym_bare;
}
%else
const char *$class::symbol_name(symbol_kind_type yykind) { return yytname_[yykind]; }
%endif
%if NAMES_ONLY_TO_TRACE
#endif
%endif

