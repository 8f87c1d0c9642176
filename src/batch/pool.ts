// Runs work on other threads, with piscina. This module is loaded only for work that is worth them.
import { Piscina } from "piscina";
import { compileModules } from "../core/modules";

/** What a worker's script exports: functions from plain data to plain data. */
type Tasks = Record<string, (input: never) => unknown>;

export class Pool<Script extends Tasks> {
  /** No worker could be started, so every task fails. */
  isBroken = false;
  isStopped = false;
  private readonly piscina: Piscina;

  /**
   * The workers start at once. Each gets the compiled WASM modules as its `workerData`, for `useModules`. Unless
   * it is told of some `task`, piscina loads the script a second time to look for a default one, which takes 100 ms.
   */
  constructor(
    script: string,
    readonly threads: number,
    task: keyof Script & string,
  ) {
    this.piscina = new Piscina({
      filename: script,
      name: task,
      minThreads: threads,
      maxThreads: threads,
      workerData: compileModules(),
      recordTiming: false,
    });
    // piscina replaces a worker that dies. If the new one dies in starting, it would keep the queued tasks for ever.
    this.piscina.on("error", () => {
      if (this.piscina.threads.length > 0) return;
      this.isBroken = true;
      void this.piscina.destroy();
    });
  }

  /** Rejects if the worker dies. An abort drops a task that is waiting, and ends the worker of one that is running. */
  run<Name extends keyof Script & string>(
    name: Name,
    input: Parameters<Script[Name]>[0],
    { signal }: { signal?: AbortSignal } = {},
  ): Promise<Awaited<ReturnType<Script[Name]>>> {
    return this.piscina.run(input, { name, signal });
  }

  /** Ends the workers, and rejects the tasks that are left. */
  stop(): Promise<void> {
    this.isStopped = true;
    return this.piscina.destroy();
  }
}
