// What a dialect does towards mending a conflict. A build loads none of this.
import type { Conflict } from "../../core/automaton";
import type { Grammar, ItemId, SymbolId } from "../../grammar/grammar";
import type { InputForm } from "../../grammar/input-form";
import type { Contexts } from "../contexts";
import type { Anomaly } from "../contract";
import type { Finding } from "../search/causes";
import type { Edit } from "./edits";

/** One listed conflict, and what the search found out about it. */
export interface Problem<Read extends Grammar = Grammar> {
  grammar: Read;
  contexts: Contexts;
  conflicts: Conflict[];
  shown: Conflict;
  finding: Finding;
  /** For each reading, the items that the parser is in, innermost first. */
  chains: ItemId[][];
}

/** A change that has not been tried yet. Its texts are byte strings. */
export interface Candidate {
  title: string;
  edits: Edit[];
  /** Of the candidates in one family, only the first that works is offered. */
  family?: string;
  /**
   * For a change in where words end. It is meant to refuse words that are run together or split, so it is tried on
   * sentences with white space wherever that is allowed, except inside these tokens.
   */
  words?: SymbolId[];
  /** The edits leave out the actions, which only the user can rewrite. So it is tried, but offered only in words. */
  isByHand?: boolean;
}

export interface Fixer<Read extends Grammar = Grammar> {
  /** The likeliest come first. */
  candidates(problem: Problem<Read>): Iterable<Candidate>;
  /** Advice in words, whether or not a candidate mends the conflict. */
  advice?(problem: Problem<Read>): string[];
  /** What to add to the advice for a conflict that no candidate mends. */
  lastResort?(problem: Problem<Read>): string[];
  inputForm(grammar: Read): InputForm;
  anomalies?: {
    candidates(grammar: Read, contexts: Contexts, anomalies: Anomaly[]): Iterable<Candidate>;
    lastResort(grammar: Read, anomalies: Anomaly[]): string[];
  };
}
