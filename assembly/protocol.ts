// The numbers that cross between the core and its host. Both compilers build this file.

/** A missing rule, state or symbol. */
export const NONE = -1;

/** Terminal 0 is the end marker if the start rule ends with it, and otherwise stands for "anything else". */
export const END = 0;

export enum SymbolFlag {
  Left = 1,
  Right = 2,
  Nonassoc = 4,
  Sticky = 8,
  /** A terminal that a disregard statement names. */
  Disregarded = 16,
  Subgrammar = 32,
  /** The error token. */
  Error = 64,
  /** The parser must be able to tell where this nonterminal has no goto. */
  ExactGoto = 128,
  /** A terminal that a state finds in the input only if it looks for it. */
  Keyword = 256,
}

export enum RuleFlag {
  /** The empty rule of the token that skips disregarded input. */
  SkipNothing = 1,
  /** That token's other rule. */
  SkipSomething = 2,
  /** Reducing the rule does nothing that can be observed, so short cuts may pass over it. */
  Silent = 4,
  /** The unit rule for one class of a set of characters. */
  SetMember = 8,
  /** A token followed by disregarded input. */
  Wrapper = 16,
  /** Any rule of the token that skips disregarded input, or of the repetition and the choice within it. */
  Skipping = 32,
  /** Reducing it accepts, as reducing rule 0 does, so no policy makes it wait for a look-ahead. */
  Accepts = 64,
}

export enum GrammarFlag {
  /** States that no input reaches once conflicts are settled are still counted and listed, with their conflicts. */
  KeepUnreachableStates = 1,
  DistinguishLexemes = 4,
  /** Record conflicts that precedence and the like settle, too. */
  RecordResolved = 8,
  /** Find the terminals that every state accepts, even where the tables do not need them. */
  AllLookaheads = 16,
  /** The parser is GLR: at a conflict that precedence does not settle, it takes every action. */
  Generalized = 32,
}

/** Where a state may reduce without testing that the look-ahead allows it. */
export enum DefaultReductions {
  /** Everywhere, by the rule that has the most look-aheads, unless the state can shift the error token. */
  Most = 0,
  /** Only in states that can do nothing else. */
  Consistent = 1,
  /** Only to accept. */
  Accepting = 2,
  /** As AtEnd, and also in a state with one reduction, unless that is of an empty rule. */
  SoleRule = 3,
  /** As Consistent, and also by a rule that END may follow, since END then stands for any other input. */
  AtEnd = 4,
}

/** Which LR(1) states with the same items are one state. */
export enum StateMerging {
  Lalr = 0,
  /** All but those whose merging would change what the parser does. */
  Ielr = 1,
  Canonical = 2,
}

export enum StateFlag {
  /** The action depends on the look-ahead. */
  ReadsInput = 1,
  /** The main reduction is taken only on terminals that the state accepts. */
  Guarded = 2,
}

/** What an override does, when it is not a rule to reduce. */
export enum Override {
  Main = -1,
  Error = -2,
}

export enum Resolution {
  UnresolvedShift = 0,
  UnresolvedReduce = 1,
  PrecedenceShift = 2,
  PrecedenceReduce = 3,
  PrecedenceError = 4,
  StickyShift = 5,
  DisregardShift = 6,
  DisregardReduce = 7,
}

export enum ReportFormat {
  Listing = 0,
  Graph = 1,
  Xml = 2,
  Page = 3,
}

/** What a report shows besides each state's kernel and actions. */
export enum ReportItem {
  Itemsets = 1,
  Lookaheads = 2,
  Solved = 4,
}

/** The pieces of a rule's notation, which a report is given after the symbols' labels. */
export enum Phrase {
  Arrow = 0,
  Separator = 1,
  Empty = 2,
  Dot = 3,
  Comma = 4,
  Default = 5,
}

/** The part of a report that comes before state 0. */
export const HEADING = -1;

/** Lengths of input are capped here, since the shortest sentence can be exponentially long. */
export const LONGEST_YIELD = 1 << 28;

/**
 * A stored set of terminals lists only its 128-bit blocks that have members, ascending, in this many
 * integers each: the block's index, then its bits, lowest first.
 */
export const STORED_BLOCK = 5;

/** The size of the scratch input. A digest depends on it, so it must never change. */
export const SCRATCH_BYTES = 16384;
