import { fileError } from "../diagnostics/diagnostic";
import type { Contents } from "../files/replace";
import { type Generated, generate } from "../pipeline";
import type { Request } from "../request";

/** A fault in margana itself fails one grammar, and not the batch. */
export function runJob(request: Request): Generated {
  try {
    return generate(request);
  } catch (error) {
    return failure(request, "internal", `internal error, please report it: ${(error as Error).message}`);
  }
}

export function failure(request: Request, code: string, message: string): Generated {
  return { files: [], diagnostics: [fileError(request.file.name, code, message)] };
}

/** Each output has its memory to itself, so that can go to another thread without a copy. */
export function memoryOf(files: readonly { contents: Contents }[]): ArrayBuffer[] {
  return files.flatMap(({ contents }) => (contents instanceof Uint8Array ? (contents.buffer as ArrayBuffer) : []));
}
