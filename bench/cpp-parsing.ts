// The C++ parser class beside bison's: how fast it parses, and how long it takes to compile.
import { resolve } from "node:path";
import { range } from "./grammars";
import {
  type Command,
  costCommands,
  inTurn,
  isInstalled,
  marganaBison,
  markdownTable,
  ms,
  run,
  times,
} from "./measure";
import { type Random, randomSource } from "./sentences";
import { writeScratch } from "./subjects";

const QUERIES = 30_000;
const GRAMMAR = resolve("bench/parsers/queries.yy");
const PARSERS = ["class-ours", "class-bisons"];

function randomQuery(random: Random): string {
  const list = (most: number, item: () => string, separator: string): string =>
    range(1 + random.below(most))
      .map(item)
      .join(separator);
  const word = (): string => list(10, () => String.fromCharCode(97 + random.below(26)), "");
  const column = (): string => (random.chance(0.3) ? `${word()}.${word()}` : word());
  const constant = (): string => (random.chance(0.5) ? `'${list(4, word, " ")}'` : String(random.below(1000)));
  const comparison = (): string => (random.chance(0.1) ? `(${condition()})` : `${column()} = ${constant()}`);
  const condition = (): string => list(2, () => list(3, comparison, " AND "), " OR ");
  const filter = random.chance(0.7) ? ` WHERE ${condition()}` : "";
  return `SELECT ${list(8, column, ", ")} FROM ${list(3, word, ", ")}${filter};\n`;
}

export function cppParsing(rounds: number): string {
  if (!isInstalled("bison") || !isInstalled("c++")) return "This needs bison and a C++ compiler.\n";
  run(marganaBison("-o", `${PARSERS[0]}.cc`, GRAMMAR));
  run(["bison", "-o", `${PARSERS[1]}.cc`, GRAMMAR]);
  const row = (label: string, [ours, theirs]: number[]): string[] => [
    label,
    ms(ours),
    ms(theirs),
    times(theirs / ours),
  ];
  // The objects that the last level leaves are the ones that are run.
  const compiling = ["-O0", "-O2"].map((level) => {
    const commands = PARSERS.map((name): Command => ["c++", "-std=c++17", level, "-c", `${name}.cc`]);
    return row(
      `compiling with ${level}`,
      costCommands(rounds, commands).map(({ processor }) => processor),
    );
  });

  run(["cc", "-O2", "-c", resolve("bench/parsers/timing.c")]);
  for (const name of PARSERS) run(["c++", "timing.o", `${name}.o`, "-o", name]);
  const random = randomSource(1);
  const queries = range(QUERIES).map(() => randomQuery(random));
  const input = writeScratch("queries.txt", queries.join(""));
  const results = (name: string): number[] =>
    run([`./${name}`, input])
      .split(" ")
      .map(Number);
  const checksums = new Set(PARSERS.map((name) => results(name)[1]));
  if (checksums.size > 1 || checksums.has(-1)) throw new Error("the C++ parsers disagree");
  const parsing = inTurn(
    2 * rounds + 1,
    PARSERS.map((name) => () => results(name)[0]),
  );
  return markdownTable([
    ["processor time", "margana", "bison", "ratio"],
    row(`parsing ${QUERIES.toLocaleString("en")} queries`, parsing),
    ...compiling,
  ]);
}
