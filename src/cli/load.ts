import { requestFor } from "../batch/requests";
import { hasErrors } from "../diagnostics/diagnostic";
import { inspect } from "../inspect";
import type { Compiled } from "../pipeline";
import type { CommonOptions } from "./conventions";
import { failWith } from "./failure";
import { printDiagnostics } from "./terminal";

const ABOUT_SETTINGS = ["no-such-parameter", "inappropriate-value", "configuration-syntax", "ignored-setting"];

/** A grammar for a command that runs it. Its errors are shown, and of its warnings only those about settings. */
export function loadGrammar(file: string, options: CommonOptions): Compiled | undefined {
  const { analysis, compiled } = inspect({ ...requestFor(file, options), allLookaheads: true });
  if (hasErrors(analysis.diagnostics)) {
    failWith(analysis.diagnostics, options);
    return undefined;
  }
  printDiagnostics(analysis.diagnostics.filter(({ code }) => ABOUT_SETTINGS.includes(code)));
  return compiled;
}
