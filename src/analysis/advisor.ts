// What a dialect adds to the analysis that all grammars get.
import type { Automaton, Conflict } from "../core/automaton";
import type { ConflictCounts } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import type { Grammar } from "../grammar/grammar";
import type { Contexts } from "./contexts";

export interface Built<Read extends Grammar = Grammar> {
  grammar: Read;
  automaton: Automaton;
  /** The conflicts that nothing in the grammar settles. */
  unresolved: Conflict[];
  counts: ConflictCounts;
}

/** Something that is listed among the conflicts and under their limit, so it is explained only on demand. */
export type Trouble = (contexts: Contexts, reporter: Reporter) => void;

/** What a dialect has besides conflicts. */
export interface ConflictAdvice<Read extends Grammar = Grammar> {
  troubles?(built: Built<Read>): Trouble[];
}

export interface Advisor<Read extends Grammar = Grammar> {
  /** Whether it is an error, and not a warning, that the goal derives no sentence. */
  needsSentence: boolean;
  /** The unresolved conflicts that the grammar does not declare. Without this, it can declare none. */
  unexpectedConflicts?(built: Built<Read>, reporter: Reporter): Conflict[];
  lint(built: Built<Read>, reporter: Reporter): void;
  advice?: ConflictAdvice<Read>;
}
