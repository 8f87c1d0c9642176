// All that `margana bench` finds out about a grammar.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { serialize } from "node:v8";
import { PHASES, type Phase } from "../../core/stopwatch";
import { type Diagnostic, fileError } from "../../diagnostics/diagnostic";
import { Reporter } from "../../diagnostics/reporter";
import { StateMerging } from "../../grammar/grammar";
import { type Compiled, compile, generate, type Statistics } from "../../pipeline";
import type { Request } from "../../request";
import { peakMemoryBytes } from "../figures";
import type { Comparison } from "./baseline";
import { type BenchFlags, type Benchmark, type Race, race } from "./peer";
import { type Sizes, sizesOf } from "./sizes";
import { noiseIn, type Spread, spreadOf, timeInTurn } from "./timing";

/** These are the fields of the JSON. */
export interface Measurement extends Omit<Statistics, "timings"> {
  file: string;
  tableKind: string;
  samples: number;
  statesPerSecond: number;
  total: Spread;
  phases: Record<Phase, Spread>;
  /** The mean for one build, in milliseconds. */
  processorTime: number;
  /** What one build adds to a process that has only loaded margana. */
  memoryBytes: number;
  /** Of the benchmark's own process, so far. */
  peakMemoryBytes: number;
  sizes?: Sizes;
  race?: Race;
  baseline?: Comparison[];
}

/** As `lr.type` spells them. */
const TABLE_KINDS = {
  [StateMerging.Lalr]: "lalr",
  [StateMerging.Ielr]: "ielr",
  [StateMerging.Canonical]: "canonical-lr",
};

/** Adds a warning to `diagnostics` for each grammar whose times are noisy. */
export function measure(benchmarks: Benchmark[], options: BenchFlags, diagnostics: Diagnostic[]): Measurement[] {
  // The races come first, since a peer that cannot run should stop the benchmark at once.
  const races = benchmarks.map((benchmark) => options.peer && race(options.peer, benchmark, options));
  const build = ({ request }: Benchmark): Statistics => generate(request).statistics as Statistics;
  const builds = benchmarks.map((benchmark) => () => build(benchmark));
  return timeInTurn(builds, options.time).map(({ times, results, processorTime }, index) => {
    const { request, tableSizes } = benchmarks[index];
    const file = request.file.name;
    const noise = noiseIn({ times, processorTime });
    if (noise) diagnostics.push({ ...fileError(file, "noise", `the machine is noisy: ${noise}`), severity: "warning" });
    const { automaton } = compile(request, "build", new Reporter()) as Compiled;
    const { timings: _, ...counts } = results[0];
    const total = spreadOf(times);
    const phases = PHASES.map((phase) => [phase, spreadOf(results.map(({ timings }) => timings[phase]))]);
    return {
      file,
      tableKind: TABLE_KINDS[automaton.policies.stateMerging],
      ...counts,
      samples: times.length,
      statesPerSecond: Math.round((1000 * counts.states) / total.median),
      total,
      phases: Object.fromEntries(phases),
      processorTime: processorTime / times.length,
      memoryBytes: memoryOfBuild(request),
      peakMemoryBytes: peakMemoryBytes(),
      sizes: options.sizes ? sizesOf(automaton, tableSizes) : undefined,
      race: races[index],
    };
  });
}

/** The bytes that one build takes. A process keeps and reuses its memory, so only a fresh one can tell. */
function memoryOfBuild(request: Request): number {
  const args = [...process.execArgv, join(__dirname, "build-memory.js")];
  return Number(execFileSync(process.execPath, args, { input: serialize(request), encoding: "utf8" }));
}
