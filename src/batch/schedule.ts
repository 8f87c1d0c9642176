// Generates a batch's grammars: on the main thread if they are few, and otherwise on a pool, a small group at a time.

import { join } from "node:path";
import { dialectFor } from "../dialects/choose";
import { errorCode } from "../files/access";
import type { Request } from "../request";
import { threadLimit } from "./address-space";
import { failure, type JobResult, runJob } from "./job";
import { isBetterUnoptimized, stopOptimizing } from "./optimizer";
import type { BuildOptions } from "./options";
import type { Pool } from "./pool";
import type * as worker from "./worker";

/** Work is estimated in bytes of yacc. Each grammar costs this much besides its text. */
const WORK_PER_GRAMMAR = 6_000;
/** Each worker after the first needs this much more work, or its start and warm-up cost more than it saves. */
const WORK_PER_WORKER = 1_500_000;
/** Small grammars go to a worker together, up to this much, so that it seldom waits for its next task. */
const WORK_PER_GROUP = 250_000;
/** In a batch, a file this large stays off the main thread, where exhausting the heap would end the process. */
const RISKY_BYTES = 4 * 1024 * 1024;

type BatchPool = Pool<typeof worker>;

export interface Schedule extends Pick<BuildOptions, "jobs" | "signal"> {
  /** Whether the process is there for this one batch, which may therefore tune V8. */
  ownsProcess?: boolean;
}

export interface Job {
  request: Request;
  /** Takes the result as soon as it is ready. */
  finish(result: JobResult): void;
}

const workOf = ({ request: { file, yacc } }: Job): number =>
  WORK_PER_GRAMMAR + file.text.length * dialectFor(file.name, yacc).workPerByte;

/** Taking a job from the `source` reads its grammar. Returns the number of workers that it used. */
export async function runJobs(source: Iterable<Job>, schedule: Schedule): Promise<number> {
  const jobs: Job[] = [];
  let work = 0;
  let pool: BatchPool | undefined;
  const worthwhile = (): number => Math.min(1 + Math.floor(work / WORK_PER_WORKER), jobs.length);
  try {
    for (const job of source) {
      jobs.push(job);
      work += workOf(job);
      // As soon as there is work for every worker, they start, while the other grammars are still being read.
      const most = !pool && worthwhile() > 1 ? await mostWorkers(schedule) : 0;
      if (most > 1 && most <= worthwhile()) pool = await startPool(most);
    }
    const workers = worthwhile() > 1 ? Math.min(worthwhile(), await mostWorkers(schedule)) : 0;
    if (workers > 1) pool ??= await startPool(workers);
    else if (needsWorker(jobs) && threadLimit() > 1) pool = await startPool(1);

    if (!pool && schedule.ownsProcess && isBetterUnoptimized(work)) await stopOptimizing();
    await (pool ? runOnPool(pool, jobs, schedule) : runHere(jobs, schedule));
    schedule.signal?.throwIfAborted();
    return pool?.threads ?? 0;
  } finally {
    // The files can be written while the workers end.
    void pool?.stop();
  }
}

function needsWorker(jobs: Job[]): boolean {
  // Only the workers' bundle has the search for conflicts' causes.
  return jobs.some(
    ({ request }) => request.conflictDepth === "search" || (jobs.length > 1 && request.file.text.length > RISKY_BYTES),
  );
}

async function mostWorkers({ jobs }: Schedule): Promise<number> {
  // A caller's `cpus().length / 2` may have a fraction.
  return Math.min(Math.floor(jobs ?? (await processorCount())), threadLimit() - 1);
}

async function startPool(workers: number): Promise<BatchPool> {
  return new (await import("./pool")).Pool<typeof worker>(join(__dirname, "worker.js"), workers, "buildGroup");
}

async function processorCount(): Promise<number> {
  // Most builds never ask, and so do not pay for loading node:os.
  return (await import("node:os")).availableParallelism();
}

async function runHere(jobs: Job[], { signal }: Schedule): Promise<void> {
  for (const [index, { request, finish }] of jobs.entries()) {
    // This lets an abort come through.
    if (index > 0) await new Promise(setImmediate);
    signal?.throwIfAborted();
    finish(runJob(request));
  }
}

async function runOnPool(pool: BatchPool, jobs: Job[], schedule: Schedule): Promise<void> {
  const stopsOptimizing = schedule.ownsProcess === true && pool.threads >= (await processorCount());
  const runGroup = async (group: Job[], isRetry = false): Promise<unknown> => {
    const requests = group.map(({ request }) => request);
    let results: JobResult[];
    try {
      results = await pool.run("buildGroup", { requests, stopsOptimizing });
    } catch (crash) {
      if (pool.isStopped) return;
      if (pool.isBroken) return runHere(group, schedule);
      // Each grammar of the group is tried again alone, so that only the one that caused the crash fails.
      if (!isRetry) return Promise.all(group.map((job) => runGroup([job], true)));
      results = [failure(requests[0], "worker-failed", `the grammar could not be built: ${describeCrash(crash)}`)];
    }
    for (const [index, result] of results.entries()) if (!pool.isStopped) group[index].finish(result);
  };

  const stop = (): Promise<void> => pool.stop();
  schedule.signal?.throwIfAborted();
  schedule.signal?.addEventListener("abort", stop);
  await Promise.all(groupsOf(jobs).map((group) => runGroup(group))).finally(() =>
    schedule.signal?.removeEventListener("abort", stop),
  );
}

/** The largest grammars come first, so that the workers end together. */
function groupsOf(jobs: Job[]): Job[][] {
  const groups: Job[][] = [];
  let room = 0;
  for (const { job, work } of jobs.map((job) => ({ job, work: workOf(job) })).sort((a, b) => b.work - a.work)) {
    if (work > room) {
      groups.push([]);
      room = WORK_PER_GROUP;
    }
    groups[groups.length - 1].push(job);
    room -= work;
  }
  return groups;
}

function describeCrash(crash: unknown): string {
  return errorCode(crash) === "ERR_WORKER_OUT_OF_MEMORY"
    ? "out of memory"
    : `its worker crashed: ${(crash as Error).message}`;
}
