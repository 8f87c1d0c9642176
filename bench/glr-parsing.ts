// The speed of a GLR parser against bison's, on input that splits the stack more and more.
import { resolve } from "node:path";
import { type Command, inTurn, isInstalled, marganaBison, markdownTable, run, times } from "./measure";
import { writeScratch } from "./subjects";

const TOKENS = 500_000;
const GRAMMAR = resolve("bench/parsers/statements-glr.y");

/** Each is a sentence of that grammar, and about how many tokens of it are parsed. */
const INPUTS: Record<string, [sentence: string, tokens: number]> = {
  "no conflict is met": ["r(1+n)*n(1);".repeat(50), TOKENS],
  "a short split in each statement": ["n(1+n)*n(1);n*n=1+n;".repeat(30), TOKENS],
  "`%dprec` in each statement": ["n(n);n*n;".repeat(60), TOKENS],
  "long splits": [`n[${"1+n*".repeat(100)}1]n;`, TOKENS],
  "`%merge` of 42 trees": ["s1-1-1-1-1-1;", TOKENS / 100],
  "`%merge` of 1,430 trees": ["s1-1-1-1-1-1-1-1-1;", TOKENS / 2500],
};

export function glrParsing(rounds: number): string {
  const compilers = ["gcc", "clang"].filter(isInstalled);
  if (!isInstalled("bison") || compilers.length === 0) return "This needs bison, and gcc or clang.\n";
  run(marganaBison("-Wnone", "-o", "glr-ours.c", GRAMMAR));
  run(["bison", "-Wnone", "-o", "glr-theirs.c", GRAMMAR]);
  const programs = compilers.flatMap((compiler) =>
    ["ours", "theirs"].map((side) => {
      const sources = [resolve("bench/parsers/timing.c"), `glr-${side}.c`];
      run([compiler, "-O2", "-w", "-DYYMAXDEPTH=10000000", ...sources, "-o", `glr-${side}-${compiler}`]);
      return `./glr-${side}-${compiler}`;
    }),
  );
  const rows = Object.entries(INPUTS).map(([title, [sentence, tokens]]) => {
    const input = writeScratch("glr-input", `${sentence}\n`.repeat(Math.ceil(tokens / sentence.length)));
    const results = (command: Command): number[] => run(command).split(" ").map(Number);
    const checksums = new Set(programs.map((program) => results([program, input])[1]));
    if (checksums.size > 1 || checksums.has(-1)) throw new Error(`the GLR parsers disagree where ${title}`);
    const costs = inTurn(
      rounds,
      programs.map((program) => () => results([program, input])[0]),
    );
    return [title, ...compilers.map((_, index) => times(costs[2 * index + 1] / costs[2 * index]))];
  });
  return markdownTable([["input", ...compilers.map((compiler) => `ratio to bison's, with ${compiler}`)], ...rows]);
}
