// What the page is given. It is JSON, with each Int32Array as base64.

import type { Listed } from "../analysis/contract";
import type { Analysis } from "../analysis/summary";
import type { ParameterReport } from "../config/report";
import type { Routes } from "../core/automaton";
import type { Referent, Style } from "../dialects/editor";
import type { SymbolFacts, Wording } from "../dialects/tools";
import type { Machine } from "../trace/machine";

export interface PageData {
  /** The grammar's name in diagnostics, and without its folder. */
  file: string;
  name: string;
  source: MarkedSource;
  analysis: Analysis;
  /** For each diagnostic that is a conflict, by its index. */
  examples: Record<number, Pick<Listed, "example" | "inputs">>;
  machine: Machine;
  routes: Omit<Routes, "distance">;
  /** These run parallel to the machine's symbols. */
  symbols: (SymbolFacts & { line: number })[];
  otherNames: OtherName[];
  /** CONFLICT_FIELDS for each conflict, settled or not: its state, its token, and a rule that could be reduced. */
  conflicts: Int32Array;
  unreachableStates: number[];
  settings: ParameterReport[];
  wording: Wording;
}

export const CONFLICT_FIELDS = 3;

/** A set that only makes up others, a second name for a symbol, or a name whose rules only the scanner sees. */
export interface OtherName extends Referent {
  name: string;
  /** These are lines of the source. */
  definedAt: { first: number; last: number }[];
  usedAt: number[];
}

export interface MarkedSource {
  text: string;
  styles: Style[];
  /** MARK_FIELDS for each mark: its start and end in `text`, its index in `styles`, and where it leads. */
  marks: Int32Array;
}

export const MARK_FIELDS = 4;

/** A mark leads to a line's number, or to one of these. */
export enum MarkTarget {
  Nowhere = 0,
  /** It is the definition, so it leads to the token's own page. */
  Token = -1,
}

export interface EncodedIntegers {
  int32: string;
}
