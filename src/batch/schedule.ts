// Decides whether a batch is worth a pool, and runs it.
import { dialectFor } from "../dialects/choose";
import type { Outcome } from "../pipeline";
import type { Request } from "../request";
import { threadLimit } from "./address-space";
import { runJob } from "./job";
import type { Pool } from "./pool";
import { MAIN_THREAD, Queue } from "./queue";
import { usableThreads } from "./threads";

/** Work is estimated in bytes of yacc. Each grammar costs this much besides its text. */
const WORK_PER_GRAMMAR = 6_000;
/** Each worker must have this much to do, or its start and warm-up cost more than it saves. */
const WORK_PER_WORKER = 1_500_000;
/** In a batch, a file this large stays off the main thread, where exhausting the heap would end the process. */
const RISKY_BYTES = 4 * 1024 * 1024;

export interface Schedule {
  /** The most grammars to build at once. By default, one for each processor. */
  jobs?: number;
  /** Whether margana is the whole program, and so may tune V8. */
  ownsProcess?: boolean;
  signal?: AbortSignal;
  onDone?: (index: number, outcome: Outcome) => void;
}

/** The outcomes, in the order of the requests, and how many workers helped. */
export async function runAll(
  requests: Request[],
  { jobs, ownsProcess = false, signal, onDone }: Schedule,
): Promise<{ outcomes: Outcome[]; workers: number }> {
  const sizeOf = (index: number): number => requests[index].file.text.length;
  const order = requests.map((_, index) => index).sort((a, b) => sizeOf(b) - sizeOf(a));
  const work = order.reduce(
    (sum, index) => sum + WORK_PER_GRAMMAR + sizeOf(index) * dialectFor(requests[index].file.name).workPerByte,
    0,
  );
  const risky = requests.length > 1 ? order.filter((index) => sizeOf(index) > RISKY_BYTES).length : 0;
  const worthwhile = Math.min(Math.floor(work / WORK_PER_WORKER), requests.length - 1);
  const workers = Math.max(
    risky > 0 && threadLimit() > 1 ? 1 : 0,
    worthwhile > 0 ? Math.min(worthwhile, (await usableThreads(jobs)) - 1) : 0,
  );

  const outcomes = new Array<Outcome>(requests.length);
  let remaining = requests.length;
  let wake = (): void => {};
  const deliver = (job: number, outcome: Outcome): void => {
    outcomes[order[job]] = outcome;
    onDone?.(order[job], outcome);
    if (--remaining === 0) wake();
  };
  const queue = Queue.create(requests.length);
  const buildHere = async (view: Queue, from: number): Promise<void> => {
    for (let job = view.take(MAIN_THREAD, from); job !== undefined; job = view.take(MAIN_THREAD, from)) {
      signal?.throwIfAborted();
      deliver(job, runJob(requests[order[job]]));
      // Lets workers' results, progress and an abort come through.
      if (remaining > 0) await new Promise(setImmediate);
    }
  };

  const sorted = order.map((index) => requests[index]);
  let pool: Pool | undefined;
  if (workers > 0) {
    const stopsOptimizing = ownsProcess && workers + 1 >= (await usableThreads(undefined));
    pool = new (await import("./pool")).Pool(sorted, queue, { threads: workers, stopsOptimizing }, deliver);
  }
  const onAbort = (): void => wake();
  signal?.addEventListener("abort", onAbort);
  try {
    await buildHere(queue, pool ? risky : 0);
    if (pool && remaining > 0 && !signal?.aborted) {
      const finished = new Promise<void>((resolve) => {
        wake = resolve;
      });
      await Promise.race([finished, pool.drained]);
      // Jobs are left only if no worker could start.
      await buildHere(new Queue(queue.takers), 0);
    }
    signal?.throwIfAborted();
  } finally {
    signal?.removeEventListener("abort", onAbort);
    await pool?.stop();
  }
  return { outcomes, workers };
}
