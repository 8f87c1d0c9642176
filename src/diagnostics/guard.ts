import { MAX_CORE_BYTES, MAX_FILE_BYTES } from "../text/limits";
import type { SourceFile } from "../text/source";
import { fileError } from "./diagnostic";
import type { Reporter } from "./reporter";

/** Runs `work`, turning faults in the input and exhausted memory into diagnostics. */
export function guarded(
  request: { file: SourceFile; warningsAreErrors?: boolean },
  reporter: Reporter,
  work: () => void,
): void {
  const refuse = (message: string): number => reporter.diagnostics.push(fileError(request.file.name, "limit", message));
  try {
    if (request.file.text.length > MAX_FILE_BYTES)
      refuse(`the file is larger than the limit of ${MAX_FILE_BYTES >> 20} MiB`);
    else reporter.attempt(work);
  } catch (error) {
    const isOutOfMemory =
      error instanceof WebAssembly.RuntimeError ? /unreachable/.test(error.message) : error instanceof RangeError;
    if (!isOutOfMemory) throw error;
    refuse(`out of memory: the grammar needs more than there is, or than the limit of ${MAX_CORE_BYTES / 2 ** 30} GiB`);
  }
  for (const diagnostic of request.warningsAreErrors ? reporter.diagnostics : []) {
    if (diagnostic.severity === "warning") diagnostic.severity = "error";
  }
}
