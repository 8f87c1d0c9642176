// What passes between the analysis that all grammars get, its caller, and the dialect.

import type { Settings } from "../config/settings";
import type { Automaton, Conflict } from "../core/automaton";
import type { ConflictCounts, Diagnostic } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import type { Grammar, RuleId, StateId, SymbolId } from "../grammar/grammar";
import type { SourceFile } from "../text/source";
import type { Contexts } from "./contexts";
import type { Culprit } from "./culprits";
import type { Example } from "./examples";

export interface AnalysisOptions {
  checks: DialectChecks;
  settings: Settings;
  file: SourceFile;
  /**
   * How much is said of conflicts: their number, an example of each, or also the cause and checked fixes. The search
   * is no part of a build, so it is the caller who goes on to run search/investigation.ts on what is listed.
   */
  depth: "count" | "examples" | "search";
  /** Whether the conflicts that precedence and the like settle are listed too. */
  listsResolved: boolean;
  /** Reads an edited text of the grammar as the original was read. Returns nothing if it has errors. */
  reread(text: string): Grammar | undefined;
}

export interface Built<Read extends Grammar = Grammar> {
  grammar: Read;
  automaton: Automaton;
  /** The conflicts that nothing in the grammar settles. */
  unresolved: Conflict[];
  counts: ConflictCounts;
}

/** On `stack` the parser sees the keyword `token`, reduces `rule`, and fails. It could have read `instead`. */
export interface Anomaly {
  stack: StateId[];
  rule: RuleId;
  token: SymbolId;
  instead: SymbolId[];
}

/** A diagnostic with a `conflict`, and what lies behind its text. */
export interface Listed {
  diagnostic: Diagnostic;
  example: Example;
  /** After a search, the complete input of each reading that has one. */
  inputs?: (Example | undefined)[];
  /** The conflicts that it stands for, unless they are resolved, and the one that it shows. */
  open?: { conflicts: Conflict[]; shown: Conflict };
  anomalies?: Anomaly[];
  /** Set if it also stands for the other conflicts that one rule causes. */
  culprit?: Culprit;
}

/** For a dialect whose keywords are looked for only in some states. Its anomalies are listed among the conflicts. */
export interface KeywordChecks<Read extends Grammar = Grammar> {
  /** Whether the reader wraps terminals in nonterminals. The core then misses some dead rules: see dead-rules.ts. */
  wrapsTokens(grammar: Read): boolean;
  findAnomalies(built: Built<Read>, depth: AnalysisOptions["depth"], reporter: Reporter): Anomaly[];
  listAnomalies(
    contexts: Contexts,
    anomalies: Anomaly[],
    limit: number,
    reporter: Reporter,
  ): { listed: Listed[]; leftOut: number };
}

export interface DialectChecks<Read extends Grammar = Grammar> {
  /** Whether it is an error, and not a warning, that the goal derives no sentence. */
  needsSentence: boolean;
  /** The unresolved conflicts that the grammar does not declare. Without this, it can declare none. */
  unexpectedConflicts?(built: Built<Read>, reporter: Reporter): Conflict[];
  lint(built: Built<Read>, reporter: Reporter): void;
  keywords?: KeywordChecks<Read>;
}
