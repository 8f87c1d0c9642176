// Runs in the pool. Each task takes jobs from a shared queue until it is empty.
import type { MessagePort } from "node:worker_threads";
import { type Listed, listRange } from "../analysis/listing";
import { type CompiledModules, useModules } from "../core/modules";
import type { Request } from "../request";
import { runJob } from "./job";
import { Queue } from "./queue";

export interface Shift {
  takers: Int32Array;
  taker: number;
  /** Takes each Result as it is ready, so that a crash loses only the job in hand. */
  port: MessagePort;
}

export interface Result<Outcome> {
  job: number;
  outcome: Outcome;
}

export function buildGrammars(shift: Shift & { requests: Request[]; modules: CompiledModules }): void {
  useModules(shift.modules);
  work(shift, (job) => runJob(shift.requests[job]));
}

export function listRanges(shift: Shift & { listed: Listed }): void {
  work(shift, (job) => new TextEncoder().encode(listRange(shift.listed, job)));
}

function work<Outcome>({ takers, taker, port }: Shift, perform: (job: number) => Outcome): void {
  const queue = new Queue(takers);
  for (let job = queue.take(taker); job !== undefined; job = queue.take(taker)) {
    port.postMessage({ job, outcome: perform(job) } satisfies Result<Outcome>);
  }
}
