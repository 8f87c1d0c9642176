// All that `margana bench` finds out about a grammar.
import { PHASES, type Phase } from "../../core/stopwatch";
import { type Diagnostic, fileError } from "../../diagnostics/diagnostic";
import { Reporter } from "../../diagnostics/reporter";
import type { TableSize } from "../../emit/output";
import { StateMerging } from "../../grammar/grammar";
import { type Compiled, compile, generate, type Statistics } from "../../pipeline";
import { peakMemoryBytes } from "../figures";
import type { Comparison } from "./baseline";
import { memoryOfBuild } from "./memory";
import { type Race, type RacedBuild, type RaceOptions, race } from "./peer";
import { type Sizes, sizesOf } from "./sizes";
import { noiseIn, type Runs, type Spread, spreadOf, timeInTurn } from "./timing";

/** A grammar that is known to build. */
export interface Benchmark extends RacedBuild {
  tableSizes: TableSize[];
}

export interface MeasuringOptions extends RaceOptions {
  sizes?: boolean;
  peer?: string[];
}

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
export function measure(benchmarks: Benchmark[], options: MeasuringOptions, diagnostics: Diagnostic[]): Measurement[] {
  // The races come first, since a peer that cannot run should stop the benchmark at once.
  const races = benchmarks.map((benchmark) => options.peer && race(options.peer, benchmark, options));
  const builds = benchmarks.map(
    ({ request }) =>
      () =>
        generate(request).statistics as Statistics,
  );
  return timeInTurn(builds, options.time).map((runs, index) => {
    const { request, tableSizes } = benchmarks[index];
    const file = request.file.name;
    const noise = noiseIn(runs);
    if (noise) diagnostics.push({ ...fileError(file, "noise", `the machine is noisy: ${noise}`), severity: "warning" });
    const { automaton } = compile(request, "build", new Reporter()) as Compiled;
    return {
      file,
      tableKind: TABLE_KINDS[automaton.policies.stateMerging],
      ...summarize(runs),
      memoryBytes: memoryOfBuild(request),
      peakMemoryBytes: peakMemoryBytes(),
      sizes: options.sizes ? sizesOf(automaton, tableSizes) : undefined,
      race: races[index],
    };
  });
}

type Summary = Omit<Measurement, "file" | "tableKind" | "memoryBytes" | "peakMemoryBytes">;

function summarize({ times, results, processorTime }: Runs<Statistics>): Summary {
  const { timings: _, ...counts } = results[0];
  const total = spreadOf(times);
  const phases = PHASES.map((phase) => [phase, spreadOf(results.map(({ timings }) => timings[phase]))]);
  return {
    ...counts,
    samples: times.length,
    statesPerSecond: Math.round((1000 * counts.states) / total.median),
    total,
    phases: Object.fromEntries(phases),
    processorTime: processorTime / times.length,
  };
}
