// What the workers of a batch run.
import { move, transferableSymbol, valueSymbol, workerData } from "piscina";
import { useModules } from "../core/modules";
import { investigate } from "../inspect";
import type { Request } from "../request";
import { type JobResult, runJob } from "./job";
import { stopOptimizing } from "./optimizer";

useModules(workerData);

interface Group {
  requests: Request[];
  /**
   * Each thread has V8 optimize the same JavaScript again, in the background. With no processor to spare,
   * that costs several times what it saves.
   */
  stopsOptimizing: boolean;
}

export async function buildGroup({ requests, stopsOptimizing }: Group): Promise<JobResult[]> {
  // Any sooner, and this thread could not have started from Node's code cache, which depends on the flags.
  if (stopsOptimizing) await stopOptimizing();
  const results = requests.map((request) => runJob(request, investigate));
  // Each output has its memory to itself, so that can go to the main thread without a copy.
  const memory = results.flatMap(({ files }) => files.map(({ contents }) => contents.buffer));
  return move({ [transferableSymbol]: memory, [valueSymbol]: results } as never) as never;
}
