// Times several tasks in turn, so that a slow moment of the machine, or V8's warming up, falls on all alike.

/** In milliseconds. Half of the runs lie between the quartiles. */
export interface Spread {
  median: number;
  lowerQuartile: number;
  upperQuartile: number;
  min: number;
  max: number;
  standardDeviation: number;
}

interface Runs<Result> {
  /** Each run's time by the clock, and its result. */
  times: number[];
  results: Result[];
  /** This process's processor time for all the runs, V8's background threads included. */
  processorTime: number;
}

const MIN_RUNS = 5;
/** A task's time is spent in about this many turns. Within one it repeats, so that a quick task finds its caches warm. */
const TURNS = 20;

/** Runs each task for about `milliseconds`, after half as long to warm up. */
export function timeInTurn<Result>(tasks: readonly (() => Result)[], milliseconds: number): Runs<Result>[] {
  takeTurns(tasks, milliseconds / 2, 1);
  return takeTurns(tasks, milliseconds, MIN_RUNS);
}

function takeTurns<Result>(tasks: readonly (() => Result)[], milliseconds: number, minRuns: number): Runs<Result>[] {
  const all = tasks.map((): Runs<Result> => ({ times: [], results: [], processorTime: 0 }));
  const wantsMore = ({ times }: Runs<Result>): boolean => times.length < minRuns || sumOf(times) < milliseconds;
  while (all.some(wantsMore)) {
    for (const [index, runs] of all.entries()) if (wantsMore(runs)) takeTurn(tasks[index], runs, milliseconds / TURNS);
  }
  return all;
}

function takeTurn<Result>(task: () => Result, runs: Runs<Result>, milliseconds: number): void {
  const usage = process.cpuUsage();
  for (let spent = 0; spent < milliseconds; ) {
    const start = performance.now();
    runs.results.push(task());
    const time = performance.now() - start;
    runs.times.push(time);
    spent += time;
  }
  const { user, system } = process.cpuUsage(usage);
  runs.processorTime += (user + system) / 1000;
}

export function spreadOf(times: readonly number[]): Spread {
  const sorted = times.toSorted((a, b) => a - b);
  const quantile = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const mean = sumOf(sorted) / sorted.length;
  const variance = sumOf(sorted.map((time) => (time - mean) ** 2)) / Math.max(1, sorted.length - 1);
  return {
    median: quantile(0.5),
    lowerQuartile: quantile(0.25),
    upperQuartile: quantile(0.75),
    min: quantile(0),
    max: quantile(1),
    standardDeviation: Math.sqrt(variance),
  };
}

/** Why these times should not be trusted, if there is a reason. */
export function noiseIn({ times, processorTime }: Omit<Runs<unknown>, "results">): string | undefined {
  const percent = (share: number): string => `${Math.round(100 * share)}%`;
  const running = processorTime / sumOf(times);
  if (running < 0.8) return `it had a processor for only ${percent(running)} of the time`;
  const { median, lowerQuartile, upperQuartile } = spreadOf(times);
  const width = (upperQuartile - lowerQuartile) / median;
  return width > 0.25 ? `the quartiles are ${percent(width)} of the median apart` : undefined;
}

function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}
