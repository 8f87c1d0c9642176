// A worker and its queue. Jobs that are no longer wanted are dropped, even while they run.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { JobInput, JobName, JobOutput } from "./jobs";

/** A warm worker is several times as fast as a new one, so an unwanted job has this long to end by itself. */
const GRACE_MILLISECONDS = 500;

export class Thread {
  private worker?: Worker;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly script: string) {}

  /** Gives nothing once `unwanted` has been signalled. Fails if the worker does. */
  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    unwanted: AbortSignal,
  ): Promise<JobOutput<Name> | undefined> {
    const turn = this.last.then(() => (unwanted.aborted ? undefined : this.perform(name, input, unwanted)));
    this.last = turn.catch(() => {});
    return turn.then((output) => (unwanted.aborted ? undefined : output));
  }

  start(): Worker {
    this.worker ??= new Worker(this.script).on("error", () => {
      this.worker = undefined;
    });
    return this.worker;
  }

  private async perform<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    unwanted: AbortSignal,
  ): Promise<JobOutput<Name> | undefined> {
    const worker = this.start();
    const overdue = new AbortController();
    let grace: NodeJS.Timeout | undefined;
    const startGrace = (): void => {
      grace = setTimeout(() => overdue.abort(), GRACE_MILLISECONDS);
    };
    unwanted.addEventListener("abort", startGrace);
    try {
      worker.postMessage({ name, input });
      const [output] = await once(worker, "message", { signal: overdue.signal });
      return output;
    } catch (error) {
      if (!overdue.signal.aborted) throw error;
      this.worker = undefined;
      await worker.terminate();
      return undefined;
    } finally {
      unwanted.removeEventListener("abort", startGrace);
      clearTimeout(grace);
    }
  }
}
