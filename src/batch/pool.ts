// Builds grammars on a piscina pool. This module is loaded only for work that is worth one.
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import { Piscina } from "piscina";
import { coreModule } from "../core/runtime";
import type { Outcome, Request } from "../pipeline";
import { errorCode } from "./files";
import { failure } from "./job";
import type { Queue } from "./queue";
import type { Result, Shift } from "./worker";

/** The main thread is taker 1. */
const FIRST_WORKER = 2;

export class Pool {
  /** Settles when no worker has a job or can take one. */
  readonly drained: Promise<unknown>;
  private readonly piscina: Piscina<Shift, void>;
  private readonly delivered = new Set<number>();
  private nextTaker = FIRST_WORKER;
  private isStopped = false;

  constructor(
    private readonly requests: Request[],
    private readonly queue: Queue,
    threads: number,
    private readonly deliver: (job: number, outcome: Outcome) => void,
  ) {
    this.piscina = new Piscina({
      filename: join(__dirname, "worker.js"),
      minThreads: threads,
      maxThreads: threads,
      recordTiming: false,
    });
    // A worker that dies between tasks has cost nothing.
    this.piscina.on("error", () => {});
    this.drained = Promise.all(Array.from({ length: threads }, () => this.keepWorking()));
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.piscina.destroy();
  }

  /** Starts another shift after each crash. A worker that crashed without taking a job would only do so again. */
  private async keepWorking(): Promise<void> {
    for (let lost = true; lost && !this.isStopped; ) {
      const taker = this.nextTaker++;
      const crash = await this.runShift(taker);
      const job = this.requests.findIndex(
        (_, index) => this.queue.takerOf(index) === taker && !this.delivered.has(index),
      );
      lost = job >= 0 && !this.isStopped;
      if (!lost) continue;
      const reason =
        errorCode(crash) === "ERR_WORKER_OUT_OF_MEMORY"
          ? "out of memory"
          : `its worker crashed: ${(crash as Error).message}`;
      this.deliver(job, failure(this.requests[job], "worker-failed", `the grammar could not be built: ${reason}`));
    }
  }

  /** Returns the error that ended the shift, if one did. */
  private async runShift(taker: number): Promise<unknown> {
    const { port1, port2 } = new MessageChannel();
    const receive = ({ job, outcome }: Result): void => {
      this.delivered.add(job);
      this.deliver(job, outcome);
    };
    port1.on("message", receive);
    const shift: Shift = { requests: this.requests, takers: this.queue.takers, taker, core: coreModule(), port: port2 };
    const crash = await this.piscina.run(shift, { transferList: [port2] as never }).catch((error: unknown) => error);
    for (let next = receiveMessageOnPort(port1); next; next = receiveMessageOnPort(port1)) receive(next.message);
    port1.close();
    return crash;
  }
}
