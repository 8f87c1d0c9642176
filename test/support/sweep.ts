// A grammar that uses most of the engine, and settings that cover every pair of its switches.
import { randomSource, range } from "./random";

export const SWEEP_GRAMMAR = `
[
  disregard blank
  lexeme {number, name}
  distinguish lexemes
  distinguish keywords {'a-z'}
  left {'+'}
  left {'*'}
  default token type = unsigned
]
blank = ' ' + '\\n' + '\\t'
eof = 0
(void) grammar -> statement?..., eof
(void) statement
  -> "print", sum:s, ';' =printf("%u ", s);
  -> "printall", !printf("all ");, [sum:s =printf("%u,", s);], ';'
  -> '{', statement?..., '}'
  -> vowel word, '!' ={ printf("vowel "); }
  -> other word, '!' =printf("other ");
  // RECOVERY
sum -> number | sum:a, '+', sum:b =a + b; | sum:a, '*', sum:b ={ return a * b; } | '(', sum:s, ')' =s;
number -> '0-9':d =(unsigned) d - '0'; | number:n, '0-9':d =10 * n + (unsigned) d - '0';
other word, vowel word -> name:n ={ if (n == 'a') CHANGE_REDUCTION(vowel_word); return n; }
name -> 'a-z':c =(unsigned) c | 32; | name, 'a-z'
`;

export const SWEEP_INPUT = "print 1 + 2 * (3+4);\n{ printall; printall 7;{} }\tapple! printer !";
export const SWEEP_OUTPUT = "15 all all 7,vowel other =1";

const switched = (name) => [name, `~${name}`];

const FACTORS = [
  ["~pointer input", "pointer input", "event driven"],
  ["~auto resynch", "auto resynch", "error token = oops"],
  ["context type = void", "context type = long"],
  ["parser stack size = 200", "parser stack alignment = void", "parser stack size = 16"],
  // A padded grammar is too large for dense tables.
  ["~traditional engine", "traditional engine", "// padded"],
  ...[
    "allow macros",
    "auto init",
    "backtrack",
    "case sensitive",
    "const data",
    "declare pcb",
    "default reductions",
    "diagnose errors",
  ].map(switched),
  ...[
    "error frame",
    "error trace",
    "far tables",
    "input values",
    "line numbers",
    "lines and columns",
    "near functions",
    "old style",
  ].map(switched),
  ...["reduction choices", "reentrant parser", "rule coverage", "test range", "token names"].map(switched),
];

/** Greedily picks the best of some random rows until every pair of values has appeared. */
export function pairwiseSettings(seed) {
  const random = randomSource(seed);
  const pairsOf = (row) => row.flatMap((a, i) => row.slice(i + 1).map((b) => `${a}|${b}`));
  const missing = new Set(
    FACTORS.flatMap((left, i) =>
      FACTORS.slice(i + 1).flatMap((right) => left.flatMap((a) => right.map((b) => `${a}|${b}`))),
    ),
  );
  const gain = (row) => pairsOf(row).filter((pair) => missing.has(pair)).length;
  const rows = [];
  while (missing.size > 0) {
    const best = range(200)
      .map(() => FACTORS.map(random.pick))
      .map((row) => ({ row, gain: gain(row) }))
      .sort((a, b) => b.gain - a.gain)[0].row;
    for (const pair of pairsOf(best)) missing.delete(pair);
    rows.push(best);
  }
  return rows;
}

export function sweepGrammar(set) {
  const recovery = set.includes("error token = oops") ? "-> oops, ';'" : "";
  const padding = set.includes("// padded")
    ? range(300)
        .map((i) => `\n  -> "#${i}", '=', sum, ';'`)
        .join("")
    : "";
  const block =
    set.includes("~declare pcb") && !set.includes("reentrant parser")
      ? "{\nstatic g_pcb_type own;\n#define PCB own\n}\n"
      : "";
  return SWEEP_GRAMMAR.replace("// RECOVERY", recovery + padding) + block;
}
