import type { Position } from "../text/source";

export interface Location {
  file: string;
  /** The end is exclusive. */
  range: { start: Position; end: Position };
  /** The source line and, under it, a caret line. */
  excerpt: string;
}

export interface Note {
  message: string;
  location?: Location;
}

/** One way to go on from a conflict. */
export interface Reading {
  action: "shift" | "reduce";
  /** The rule, with a dot where the parser stands. */
  rule: string;
  location: Location;
  /** The example's symbols, bracketed as this reading groups them. */
  derivation: string;
  taken: boolean;
}

export interface ConflictDetail {
  /** Every state and look-ahead that has this cause. */
  states: number[];
  tokens: string[];
  /** The shortest input that leads to the conflict, a dot, and a look-ahead. */
  example: string;
  readings: Reading[];
  remedies: string[];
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
