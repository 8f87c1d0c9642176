import type { ConflictAdvice } from "../../../analysis/advisor";
import { explainAnomalies, findAnomalies } from "../anomalies";
import type { SynGrammar } from "../read/numbering";

export const advice: ConflictAdvice<SynGrammar> = {
  troubles: ({ grammar, automaton }) =>
    findAnomalies(grammar, automaton).map(
      (group) => (contexts, reporter) => explainAnomalies(contexts, group, reporter),
    ),
};
