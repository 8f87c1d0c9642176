// The checks that a yacc grammar gets once its automaton is known.
import type { Built } from "../../../analysis/advisor";
import { reportCycles } from "../../../analysis/loops";
import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";

export function lint({ automaton, unresolved }: Built<YaccGrammar>, reporter: Reporter): void {
  // A parser that can loop has conflicts, though precedence may have settled them.
  if (unresolved.length > 0 || automaton.losesShifts) reportCycles(automaton, reporter);
}
