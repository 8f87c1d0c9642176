$openNamespace

/* A point in a file. Lines and columns count from 1, and never go below it. */
class position {
public:
  typedef $filenameType filename_type;
  typedef int counter_type;

  explicit position(filename_type *yym_file = YY_NULLPTR, counter_type yym_line = 1, counter_type yym_column = 1)
    : filename(yym_file), line(yym_line), column(yym_column) {}

  void initialize(filename_type *yym_file = YY_NULLPTR, counter_type yym_line = 1, counter_type yym_column = 1) {
    *this = position(yym_file, yym_line, yym_column);
  }

  /* Goes to the start of another line, unless the count is zero. */
  void lines(counter_type yym_count = 1) {
    if (yym_count == 0) return;
    line = yym_count > -line ? line + yym_count : 1;
    column = 1;
  }

  void columns(counter_type yym_count = 1) { column = yym_count > -column ? column + yym_count : 1; }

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

  location(const position &yym_begin, const position &yym_end) : begin(yym_begin), end(yym_end) {}
  explicit location(const position &yym_point = position()) : begin(yym_point), end(yym_point) {}
  explicit location(filename_type *yym_file, counter_type yym_line = 1, counter_type yym_column = 1)
    : begin(yym_file, yym_line, yym_column), end(begin) {}

  void initialize(filename_type *yym_file = YY_NULLPTR, counter_type yym_line = 1, counter_type yym_column = 1) {
    begin = end = position(yym_file, yym_line, yym_column);
  }

  /* Starts again where it ended. */
  void step() { begin = end; }

  /* These move the end. */
  void lines(counter_type yym_count = 1) { end.lines(yym_count); }
  void columns(counter_type yym_count = 1) { end.columns(yym_count); }

  position begin;
  position end;
};

/* Adding a number moves by that many columns. */
inline position &operator+=(position &yym_at, position::counter_type yym_count) { yym_at.columns(yym_count); return yym_at; }
inline position &operator-=(position &yym_at, position::counter_type yym_count) { return yym_at += -yym_count; }
inline position operator+(position yym_at, position::counter_type yym_count) { return yym_at += yym_count; }
inline position operator-(position yym_at, position::counter_type yym_count) { return yym_at -= yym_count; }
inline location &operator+=(location &yym_at, location::counter_type yym_count) { yym_at.columns(yym_count); return yym_at; }
inline location &operator-=(location &yym_at, location::counter_type yym_count) { return yym_at += -yym_count; }
inline location operator+(location yym_at, location::counter_type yym_count) { return yym_at += yym_count; }
inline location operator-(location yym_at, location::counter_type yym_count) { return yym_at -= yym_count; }

/* Adding a location reaches to its end. */
inline location &operator+=(location &yym_at, const location &yym_last) { yym_at.end = yym_last.end; return yym_at; }
inline location operator+(location yym_at, const location &yym_last) { return yym_at += yym_last; }

%if COMPARES_LOCATIONS
/* These operators convert their operands, so that a program's own take their place. */
template <typename YYM_T> struct yym_operand {
  yym_operand(const YYM_T &yym_given) : yym_it(yym_given) {}
  const YYM_T &yym_it;
};

inline bool operator==(yym_operand<position> yym_left, yym_operand<position> yym_right) {
  const position &yym_a = yym_left.yym_it, &yym_b = yym_right.yym_it;
  if (yym_a.line != yym_b.line || yym_a.column != yym_b.column) return false;
  return yym_a.filename && yym_b.filename ? !(*yym_a.filename != *yym_b.filename) : yym_a.filename == yym_b.filename;
}

inline bool operator==(yym_operand<location> yym_left, yym_operand<location> yym_right) {
  return yym_left.yym_it.begin == yym_right.yym_it.begin && yym_left.yym_it.end == yym_right.yym_it.end;
}

inline bool operator!=(yym_operand<position> yym_a, yym_operand<position> yym_b) { return !(yym_a.yym_it == yym_b.yym_it); }
inline bool operator!=(yym_operand<location> yym_a, yym_operand<location> yym_b) { return !(yym_a.yym_it == yym_b.yym_it); }

%endif
/* As in "file:3.14". */
template <typename YYM_Char>
std::basic_ostream<YYM_Char> &operator<<(std::basic_ostream<YYM_Char> &yym_out, const position &yym_at) {
  if (yym_at.filename) yym_out << *yym_at.filename << ':';
  return yym_out << yym_at.line << '.' << yym_at.column;
}

/* As in "file:3.14-20". Of the last character's position, only what differs from the first's is shown. */
template <typename YYM_Char>
std::basic_ostream<YYM_Char> &operator<<(std::basic_ostream<YYM_Char> &yym_out, const location &yym_at) {
  const position &yym_first = yym_at.begin;
  const position yym_last(yym_at.end.filename, yym_at.end.line, yym_at.end.column > 0 ? yym_at.end.column - 1 : 0);
  yym_out << yym_first;
  if (yym_last.filename && (!yym_first.filename || *yym_first.filename != *yym_last.filename)) yym_out << '-' << yym_last;
  else if (yym_last.line > yym_first.line) yym_out << '-' << yym_last.line << '.' << yym_last.column;
  else if (yym_last.column > yym_first.column) yym_out << '-' << yym_last.column;
  return yym_out;
}

$closeNamespace

