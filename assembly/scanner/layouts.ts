// The records that cross between the scanner's passes and the host, laid out as ../layouts.ts describes.

/**
 * A nondeterministic automaton over classes of characters, with any number of starts. A pattern is one way of matching
 * a token, and of two patterns that match the same text the lower number is the better. Node n, below the count of
 * patterns, is where pattern n has matched.
 */
export class NfaArrays<Ints> {
  /** An element for each edge. Its label is a set of classes, or NONE if the edge reads nothing. */
  edgeSource!: Ints;
  edgeLabel!: Ints;
  edgeTarget!: Ints;
  /** Each label's classes, as the two halves of a Lists. */
  labelStarts!: Ints;
  labelClasses!: Ints;
  /** Each start's nodes, in the same form. */
  entryStarts!: Ints;
  entryNodes!: Ints;
}

/** A deterministic automaton. */
export class DfaArrays<Ints, Lists> {
  /** Each start's state. */
  starts!: Ints;
  /** The state after a state and a class is at state * classCount + class, and NONE if no pattern can go on. */
  next!: Ints;
  /** For each state, the patterns that have matched, best first. */
  matches!: Lists;
  /** Empty, unless the automaton grew past a limit. Then these are the nodes of its last state, and the rest is void. */
  overgrown!: Ints;
}
