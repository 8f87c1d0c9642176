// Sets the times of outputs for make: newer than their inputs if they are up to date, and older if they are not.
import { type Stats, utimesSync } from "node:fs";
import { ifPossible, statusOf } from "../files/access";

/** Some file systems keep times no finer than this. */
const COARSEST_MILLISECONDS = 2000;

const versionOf = (status: Stats | undefined): string => (status?.isFile() ? `${status.mtimeMs} ${status.size}` : "");

export class FileTimes {
  /** Each input's status before it was read. */
  private readonly noted = new Map<string, Stats | undefined>();

  /** Call this before reading an input. */
  note(input: string): void {
    if (!this.noted.has(input)) this.noted.set(input, statusOf(input));
  }

  /** An output that is right but older than an input would have make run its rule for ever. */
  freshen(outputs: readonly string[], inputs: readonly string[]): void {
    const newest = inputs.reduce((time, path) => Math.max(time, this.noted.get(path)?.mtimeMs ?? 0), 0);
    const older = outputs.filter((path) => (statusOf(path)?.mtimeMs ?? 0) < newest);
    setTimes(older, Math.max(Date.now(), newest + 1));
  }

  /** Call this last. If an input was saved after it was read, the outputs must look older, or make would keep them. */
  backdateIfEdited(outputs: readonly string[], inputs: readonly string[]): void {
    for (const path of inputs) {
      const status = statusOf(path);
      if (status && versionOf(status) !== versionOf(this.noted.get(path)))
        setTimes(outputs, Math.min(Date.now(), status.mtimeMs) - COARSEST_MILLISECONDS);
    }
  }
}

export function setTimes(paths: readonly string[], milliseconds: number): void {
  for (const path of paths)
    if (statusOf(path)?.isFile()) ifPossible(() => utimesSync(path, milliseconds / 1000, milliseconds / 1000));
}
