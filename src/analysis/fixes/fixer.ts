// What a dialect does towards mending a conflict. A build loads none of this.
import type { Conflict } from "../../core/automaton";
import type { Grammar } from "../../grammar/grammar";

/** Offsets in a Source's text, and the byte string that takes their place. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Candidate {
  title: string;
  edits: Edit[];
}

export interface Fixer<Read extends Grammar = Grammar> {
  /** Changes that might remove the conflicts, the likeliest first. */
  candidates(grammar: Read, conflicts: Conflict[]): Iterable<Candidate>;
}
