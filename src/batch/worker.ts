// Runs in the pool. A shift takes jobs from a shared queue until it is empty.
import type { MessagePort } from "node:worker_threads";
import { type CompiledModules, useModules } from "../core/modules";
import type { Generated } from "../pipeline";
import type { Request } from "../request";
import { type Delivery, deliver } from "./delivery";
import type { Refusal } from "./entry";
import { memoryOf, runJob } from "./job";
import { stopOptimizing } from "./optimizer";
import { Queue } from "./queue";

export interface Shift {
  requests: Request[];
  modules: CompiledModules;
  /**
   * Each thread has V8 optimize the same JavaScript again, in the background. With no processor to spare,
   * that costs several times what it saves.
   */
  stopsOptimizing: boolean;
  takers: Int32Array;
  taker: number;
  /** Takes each Result as it is ready, so that a crash loses only the job in hand. */
  port: MessagePort;
}

export interface Result {
  job: number;
  outcome: Generated;
}

export async function buildGrammars({ requests, modules, stopsOptimizing, takers, taker, port }: Shift): Promise<void> {
  useModules(modules);
  // Any sooner, and this thread could not have started from Node's code cache, which depends on the flags.
  if (stopsOptimizing) await stopOptimizing();
  const queue = new Queue(takers);
  for (let job = queue.take(taker); job !== undefined; job = queue.take(taker)) {
    const outcome = runJob(requests[job]);
    port.postMessage({ job, outcome } satisfies Result, memoryOf(outcome.files));
  }
}

export function writeFiles(deliveries: Delivery[]): (Refusal | undefined)[] {
  return deliveries.map(deliver);
}
