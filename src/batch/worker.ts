// Runs in the pool. Each task builds grammars until the shared queue is empty.
import type { MessagePort } from "node:worker_threads";
import { useCoreModule } from "../core/runtime";
import type { Outcome, Request } from "../pipeline";
import { runJob } from "./job";
import { Queue } from "./queue";

export interface Shift {
  requests: Request[];
  takers: Int32Array;
  taker: number;
  core: WebAssembly.Module;
  /** Takes each Result as it is ready, so that a crash loses only the job in hand. */
  port: MessagePort;
}

export interface Result {
  job: number;
  outcome: Outcome;
}

export default function work({ requests, takers, taker, core, port }: Shift): void {
  useCoreModule(core);
  const queue = new Queue(takers);
  for (let job = queue.take(taker); job !== undefined; job = queue.take(taker)) {
    port.postMessage({ job, outcome: runJob(requests[job]) } satisfies Result);
  }
}
