// What analysing a grammar gives. These types are public.
import type { ConflictCounts, Diagnostic } from "../diagnostics/diagnostic";

export interface Counts {
  /** With the start rule, and without rules that no parse can use. */
  rules: number;
  states: number;
  terminals: number;
  nonterminals: number;
  conflicts: ConflictCounts;
}

/** The counts are zero if the grammar could not be read. */
export interface Analysis extends Counts {
  diagnostics: Diagnostic[];
}
