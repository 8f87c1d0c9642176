$openNamespace

/* A point in a file. Lines and columns count from 1, and never go below it. */
class position {
public:
  typedef $filenameType filename_type;
  typedef int counter_type;

  explicit position(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1, counter_type yycolumn = 1)
    : filename(yyfile), line(yyline), column(yycolumn) {}

  void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1, counter_type yycolumn = 1) {
    *this = position(yyfile, yyline, yycolumn);
  }

  /* Goes to the start of another line, unless the count is zero. */
  void lines(counter_type yycount = 1) {
    if (yycount == 0) return;
    line = yycount > -line ? line + yycount : 1;
    column = 1;
  }

  void columns(counter_type yycount = 1) { column = yycount > -column ? column + yycount : 1; }

  /* The name is the program's: it is neither copied nor freed. */
  filename_type *filename;
  counter_type line;
  counter_type column;
};

/* The text from one position up to, but not including, another. */
class location {
public:
  typedef position::filename_type filename_type;
  typedef position::counter_type counter_type;

  location(const position &yybegin, const position &yyend) : begin(yybegin), end(yyend) {}
  explicit location(const position &yypoint = position()) : begin(yypoint), end(yypoint) {}
  explicit location(filename_type *yyfile, counter_type yyline = 1, counter_type yycolumn = 1)
    : begin(yyfile, yyline, yycolumn), end(begin) {}

  void initialize(filename_type *yyfile = YY_NULLPTR, counter_type yyline = 1, counter_type yycolumn = 1) {
    begin = end = position(yyfile, yyline, yycolumn);
  }

  /* Starts again where it ended. */
  void step() { begin = end; }

  /* These move the end. */
  void lines(counter_type yycount = 1) { end.lines(yycount); }
  void columns(counter_type yycount = 1) { end.columns(yycount); }

  position begin;
  position end;
};

/* Adding a number moves by that many columns. */
inline position &operator+=(position &yyat, position::counter_type yycount) { yyat.columns(yycount); return yyat; }
inline position &operator-=(position &yyat, position::counter_type yycount) { return yyat += -yycount; }
inline position operator+(position yyat, position::counter_type yycount) { return yyat += yycount; }
inline position operator-(position yyat, position::counter_type yycount) { return yyat -= yycount; }
inline location &operator+=(location &yyat, location::counter_type yycount) { yyat.columns(yycount); return yyat; }
inline location &operator-=(location &yyat, location::counter_type yycount) { return yyat += -yycount; }
inline location operator+(location yyat, location::counter_type yycount) { return yyat += yycount; }
inline location operator-(location yyat, location::counter_type yycount) { return yyat -= yycount; }

/* Adding a location reaches to its end. */
inline location &operator+=(location &yyat, const location &yylast) { yyat.end = yylast.end; return yyat; }
inline location operator+(location yyat, const location &yylast) { return yyat += yylast; }

%if COMPARES_LOCATIONS
/* The remaining operators are templates, so that a program's own take their place. */
template <typename yyT> struct yycomparable {};
template <> struct yycomparable<position> { typedef bool yyposition; typedef bool yyeither; };
template <> struct yycomparable<location> { typedef bool yylocation; typedef bool yyeither; };

template <typename yyT>
typename yycomparable<yyT>::yyposition operator==(const yyT &yya, const yyT &yyb) {
  if (yya.line != yyb.line || yya.column != yyb.column) return false;
  return yya.filename && yyb.filename ? *yya.filename == *yyb.filename : yya.filename == yyb.filename;
}

template <typename yyT>
typename yycomparable<yyT>::yylocation operator==(const yyT &yya, const yyT &yyb) {
  return yya.begin == yyb.begin && yya.end == yyb.end;
}

template <typename yyT>
typename yycomparable<yyT>::yyeither operator!=(const yyT &yya, const yyT &yyb) {
  return !(yya == yyb);
}

%endif
/* As in "file:3.14". */
template <typename yyChar>
std::basic_ostream<yyChar> &operator<<(std::basic_ostream<yyChar> &yyout, const position &yyat) {
  if (yyat.filename) yyout << *yyat.filename << ':';
  return yyout << yyat.line << '.' << yyat.column;
}

/* As in "file:3.14-20". Of the last character's position, only what differs from the first's is shown. */
template <typename yyChar>
std::basic_ostream<yyChar> &operator<<(std::basic_ostream<yyChar> &yyout, const location &yyat) {
  const position &yyfirst = yyat.begin;
  const position yylast(yyat.end.filename, yyat.end.line, yyat.end.column > 0 ? yyat.end.column - 1 : 0);
  yyout << yyfirst;
  if (yylast.filename && (!yyfirst.filename || *yyfirst.filename != *yylast.filename)) yyout << '-' << yylast;
  else if (yylast.line > yyfirst.line) yyout << '-' << yylast.line << '.' << yylast.column;
  else if (yylast.column > yyfirst.column) yyout << '-' << yylast.column;
  return yyout;
}

$closeNamespace

