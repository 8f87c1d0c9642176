// The speed of generated parsers.

import { resolve } from "node:path";
import type { YaccGrammar } from "../src/dialects/yacc/grammar";
import type { SymbolId } from "../src/grammar/grammar";
import { tokenSource } from "../src/stepper/input";
import { parse } from "../src/stepper/run";
import { type Machine, machineOf } from "../src/trace/machine";
import { build } from "./generation";
import { type Command, inTurn, isInstalled, markdownTable, run, times } from "./measure";
import { randomSentence, randomSource } from "./sentences";
import { compile, preferGiven, type Subject, writeScratch } from "./subjects";

const STREAM_TOKENS = 1_000_000;
const SENTENCE_STEPS = [25, 50, 100, 200, 400];

const driver = (name: string): string => resolve("bench/parsers", name);

function compileTimed(program: string, ...sources: string[]): string {
  run(["cc", "-O2", "-w", "-I.", "-Iout", driver("timing.c"), ...sources, "-o", program]);
  return `./${program}`;
}

/** Milliseconds for each program, which must all agree on what they parsed. */
function race(rounds: number, programs: string[], input: string): number[] {
  const results = (command: Command): number[] => run(command).split(" ").map(Number);
  const checksums = new Set(programs.map((program) => results([program, input])[1]));
  if (checksums.size > 1 || checksums.has(-1)) throw new Error(`the parsers disagree on ${input}`);
  return inTurn(
    2 * rounds + 1,
    programs.map((program) => () => results([program, input])[0]),
  );
}

/** Precedence and conflicts make a parser reject some sentences of its grammar, and it would not read those to the end. */
function isAccepted(machine: Machine, sentence: SymbolId[]): boolean {
  return parse(machine, tokenSource(sentence), false).kind === "accept";
}

function tokenStream({ path }: Subject): Int32Array {
  const compiled = compile(path);
  const { grammar } = compiled;
  const machine = machineOf(compiled);
  const random = randomSource(1);
  const codes: number[] = [];
  while (codes.length < STREAM_TOKENS) {
    // The longest of several, since many random sentences are next to empty.
    const [sentence = []] = SENTENCE_STEPS.map((steps) => randomSentence(compiled, random, steps))
      .filter((candidate) => isAccepted(machine, candidate))
      .sort((a, b) => b.length - a.length);
    for (const token of sentence) codes.push((grammar as YaccGrammar).declared[token].code ?? 0);
  }
  return Int32Array.from(codes);
}

export function yaccParsing(subjects: Subject[], rounds: number): string {
  if (!isInstalled("bison")) return "This needs bison.\n";
  const chosen = preferGiven(subjects);
  const rows = chosen
    .filter((subject) => subject.isLarge || chosen.indexOf(subject) >= chosen.length - 3)
    .map((subject) => {
      const stream = tokenStream(subject);
      run(build(subject.path));
      run(["bison", "-o", "bison.c", subject.path]);
      const programs = [`out/${subject.name}.c`, "bison.c"].map((parser, index) =>
        compileTimed(`yacc-${index}`, `-DBENCH_PARSER_FILE="${parser}"`, driver("token-stream.c")),
      );
      const [ours, theirs] = race(rounds, programs, writeScratch("tokens", new Uint8Array(stream.buffer)));
      const rate = (time: number): string => (stream.length / time / 1000).toFixed(1);
      return [subject.name, rate(ours), rate(theirs), times(theirs / ours)];
    });
  return markdownTable([["grammar", "margana, million tokens/s", "bison", "ratio"], ...rows]);
}
