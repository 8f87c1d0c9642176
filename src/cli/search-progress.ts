// Prints a grammar's diagnostics in their order while the search for causes and fixes is still filling them in.

import type { Diagnostic } from "../diagnostics/diagnostic";
import { promoteWarnings } from "../diagnostics/guard";
import { investigateEach } from "../inspect";
import type { Compiled } from "../pipeline";
import { errorsGoToTerminal, printDiagnostics, redrawLine } from "./terminal";

/**
 * A search of less than this, in states times conflicts, is over in about a second. Its findings are printed together
 * at the end, when a conflict can also show the fixes that were found for later ones.
 */
const QUICK_SEARCH = 2000;

export class SearchProgress {
  private printed = 0;

  constructor(private readonly warningsAreErrors = false) {}

  /** No conflict is begun after `seconds`. Returns how many were left for that reason. */
  search(compiled: Compiled, diagnostics: Diagnostic[], seconds: number): number {
    const deadline = performance.now() + 1000 * seconds;
    const waiting = compiled.listed
      .filter(({ open, anomalies }) => open || anomalies)
      .map(({ diagnostic }) => diagnostic);
    const isSlow = waiting.length * compiled.automaton.stateLimit > QUICK_SEARCH;
    const findings = investigateEach(compiled);
    let done = 0;
    for (; performance.now() < deadline; done++) {
      const isShown = isSlow && done < waiting.length;
      if (isShown) this.print(diagnostics, diagnostics.indexOf(waiting[done]));
      const hasProgress = isShown && errorsGoToTerminal();
      if (hasProgress) redrawLine(`searching for causes and fixes: conflict ${done + 1} of ${waiting.length}`);
      const isOver = findings.next().done;
      if (hasProgress) redrawLine("");
      if (isOver) break;
      if (isShown) this.print(diagnostics, diagnostics.indexOf(waiting[done]) + 1);
    }
    return Math.max(0, waiting.length - done);
  }

  /** Prints those before `end` that have not been printed yet. */
  print(diagnostics: Diagnostic[], end = diagnostics.length): void {
    const shown = diagnostics.slice(this.printed, end).map((diagnostic) => ({ ...diagnostic }));
    if (this.warningsAreErrors) promoteWarnings(shown);
    printDiagnostics(shown);
    this.printed = Math.max(this.printed, end);
  }
}
