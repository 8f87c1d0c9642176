// How tightly the usual operators bind, so that the precedence that is proposed is the one that people expect.

/** From the loosest to the tightest. A name counts by its last word: TOK_PLUS as PLUS. */
const CONVENTIONS: [spellings: string, associativity: "left" | "right"][] = [
  [", COMMA", "left"],
  ["= := += -= *= /= %= ASSIGN", "right"],
  ["? QUESTION", "right"],
  ["|| OR OROR", "left"],
  ["&& AND ANDAND", "left"],
  ["| BITOR", "left"],
  ["XOR", "left"],
  ["& BITAND", "left"],
  ["== != <> EQ NE NEQ", "left"],
  ["< > <= >= LT GT LE GE LEQ GEQ", "left"],
  ["<< >> SHL SHR LSHIFT RSHIFT", "left"],
  ["+ - PLUS MINUS ADD SUB", "left"],
  ["* / % TIMES STAR MUL MULT MULTIPLY DIV DIVIDE SLASH MOD", "left"],
  ["^ ** POW POWER", "right"],
];

export const TIGHTEST_RANK = CONVENTIONS.length;

interface Convention {
  /** From 1 to TIGHTEST_RANK. */
  rank: number;
  associativity: "left" | "right";
}

export function conventionOf(label: string): Convention | undefined {
  const spelling = /^["']/.test(label) ? label.slice(1, -1) : label.replace(/^.*[_ ]/, "");
  const index = CONVENTIONS.findIndex(([spellings]) => spellings.split(" ").includes(spelling.toUpperCase()));
  return index < 0 ? undefined : { rank: index + 1, associativity: CONVENTIONS[index][1] };
}
