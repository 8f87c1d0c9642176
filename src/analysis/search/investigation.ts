// Finds the causes of a grammar's conflicts, and fixes for them.
import type { Automaton } from "../../core/automaton";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import type { Inquiry, Listed } from "../advisor";
import type { Fixer } from "../fixes/fixer";

export interface Subject {
  automaton: Automaton;
  inquiry: Inquiry;
  listed: Listed[];
}

/** Adds to the listed diagnostics in place, and yields each when it is done. The work between yields is bounded. */
export function* investigation({ listed }: Subject, _fixer: Fixer): Generator<Diagnostic> {
  for (const { diagnostic, open, anomalies } of listed) {
    if (!open && !anomalies) continue;
    if (diagnostic.conflict) Object.assign(diagnostic.conflict, { cause: "unknown", fixes: [] });
    yield diagnostic;
  }
}
