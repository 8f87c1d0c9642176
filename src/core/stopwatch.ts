export const PHASES = ["read", "states", "lookaheads", "actions", "diagnose", "pack", "emit"] as const;

export type Phase = (typeof PHASES)[number];

/** Milliseconds spent in each phase of one build. */
export type Timings = Record<Phase, number>;

export class Stopwatch {
  readonly timings: Timings = { read: 0, states: 0, lookaheads: 0, actions: 0, diagnose: 0, pack: 0, emit: 0 };
  // The global `performance` would load a module of its own, which a small build can feel.
  private last = process.hrtime.bigint();

  /** Runs `work`, and charges `phase` with the time since the last charge. */
  time<Result>(phase: Phase, work: () => Result): Result {
    const result = work();
    const now = process.hrtime.bigint();
    this.timings[phase] += Number(now - this.last) / 1e6;
    this.last = now;
    return result;
  }
}
