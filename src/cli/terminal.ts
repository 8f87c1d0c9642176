// Standard output and error. Writing to the descriptors avoids loading Node's streams, which takes
// a tenth of a small build's time.
import { fstatSync, writeSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { formatDiagnostic } from "../diagnostics/format";
import { AccessError, errorCode, ifPossible } from "../files/access";

const OUT = 1;
const ERROR = 2;

export const STANDARD_OUTPUT = "standard output";
export const EXIT = { done: 0, fault: 1, usage: 2 } as const;

export interface CommonOptions {
  set?: string[];
  format: "text" | "json";
}

/** Returns false if nobody is reading any more. */
function write(descriptor: number, text: string | Uint8Array): boolean {
  const bytes = typeof text === "string" ? Buffer.from(text) : text;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const code = errorCode(error);
      if (code === "EAGAIN") Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
      else if (code === "EPIPE" || descriptor === ERROR) return false;
      else throw new AccessError(STANDARD_OUTPUT, `cannot write: ${(error as Error).message}`);
    }
  }
  return true;
}

export function print(text: string): void {
  write(OUT, text);
}

export function printError(text: string): void {
  write(ERROR, text);
}

/** Stops early if the pipe is closed. */
export function printAll(pieces: Iterable<string | Uint8Array>): void {
  for (const piece of pieces) if (!write(OUT, piece)) return;
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, undefined, 2)}\n`);
}

export function errorsGoToTerminal(): boolean {
  return (
    ifPossible(() => fstatSync(ERROR).isCharacterDevice()) === true &&
    process.stderr.isTTY === true &&
    process.env.TERM !== "dumb"
  );
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const colour = !process.env.NO_COLOR && errorsGoToTerminal();
  printError(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, colour)).join(""));
}

/** Lines of aligned columns. Those whose numbers are in `rightAligned` suit figures. */
export function tabulate(rows: readonly string[][], rightAligned: readonly number[] = []): string {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0),
  );
  const pad = (cell: string, column: number): string =>
    rightAligned.includes(column) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Holds Ctrl-C back until `work` is done, so that it leaves no temporary file, and then obeys it. */
export async function uninterrupted(work: () => void): Promise<void> {
  const obey = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, obey);
  };
  for (const signal of SIGNALS) process.on(signal, obey);
  try {
    work();
  } finally {
    // A signal that came meanwhile is delivered when the event loop next polls.
    await new Promise(setImmediate);
    await new Promise(setImmediate);
    release();
  }
}

/** The most memory that this process, with its workers, has had resident. */
export function peakMemoryBytes(): number {
  return process.resourceUsage().maxRSS * 1024;
}

export function mebibytes(bytes: number): string {
  return `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}
