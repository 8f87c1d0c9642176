// Decides whether a batch is worth a pool, and shares its generating and writing among the threads.
import { dialectFor } from "../dialects/choose";
import type { Generated } from "../pipeline";
import type { Request } from "../request";
import { threadLimit } from "./address-space";
import { type Delivery, deliver } from "./delivery";
import type { Refusal } from "./entry";
import { runJob } from "./job";
import { isBetterUnoptimized, stopOptimizing } from "./optimizer";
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
  /** Whether the process is there for this one batch, which may therefore tune V8. */
  ownsProcess?: boolean;
  signal?: AbortSignal;
}

/** The main thread, and any workers that help it with one batch. It must be dismissed. */
export class Crew {
  private pool?: Pool;
  private expectedWork = 0;
  private expectedCount = 0;

  constructor(private readonly schedule: Schedule) {}

  get workers(): number {
    return this.pool?.threads ?? 0;
  }

  /** Notes a request. Once there is work for every thread, the workers start while the other grammars are read. */
  async expect({ file }: Request): Promise<void> {
    this.expectedWork += WORK_PER_GRAMMAR + file.text.length * dialectFor(file.name).workPerByte;
    this.expectedCount++;
    if (this.pool || this.worthwhile === 0) return;
    const most = (await usableThreads(this.schedule.jobs)) - 1;
    if (this.worthwhile >= most) await this.hire(most);
  }

  /** Gives the outcome of each request, all of which were expected, to `take` as it is ready. */
  async generate(requests: Request[], take: (index: number, outcome: Generated) => void): Promise<void> {
    const { signal, ownsProcess = false } = this.schedule;
    const sizeOf = (index: number): number => requests[index].file.text.length;
    const order = requests.map((_, index) => index).sort((a, b) => sizeOf(b) - sizeOf(a));
    const sorted = order.map((index) => requests[index]);
    const risky = requests.length > 1 ? order.filter((index) => sizeOf(index) > RISKY_BYTES).length : 0;
    if (this.worthwhile > 0) await this.hire(Math.min(this.worthwhile, (await usableThreads(this.schedule.jobs)) - 1));
    if (risky > 0 && threadLimit() > 1) await this.hire(1);

    let remaining = requests.length;
    let wake = (): void => {};
    const finish = (job: number, outcome: Generated): void => {
      take(order[job], outcome);
      if (--remaining === 0) wake();
    };
    const buildHere = async (view: Queue, from: number): Promise<void> => {
      for (let job = view.take(MAIN_THREAD, from); job !== undefined; job = view.take(MAIN_THREAD, from)) {
        signal?.throwIfAborted();
        finish(job, runJob(sorted[job]));
        // Lets workers' results, progress and an abort come through.
        if (remaining > 0) await new Promise(setImmediate);
      }
    };

    const queue = Queue.create(requests.length);
    if (this.pool) {
      const stopsOptimizing = ownsProcess && this.workers + 1 >= (await usableThreads(undefined));
      this.pool.build({ requests: sorted, queue, stopsOptimizing, deliver: finish });
    } else if (ownsProcess && isBetterUnoptimized(this.expectedWork)) {
      await stopOptimizing();
    }
    const onAbort = (): void => wake();
    signal?.addEventListener("abort", onAbort);
    try {
      await buildHere(queue, this.pool ? risky : 0);
      if (this.pool && remaining > 0 && !signal?.aborted) {
        const finished = new Promise<void>((resolve) => {
          wake = resolve;
        });
        await Promise.race([finished, this.pool.drained]);
        // Jobs are left only if no worker could start.
        await buildHere(new Queue(queue.takers), 0);
      }
      signal?.throwIfAborted();
    } finally {
      signal?.removeEventListener("abort", onAbort);
    }
  }

  /** For each delivery, what the file system refused, if anything. Each thread takes an equal share. */
  async write(deliveries: Delivery[]): Promise<(Refusal | undefined)[]> {
    const { pool } = this;
    // A worker that has built nothing may not even have started.
    if (!pool?.hasWorked || this.schedule.jobs === 1) return deliveries.map(deliver);
    await pool.drained;
    const threads = this.workers + 1;
    const [own, ...others] = Array.from({ length: threads }, (_, thread) =>
      deliveries.filter((_, index) => index % threads === thread),
    );
    const pending = others.map((share) => pool.write(share));
    const refusals = await Promise.all([own.map(deliver), ...pending]);
    return deliveries.map((_, index) => refusals[index % threads][Math.floor(index / threads)]);
  }

  async dismiss(): Promise<void> {
    await this.pool?.stop();
  }

  /** How many workers the expected requests are worth. */
  private get worthwhile(): number {
    return Math.min(Math.floor(this.expectedWork / WORK_PER_WORKER), this.expectedCount - 1);
  }

  /** Does nothing if there are workers already. */
  private async hire(workers: number): Promise<void> {
    if (workers > 0) this.pool ??= new (await import("./pool")).Pool(workers);
  }
}
