// Damaged grammars and configuration must give diagnostics, and never an exception. For a longer
// run, set FUZZ_RUNS, and FUZZ_SEED for other mutations.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../../src/pipeline";
import { randomSource, range } from "../support/random";
import { SWEEP_GRAMMAR } from "../support/sweep";
import { example } from "../support/workspace";
import { YACC_PROGRAMS } from "../support/yacc-programs";

const RUNS = Number(process.env.FUZZ_RUNS ?? 1500);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const PIECES = [
  ..."{}[]()<>'\"\\/*%$@!?~&|,:;=^#-+\n\0\xff",
  "->",
  "...",
  "/...",
  "/*",
  "%%",
  "%{",
  "%prec",
  "$$",
  "$<",
  "error",
  "eof",
  "-1",
  "2147483647",
  "0x",
  "constructor",
  "__proto__",
];

function damage(text, random) {
  const at = random.below(text.length);
  const pieces = text.split(random.pick([/(?=\n)/, /\b/]));
  const [i, j] = [random.below(pieces.length), random.below(pieces.length)];
  return random.pick([
    () => text.slice(0, at) + random.pick(PIECES) + text.slice(at + random.below(3)),
    () => text.slice(0, random.chance(0.1) ? at : undefined),
    () => pieces.toSpliced(i, 1).join(""),
    () => pieces.toSpliced(i, random.below(2), pieces[j]).join(""),
    () => pieces.toSpliced(i, 1, pieces[j]).join(""),
  ])();
}

const cases = new URL("../syn/cases/", import.meta.url);
const caseGrammars = readdirSync(cases).flatMap((name) =>
  readFileSync(new URL(name, cases), "latin1")
    .replace(/^(".*|warning .*)\n/gm, "")
    .split(/^## .*\n/m)
    .slice(1),
);
const CONFIGURATION =
  "nest comments\n/* a /* b */ */\n~backtrack\ntab spacing = 0x4\nparser name = \"p_$\"\ncontext type = struct a *\nleft {'a'}\nenum {A = 1, B}\ngrammar token = grammar\n";

test.each([
  [
    "syntax files",
    [example("calc.syn"), example("json.syn"), SWEEP_GRAMMAR, ...caseGrammars],
    (text) => ({ file: { name: "g.syn", text }, configuration: [] }),
  ],
  [
    "yacc grammars",
    [
      example("statements.y"),
      ...Object.values(YACC_PROGRAMS).map(({ grammar }) => grammar.replace(/%\{.*%\}|\n%%\n(int|static).*/gs, "")),
    ],
    (text) => ({ file: { name: "g.y", text }, configuration: [] }),
  ],
  [
    "configuration files",
    [CONFIGURATION],
    (text) => ({
      file: { name: "g.syn", text: "grammar -> 'a'" },
      configuration: [{ name: "AnaGram.cfg", text, level: "working-directory" }],
    }),
  ],
])("damaged %s", { timeout: 0 }, (_, samples, requestFor) => {
  const random = randomSource(SEED);
  let built = 0;
  for (let run = 0; run < RUNS; run++) {
    const text = range(1 + random.below(4)).reduce((damaged) => damage(damaged, random), random.pick(samples));
    try {
      const { files, diagnostics } = generate({
        ...requestFor(Buffer.from(text, "latin1")),
        listResolved: run % 2 === 0,
      });
      built += Number(files.length > 0);
      expect(files.length > 0).toBe(diagnostics.every(({ severity }) => severity !== "error"));
      expect(
        diagnostics.filter(
          ({ range, message }) =>
            !(range.start.line >= 1 && range.start.column >= 1) || /undefined|NaN|out of memory/.test(message),
        ),
      ).toEqual([]);
    } catch (error) {
      throw new Error(`on ${JSON.stringify(text)}`, { cause: error });
    }
  }
  expect(built).toBeGreaterThan(RUNS / 20);
});
