// Generates one grammar, on whichever thread, and gives all that it makes as plain data.
import { fileError } from "../diagnostics/diagnostic";
import type { Output } from "../emit/output";
import { OutputBuffer } from "../emit/output-buffer";
import { type Compiled, type Generated, generate } from "../pipeline";
import type { Request } from "../request";

/** Reports come last among the files, and are there even if conflicts have failed the grammar. */
export type JobResult = Pick<Generated, "files" | "diagnostics" | "statistics">;

const EXPECTED_REPORT_BYTES = 1 << 16;

/** A fault in margana itself fails one grammar, and not the batch. */
export function runJob(request: Request, investigate?: (compiled: Compiled) => void): JobResult {
  try {
    const generated = generate(request, investigate);
    const { files, diagnostics, statistics } = generated;
    return { files: [...files, ...reportFiles(generated)], diagnostics, statistics };
  } catch (error) {
    return failure(request, "internal", `internal error, please report it: ${(error as Error).message}`);
  }
}

export function failure(request: Request, code: string, message: string): JobResult {
  return { files: [], diagnostics: [fileError(request.file.name, code, message)] };
}

export function reportFiles({ reports }: Generated): Output[] {
  return reports.map(({ name, pieces }) => {
    const buffer = new OutputBuffer(EXPECTED_REPORT_BYTES);
    for (const piece of pieces()) buffer.writeBytes(typeof piece === "string" ? Buffer.from(piece) : piece);
    // A report has no banner to be known by, and is written only if a flag or the grammar asks for it.
    return { name, contents: buffer.contents, isNamedByUser: true };
  });
}
