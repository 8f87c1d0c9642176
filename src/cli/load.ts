import { requestFor } from "../batch/requests";
import { hasErrors } from "../diagnostics/diagnostic";
import { inspect } from "../inspect";
import type { Compiled } from "../pipeline";
import type { CommonOptions } from "./conventions";
import { printDiagnostics, printJson } from "./terminal";

/** A grammar for a command that runs it. Its warnings are for `analyze`; its errors are reported here. */
export function loadGrammar(file: string, options: CommonOptions): Compiled | undefined {
  const { analysis, compiled } = inspect({ ...requestFor(file, options), allLookaheads: true });
  const { diagnostics } = analysis;
  const isAboutSettings = ({ code }: { code: string }): boolean =>
    ["no-such-parameter", "inappropriate-value", "configuration-syntax", "ignored-setting"].includes(code);
  printDiagnostics(hasErrors(diagnostics) ? diagnostics : diagnostics.filter(isAboutSettings));
  if (!hasErrors(diagnostics)) return compiled;
  if (options.format === "json") printJson({ diagnostics });
  return undefined;
}
