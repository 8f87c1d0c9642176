// Bison's -W flags, applied to margana's diagnostics.
import type { Diagnostic } from "../diagnostics/diagnostic";

/** Any other code is in the category "other". Categories that margana has no warnings in are accepted. */
const CATEGORIES: Record<string, string[]> = {
  "shift-reduce-conflict": ["conflicts-sr"],
  "reduce-reduce-conflict": ["conflicts-rr"],
  "conflict-total": ["conflicts-sr", "conflicts-rr"],
};

export function applyWarningFlags(diagnostics: Diagnostic[], flags: string[]): Diagnostic[] {
  const words = flags.flatMap((flag) => flag.split(","));
  return diagnostics.flatMap((diagnostic) => {
    if (diagnostic.severity === "error") return diagnostic;
    const treatments = (CATEGORIES[diagnostic.code] ?? ["other"]).map((category) => treatmentOf(category, words));
    if (!treatments.some(({ isShown }) => isShown)) return [];
    return diagnostic.severity === "warning" && treatments[0].isError
      ? { ...diagnostic, severity: "error" }
      : diagnostic;
  });
}

function treatmentOf(category: string, words: string[]): { isShown: boolean; isError: boolean } {
  let isShown = true;
  let allAreErrors = false;
  let isError: boolean | undefined;
  for (const word of words) {
    const [, negation, error, name] = /^(no-)?(error(?:=|$))?(.*)$/s.exec(word) ?? [];
    const applies = name === category || name === "all" || name === "everything";
    if (error && name === "") allAreErrors = !negation;
    else if (error && applies) [isError, isShown] = [!negation, isShown || !negation];
    else if (applies) isShown = !negation;
    else if (name === "none" && !error) isShown = Boolean(negation);
  }
  return { isShown, isError: isError ?? allAreErrors };
}
