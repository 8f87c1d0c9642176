// The parse tables. assembly/tables/ explains the layouts.

/** Where each kind of action begins among the codes. See assembly/tables/codes.ts. */
export interface Codes {
  firstFolded: number;
  stay: number;
  error: number;
  firstReduce: number;
  firstRename: number;
}

/** The form of tables that an engine reads. */
export interface Packing {
  /** States that can only reduce one rule become part of the actions that lead to them. */
  fold: boolean;
  /** If the matrix of states and symbols has at most this many entries, it is made too. */
  denseLimit?: number;
}

export interface PackedTables {
  codes: Codes;
  /** The automaton's number for each state of the tables. Without folding, they are the same. */
  keptStates: Int32Array;
  actionBase: Int32Array;
  templateBase: Int32Array;
  gotoBase: Int32Array;
  defaultAction: Int32Array;
  defaultGoto: Int32Array;
  check: Int32Array;
  entry: Int32Array;
  /** A row for each state and a column for each symbol, for a small automaton. */
  dense?: Int32Array;
}
