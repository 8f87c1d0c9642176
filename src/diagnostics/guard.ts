import { MAX_CORE_BYTES, MAX_FILE_BYTES } from "../text/limits";
import type { SourceFile } from "../text/source";
import { type Diagnostic, fileError } from "./diagnostic";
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
    if (!isOutOfMemory(error)) throw error;
    refuse(`out of memory: the grammar needs more than there is, or than the limit of ${MAX_CORE_BYTES / 2 ** 30} GiB`);
  }
  if (request.warningsAreErrors) promoteWarnings(reporter.diagnostics);
}

/** Makes them errors, in place. */
export function promoteWarnings(diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) {
    // One command line may serve grammars of both dialects, so a setting that one of them ignores is no fault.
    if (diagnostic.severity === "warning" && diagnostic.code !== "ignored-setting") diagnostic.severity = "error";
  }
}

/** V8 uses RangeError for a failed allocation, but also for faults of ours, such as a stack overflow. */
function isOutOfMemory(error: unknown): boolean {
  if (error instanceof WebAssembly.RuntimeError) return /unreachable/.test(error.message);
  if (!(error instanceof Error)) return false;
  return /^Array buffer allocation failed|^WebAssembly.*Out of memory|^Invalid string length|^Cannot create a string longer|^(?:Map|Set) maximum size/.test(
    error.message,
  );
}
