// Reading inputs, and saying plainly what the file system refused.
import { closeSync, fstatSync, openSync, type Stats, statSync } from "node:fs";
import { MAX_FILE_BYTES } from "../text/limits";
import { readInto } from "./descriptors";
import { windowsDevice } from "./windows";

/** Bad usage, or a file that cannot be read or written. The command line exits with status 2. */
export class AccessError extends Error {
  constructor(
    readonly path: string,
    message: string,
    readonly code = "io",
  ) {
    super(message);
  }
}

const REASONS: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "part of the path is not a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be too large",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
  EPIPE: "nothing is reading it any more",
  ELOOP: "too many symbolic links",
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function accessing<Result>(path: string, verb: "read" | "write", access: () => Result): Result {
  try {
    return access();
  } catch (error) {
    const code = errorCode(error);
    if (code === undefined || error instanceof AccessError) throw error;
    throw new AccessError(path, `cannot ${verb}: ${REASONS[code] ?? (error as Error).message}`);
  }
}

/** Reads at most one byte more than the limit on files, so that an endless one is refused too. */
export function readInput(path: string): Uint8Array {
  return accessing(path, "read", () => {
    const device = windowsDevice(path);
    const descriptor = path === "-" || device?.isConsole ? 0 : openSync(device?.path ?? path, "r");
    try {
      // A console of Windows may have no status.
      const status = ifPossible(() => fstatSync(descriptor));
      const size = status?.isFile() ? status.size : 0;
      if (size > 0 && size <= MAX_FILE_BYTES) return readInto(descriptor, Buffer.allocUnsafe(size));
      // Copying lets the large buffer be freed.
      return Buffer.from(readInto(descriptor, Buffer.allocUnsafe(MAX_FILE_BYTES + 1)));
    } finally {
      if (descriptor !== 0) closeSync(descriptor);
    }
  });
}

/** Refuses a file past the limit. A grammar is read with `readInput`, since the pipeline refuses that itself. */
export function readWhole(path: string): Uint8Array {
  const bytes = readInput(path);
  if (bytes.length <= MAX_FILE_BYTES) return bytes;
  throw new AccessError(path, `the file is larger than the limit of ${MAX_FILE_BYTES >> 20} MiB`);
}

let reused = Buffer.alloc(0);

/** The first bytes of a plain file, or nothing if there is none to read. The next call overwrites them. */
export function peek(path: string, limit = Number.POSITIVE_INFINITY): Buffer | undefined {
  const status = statusOf(path);
  if (!status?.isFile()) return undefined;
  return ifPossible(() => {
    const size = Math.min(status.size, limit);
    // Fresh memory for each of many files would take longer than reading them.
    if (reused.length < size) reused = Buffer.allocUnsafe(size);
    const descriptor = openSync(path, "r");
    try {
      return readInto(descriptor, reused.subarray(0, size));
    } finally {
      closeSync(descriptor);
    }
  });
}

/** The first bytes of a plain file, as a byte string. It is empty if there is no such file to read. */
export function readStart(path: string, limit: number): string {
  return peek(path, limit)?.toString("latin1") ?? "";
}

/** The result of `access`, or nothing if the file system refuses it. */
export function ifPossible<Result>(access: () => Result): Result | undefined {
  try {
    return access();
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return undefined;
  }
}

/** Whether the file system allows `access`. */
export function succeeds(access: () => void): boolean {
  return ifPossible(() => [access()]) !== undefined;
}

export function statusOf(path: string): Stats | undefined {
  return ifPossible(() => statSync(path, { throwIfNoEntry: false }));
}
