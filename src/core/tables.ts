// The parse tables. Codes and PackedArrays in assembly/layouts.ts say how an engine reads them.
import type * as layouts from "../../assembly/layouts";

export type Codes = layouts.Codes<number>;

/** The form of tables that an engine reads. */
export interface Packing {
  /** States that can only reduce one rule become part of the actions that lead to them. */
  fold: boolean;
  /** If these RuleFlags are given, gotos get short cuts past the unit rules that are Silent in them. */
  shortCutFlags?: Int32Array;
  /** Whether the look-ahead is the same in every state, so that short cuts may pass states that read one. */
  keepsLookAhead?: boolean;
  /** If the matrix of symbols and states can be overlaid into this many entries, it is made too. */
  denseLimit?: number;
  /** The matrix need not serve a state that does not accept a terminal from this one on. */
  firstKeyword?: number;
}

export interface PackedTables extends layouts.PackedArrays<Int32Array> {
  codes: Codes;
  /** For a small automaton: the action or goto on a symbol is at `rowStart[symbol] + state` in `entries`. */
  dense?: { rowStart: Int32Array; entries: Int32Array };
}
