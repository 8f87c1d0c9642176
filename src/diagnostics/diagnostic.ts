import type { Position } from "../text/source";

/** The end is exclusive. */
interface Range {
  start: Position;
  end: Position;
}

export interface Location {
  file: string;
  range: Range;
  /** The source line and, under it, a caret line. */
  excerpt: string;
}

export interface Note {
  message: string;
  location?: Location;
}

/** A symbol, the dot, or "..." for what is left out. A nonterminal has `children` if it matters how it is derived. */
export interface DerivationNode {
  label: string;
  children?: DerivationNode[];
}

/** One way to go on from a conflict. */
export interface Reading {
  action: "shift" | "reduce";
  /** The rule, with a dot where the parser stands. */
  rule: string;
  location: Location;
  /** The example's symbols, bracketed as this reading groups them. */
  derivation: string;
  /** The same as trees, of which there is usually one. A reading that a program has made or stored may lack them. */
  trees?: DerivationNode[];
  taken: boolean;
  /** A complete input that is read this way, with a dot at the conflict. Only a search finds one. */
  input?: string;
}

export type Cause = "ambiguity" | "look-ahead" | "merged-states" | "mid-rule-action" | "unknown";

/** A change to the grammar's file that has been tried. Its edits do not overlap, and all refer to the unchanged text. */
export interface Fix {
  title: string;
  edits: { range: Range; text: string }[];
  /** The lines that change, each after "-" or "+", under headings such as "@@ line 3". */
  diff: string;
  /** The place of another conflict, if the fix was found for that one and settles this one too. */
  foundFor?: Range;
}

export interface ConflictDetail {
  /** Every state and look-ahead in which the same rules contend. */
  states: number[];
  tokens: string[];
  /** The shortest input that leads to the conflict, a dot, and a look-ahead. */
  example: string;
  readings: Reading[];
  /** The titles of the fixes, and then any advice that is only words. Empty without a search. */
  remedies: string[];
  /** These two are there only after a search. */
  cause?: Cause;
  fixes?: Fix[];
}

/** Counted as bison counts them: once for each state and terminal, and each rule that loses to another. */
export interface ConflictCounts {
  shiftReduce: number;
  reduceReduce: number;
}

export interface Diagnostic extends Location {
  severity: "error" | "warning" | "note";
  /** Stable across releases, unlike the message. */
  code: string;
  message: string;
  notes: Note[];
  conflict?: ConflictDetail;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** A diagnostic about a whole file. */
export function fileError(file: string, code: string, message: string): Diagnostic {
  const start = { line: 1, column: 1 };
  return { severity: "error", code, message, file, range: { start, end: start }, excerpt: "", notes: [] };
}
