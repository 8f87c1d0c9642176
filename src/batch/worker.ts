// Runs in the pool. Each task takes jobs from a shared queue until it is empty.
import type { MessagePort } from "node:worker_threads";
import { type CompiledModules, useModules } from "../core/modules";
import type { Outcome } from "../pipeline";
import type { Request } from "../request";
import { runJob } from "./job";
import { Queue } from "./queue";

export interface Shift {
  requests: Request[];
  modules: CompiledModules;
  takers: Int32Array;
  taker: number;
  /** Takes each Result as it is ready, so that a crash loses only the job in hand. */
  port: MessagePort;
}

export interface Result {
  job: number;
  outcome: Outcome;
}

export function buildGrammars({ requests, modules, takers, taker, port }: Shift): void {
  useModules(modules);
  const queue = new Queue(takers);
  for (let job = queue.take(taker); job !== undefined; job = queue.take(taker)) {
    port.postMessage({ job, outcome: runJob(requests[job]) } satisfies Result);
  }
}
