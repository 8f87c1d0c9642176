// The parse tables. Codes and PackedArrays in assembly/layouts.ts say how an engine reads them.
import type * as layouts from "../../assembly/layouts";

export type Codes = layouts.Codes<number>;

/** The form of tables that an engine reads. */
export interface Packing {
  /** States that can only reduce one rule become part of the actions that lead to them. */
  fold: boolean;
  /** If the matrix of symbols and states has at most this many entries, it is made too. */
  denseLimit?: number;
}

export interface PackedTables extends layouts.PackedArrays<Int32Array> {
  codes: Codes;
  /** For a small automaton: a row for each symbol, with a column for each kept state. */
  dense?: Int32Array;
}
