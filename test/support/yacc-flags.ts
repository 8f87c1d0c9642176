/** Flags, and the files that bison writes for them. The peer suite checks that it does. */
export const OUTPUT_NAMES = [
  ["in/g.y", "g.tab.c"],
  ["-dv in/g.y", "g.output g.tab.c g.tab.h"],
  ["-y -d -v in/g.y", "y.output y.tab.c y.tab.h"],
  ["-d -b x in/g.y", "x.tab.c x.tab.h"],
  ["-d in/g.yy", "g.tab.cc g.tab.hh"],
  ["-yd in/g.yy", "y.tab.c y.tab.h"],
  ["-d -v -o p.cpp in/g.y", "p.cpp p.hpp p.output"],
  ["--output=p.tab.c --verbose --defines in/g.y", "p.output p.tab.c p.tab.h"],
  ["--defines=t.h in/g.y", "g.tab.c t.h"],
  ["--header in/g.y", "g.tab.c g.tab.h"],
  ["--header=t.h -o bare in/g.y", "bare t.h"],
];
