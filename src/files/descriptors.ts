// Whole reads and writes on descriptors that another process may have made non-blocking.
import { readSync, writeSync } from "node:fs";
import { IS_WINDOWS } from "./windows";

const RETRY_MILLISECONDS = 1;

/** Runs a read or a write, waiting while the other end is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** Reads to the end, or until the buffer is full. Returns the part of it that was filled. */
export function readInto(descriptor: number, buffer: Buffer): Buffer {
  const limit = buffer.length;
  let length = 0;
  for (let count = 1; count > 0 && length < limit; length += count) {
    count = whenReady(() => readSync(descriptor, buffer, length, limit - length, null));
  }
  return buffer.subarray(0, length);
}

export function writeAll(descriptor: number, piece: string | Uint8Array): void {
  const bytes = typeof piece === "string" ? Buffer.from(piece) : piece;
  const terminal = IS_WINDOWS ? consoleStream(descriptor) : undefined;
  if (terminal) terminal.write(bytes);
  else for (let at = 0; at < bytes.length; ) at += whenReady(() => writeSync(descriptor, bytes, at));
}

/**
 * The console of Windows takes plain writes to be in its own code page, and shows `•` as `ΓÇó`. Node's stream
 * converts them, obeys colour codes, and has finished when it returns.
 */
function consoleStream(descriptor: number): NodeJS.WriteStream | undefined {
  if (descriptor !== 1 && descriptor !== 2) return undefined;
  const tty: typeof import("node:tty") = require("node:tty");
  return tty.isatty(descriptor) ? process[descriptor === 1 ? "stdout" : "stderr"] : undefined;
}
