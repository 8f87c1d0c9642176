// The checks that a syntax file gets once its automaton is known.
import type { Built } from "../../../analysis/advisor";
import { reportCycles } from "../../../analysis/loops";
import type { Reporter } from "../../../diagnostics/reporter";
import type { SynGrammar } from "../read/numbering";

export function lint({ automaton }: Built<SynGrammar>, reporter: Reporter): void {
  reportCycles(automaton, reporter);
}
