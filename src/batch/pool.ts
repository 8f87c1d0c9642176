// Work on a piscina pool. This module is loaded only for work that is worth one.
import { join } from "node:path";
import { MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { Piscina } from "piscina";
import { compileModules } from "../core/modules";
import { errorCode } from "../files/access";
import type { Outcome } from "../pipeline";
import type { Request } from "../request";
import { failure } from "./job";
import { MAIN_THREAD, type Queue } from "./queue";
import type { Result, Shift } from "./worker";

function startWorkers(threads: number): Piscina {
  const piscina = new Piscina({
    filename: join(__dirname, "worker.js"),
    name: "buildGrammars",
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
  });
  // A worker that dies between tasks has cost nothing.
  return piscina.on("error", () => {});
}

/** The same requests with their bytes in shared memory, so that each worker does not get a copy of them all. */
function shared(requests: Request[]): Request[] {
  const size = requests.reduce((sum, { file }) => sum + (typeof file.text === "string" ? 0 : file.text.length), 0);
  const memory = new Uint8Array(new SharedArrayBuffer(size));
  let end = 0;
  return requests.map((request) => {
    const { name, text } = request.file;
    if (typeof text === "string") return request;
    memory.set(text, end);
    end += text.length;
    return { ...request, file: { name, text: memory.subarray(end - text.length, end) } };
  });
}

/** Returns the error that ended the shift, if one did. */
function runShift(piscina: Piscina, shift: Shift): Promise<unknown> {
  return piscina.run(shift, { transferList: [shift.port] as never }).catch((error: unknown) => error);
}

/** The results that have arrived, without waiting for the event loop. */
function* arrivals(port: MessagePort): Generator<Result> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) yield next.message;
}

/** Builds grammars. */
export class Pool {
  /** Settles when no worker has a job or can take one. */
  readonly drained: Promise<unknown>;
  private readonly piscina: Piscina;
  private readonly requests: Request[];
  private readonly stopsOptimizing: boolean;
  private readonly delivered = new Set<number>();
  private nextTaker = MAIN_THREAD + 1;
  private isStopped = false;

  constructor(
    requests: Request[],
    private readonly queue: Queue,
    { threads, stopsOptimizing }: { threads: number; stopsOptimizing: boolean },
    private readonly deliver: (job: number, outcome: Outcome) => void,
  ) {
    this.stopsOptimizing = stopsOptimizing;
    this.piscina = startWorkers(threads);
    this.requests = shared(requests);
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
      const crash = await this.buildUntilDrained(taker);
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
  private async buildUntilDrained(taker: number): Promise<unknown> {
    const { port1, port2 } = new MessageChannel();
    const receive = ({ job, outcome }: Result): void => {
      this.delivered.add(job);
      this.deliver(job, outcome);
    };
    port1.on("message", receive);
    const { requests, stopsOptimizing, queue } = this;
    const shift = { requests, stopsOptimizing, modules: compileModules(), takers: queue.takers, taker, port: port2 };
    const crash = await runShift(this.piscina, shift);
    for (const result of arrivals(port1)) receive(result);
    port1.close();
    return crash;
  }
}
