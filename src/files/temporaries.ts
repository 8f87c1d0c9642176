// The names of files that are still being written, and clearing away those that a killed build left.
import { readdirSync, unlinkSync } from "node:fs";
import { errorCode, ifPossible, statusOf } from "./access";

const TEMPORARY_NAME = /^\.margana-(\d+)-\d+-\d+\.tmp$/;
/** After this long, a process with the writer's id is taken to be another one. */
const MAX_AGE_MILLISECONDS = 60 * 60 * 1000;

export function temporaryName(): string {
  // Processes in different containers, and threads, can have one id.
  return `.margana-${process.pid}-${Date.now() % 1e6}-${Math.floor(Math.random() * 1e9)}.tmp`;
}

/** A build in another container looks dead from here, and loses its temporary file. replace.ts is ready for that. */
export function removeLeftovers(folder: string): void {
  for (const name of ifPossible(() => readdirSync(folder)) ?? []) {
    const writer = name.startsWith(".margana-") ? TEMPORARY_NAME.exec(name)?.[1] : undefined;
    if (writer === undefined) continue;
    const path = `${folder}/${name}`;
    const age = Date.now() - (statusOf(path)?.mtimeMs ?? 0);
    if (age > MAX_AGE_MILLISECONDS || !isAnotherProcess(Number(writer))) ifPossible(() => unlinkSync(path));
  }
}

function isAnotherProcess(id: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return id !== process.pid && process.kill(id, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}
