import { fileError } from "../diagnostics/diagnostic";
import { generate, type Outcome } from "../pipeline";
import type { Request } from "../request";

/** A fault in margana itself fails one grammar, and not the batch. */
export function runJob(request: Request): Outcome {
  try {
    return generate(request);
  } catch (error) {
    return failure(request, "internal", `internal error, please report it: ${(error as Error).message}`);
  }
}

export function failure(request: Request, code: string, message: string): Outcome {
  return { files: [], diagnostics: [fileError(request.file.name, code, message)] };
}
