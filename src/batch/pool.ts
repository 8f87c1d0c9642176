// Work on a piscina pool. This module is loaded only for work that is worth one.
import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { Piscina } from "piscina";
import { compileModules } from "../core/modules";
import { errorCode } from "../files/access";
import type { Generated } from "../pipeline";
import type { Request } from "../request";
import type { Delivery } from "./delivery";
import type { Refusal } from "./entry";
import { failure, memoryOf } from "./job";
import { MAIN_THREAD, type Queue } from "./queue";
import type { Result, Shift } from "./worker";

function startWorkers(threads: number): Piscina {
  const piscina = new Piscina({
    filename: join(__dirname, "worker.js"),
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
  });
  // A worker that dies between tasks has cost nothing.
  return piscina.on("error", () => {});
}

/** Returns the error that ended the shift, if one did. */
function runShift(piscina: Piscina, shift: Shift): Promise<unknown> {
  return piscina
    .run(shift, { name: "buildGrammars", transferList: [shift.port] as never })
    .catch((error: unknown) => error);
}

function describeCrash(crash: unknown): string {
  return errorCode(crash) === "ERR_WORKER_OUT_OF_MEMORY"
    ? "out of memory"
    : `its worker crashed: ${(crash as Error).message}`;
}

/** The results that have arrived, without waiting for the event loop. */
function* arrivals(port: MessagePort): Generator<Result> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) yield next.message;
}

/** The grammars that a pool helps with. */
export interface Work {
  requests: Request[];
  queue: Queue;
  /** See Shift. */
  stopsOptimizing: boolean;
  deliver(job: number, outcome: Generated): void;
}

/** Builds one batch of grammars, and writes their files. */
export class Pool {
  /** Settles when no worker has a job or can take one. */
  drained: Promise<unknown> = Promise.resolve();
  private readonly piscina: Piscina;
  private readonly delivered = new Set<number>();
  private nextTaker = MAIN_THREAD + 1;
  private isStopped = false;

  constructor(readonly threads: number) {
    this.piscina = startWorkers(threads);
  }

  build(work: Work): void {
    this.drained = Promise.all(Array.from({ length: this.threads }, () => this.keepWorking(work)));
  }

  get hasWorked(): boolean {
    return this.delivered.size > 0;
  }

  /** The files' contents go to the worker, and are empty here afterwards. */
  async write(deliveries: Delivery[]): Promise<(Refusal | undefined)[]> {
    const transferList = memoryOf(deliveries.flatMap(({ files }) => files)) as never;
    try {
      return await this.piscina.run(deliveries, { name: "writeFiles", transferList });
    } catch (crash) {
      const message = `its files may not have been written: ${describeCrash(crash)}`;
      return deliveries.map(({ grammar }) => ({ path: grammar, code: "worker-failed", message }));
    }
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.piscina.destroy();
  }

  /** Starts another shift after each crash. A worker that crashed without taking a job would only do so again. */
  private async keepWorking(work: Work): Promise<void> {
    for (let lost = true; lost && !this.isStopped; ) {
      const taker = this.nextTaker++;
      const crash = await this.buildUntilDrained(work, taker);
      const job = work.requests.findIndex(
        (_, index) => work.queue.takerOf(index) === taker && !this.delivered.has(index),
      );
      lost = job >= 0 && !this.isStopped;
      if (!lost) continue;
      const message = `the grammar could not be built: ${describeCrash(crash)}`;
      work.deliver(job, failure(work.requests[job], "worker-failed", message));
    }
  }

  /** Returns the error that ended the shift, if one did. */
  private async buildUntilDrained(work: Work, taker: number): Promise<unknown> {
    const { port1, port2 } = new MessageChannel();
    const receive = ({ job, outcome }: Result): void => {
      this.delivered.add(job);
      work.deliver(job, outcome);
    };
    port1.on("message", receive);
    const { requests, stopsOptimizing, queue } = work;
    const shift = { requests, stopsOptimizing, modules: compileModules(), takers: queue.takers, taker, port: port2 };
    const crash = await runShift(this.piscina, shift);
    for (const result of arrivals(port1)) receive(result);
    port1.close();
    return crash;
  }
}
