import { Bench } from "tinybench";
import { findEntries } from "../batch/discover";
import { requestOf } from "../batch/requests";
import { PHASES, type Phase, type Timings } from "../core/stopwatch";
import { type Diagnostic, hasErrors } from "../diagnostics/diagnostic";
import { generate, type Statistics } from "../pipeline";
import type { Request } from "../request";
import { type Command, type CommonOptions, EXIT, positiveInteger } from "./conventions";
import { mebibytes, peakMemoryBytes, tabulate } from "./figures";
import { print, printDiagnostics, printJson } from "./terminal";

/** In milliseconds. */
interface Spread {
  median: number;
  min: number;
  max: number;
  standardDeviation: number;
}

interface Measurement extends Omit<Statistics, "timings"> {
  file: string;
  samples: number;
  /** Of the whole process so far. */
  peakMemoryBytes: number;
  statesPerSecond: number;
  total: Spread;
  phases: Record<Phase, Spread>;
}

const MIN_SAMPLES = 5;

export const benchCommand: Command = {
  usage: "bench <files...>",
  description: "time table builds, phase by phase",
  examples: ["margana bench sql.y --format json"],
  flags: [
    { usage: "--time <milliseconds>", help: "how long to measure each grammar", parse: positiveInteger, default: 1000 },
  ],
  run: bench,
};

async function bench(paths: string[], flags: CommonOptions & { time: number }): Promise<number> {
  const grammars: Measurement[] = [];
  const diagnostics: Diagnostic[] = [];
  const requests = findEntries(paths).map((entry) => ({ ...requestOf(entry, flags), wantsStatistics: true }));
  for (const request of requests) {
    const first = generate(request);
    if (hasErrors(first.diagnostics) || !first.statistics) {
      printDiagnostics(first.diagnostics);
      for (const diagnostic of first.diagnostics) diagnostics.push(diagnostic);
      continue;
    }
    const measurement = await measure(request, first.statistics, flags.time);
    grammars.push(measurement);
    if (flags.format === "text") print(describe(measurement));
  }
  if (flags.format === "json") printJson({ grammars, diagnostics });
  return diagnostics.length > 0 ? EXIT.fault : EXIT.done;
}

async function measure(request: Request, { timings: _, ...sizes }: Statistics, time: number): Promise<Measurement> {
  const runs: Timings[] = [];
  const bench = new Bench({ time, iterations: MIN_SAMPLES, warmupTime: time / 2, warmupIterations: 2, throws: true });
  bench.add(request.file.name, () => void runs.push((generate(request).statistics as Statistics).timings), {
    async: false,
  });
  const [{ result }] = await bench.run();
  if (result.state !== "completed") throw new Error("the benchmark did not finish");
  const { p50, min, max, sd, samplesCount } = result.latency;
  // The warm-up's runs come first.
  const measured = runs.slice(-samplesCount);
  const phases = Object.fromEntries(
    PHASES.map((phase) => [phase, spreadOf(measured.map((run) => run[phase]))]),
  ) as Measurement["phases"];
  const total = { median: p50, min, max, standardDeviation: sd };
  return {
    file: request.file.name,
    ...sizes,
    samples: samplesCount,
    peakMemoryBytes: peakMemoryBytes(),
    statesPerSecond: Math.round((1000 * sizes.states) / p50),
    total,
    phases,
  };
}

function spreadOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b);
  const mean = sorted.reduce((sum, sample) => sum + sample, 0) / sorted.length;
  const variance = sorted.reduce((sum, sample) => sum + (sample - mean) ** 2, 0) / Math.max(1, sorted.length - 1);
  return {
    median: sorted[sorted.length >> 1],
    min: sorted[0],
    max: sorted[sorted.length - 1],
    standardDeviation: Math.sqrt(variance),
  };
}

function describe({
  file,
  rules,
  states,
  samples,
  statesPerSecond,
  tableBytes,
  peakMemoryBytes: peak,
  total,
  phases,
}: Measurement): string {
  const row = ([name, { median, min, max, standardDeviation }]: [string, Spread]): string[] => [
    `  ${name}`,
    ...[median, standardDeviation, min, max].map((time) => time.toFixed(2)),
  ];
  const table = tabulate(
    [["  phase", "median ms", "+/-", "min", "max"], ...Object.entries({ ...phases, total }).map(row)],
    [1, 2, 3, 4],
  );
  const sizes = `${statesPerSecond} states per second, ${tableBytes} bytes of tables, ${mebibytes(peak)} peak memory`;
  return `${file}: ${rules} rules, ${states} states, ${samples} runs\n${table}  ${sizes}\n`;
}
