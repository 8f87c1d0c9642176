// Holds a batch's outputs until all have been generated and may be written. Past a budget of memory they wait in
// a temporary file, which loses its name at once and so cannot be left behind.
import { closeSync, openSync, readSync, unlinkSync, writeSync } from "node:fs";
import { join } from "node:path";
import { ifPossible } from "../files/access";
import type { Contents } from "../files/replace";
import { temporaryName } from "../files/temporaries";

const BUDGET_BYTES = 32 * 1024 * 1024;
const PIECE_BYTES = 1024 * 1024;

/** It must be closed. */
export class Spool {
  private heldBytes = 0;
  private fileBytes = 0;
  private file?: { descriptor: number; piece: Buffer };

  /** Gives the same bytes back. If the temporary file cannot take them, they stay in memory. */
  keep(bytes: Uint8Array): Contents {
    // An output is a view of a larger buffer, and keeps all of that alive.
    this.heldBytes += bytes.buffer.byteLength;
    return (this.heldBytes > BUDGET_BYTES && ifPossible(() => this.store(bytes))) || bytes;
  }

  close(): void {
    if (this.file) closeSync(this.file.descriptor);
  }

  private store(bytes: Uint8Array): Contents | undefined {
    this.file ??= { descriptor: openNameless(), piece: Buffer.allocUnsafe(PIECE_BYTES) };
    const start = this.fileBytes;
    if (writeSync(this.file.descriptor, bytes, 0, bytes.length, start) < bytes.length) return undefined;
    this.fileBytes += bytes.length;
    return stored(this.file, start, this.fileBytes);
  }
}

function openNameless(): number {
  const os: typeof import("node:os") = require("node:os");
  const path = join(os.tmpdir(), temporaryName());
  const descriptor = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return descriptor;
}

/** Reads it back in pieces. Each overwrites the one before. */
function stored({ descriptor, piece }: { descriptor: number; piece: Buffer }, start: number, end: number): Contents {
  return {
    *[Symbol.iterator]() {
      for (let at = start; at < end; at += PIECE_BYTES)
        yield piece.subarray(0, readSync(descriptor, piece, 0, Math.min(PIECE_BYTES, end - at), at));
    },
  };
}
