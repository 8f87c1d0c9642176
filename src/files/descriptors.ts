// Whole reads and writes on descriptors that another process may have made non-blocking.
import { readSync, writeSync } from "node:fs";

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
  for (let written = 0; written < bytes.length; ) written += whenReady(() => writeSync(descriptor, bytes, written));
}
