// The numbers that cross between the core and its host. Both compilers build this file.

/** A missing rule, state or symbol. */
export const NONE = -1;

/** Terminal 0 is yacc's end marker. In an AnaGram grammar it stands for "anything else". */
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
}

export enum RuleFlag {
  /** The empty rule of the token that skips disregarded input. */
  SkipNothing = 1,
  /** That token's other rule. */
  SkipSomething = 2,
  /** Reducing the rule does nothing that can be observed, so short cuts may pass over it. */
  Silent = 4,
}

export enum GrammarFlag {
  /** Choose default reductions as yacc does, and not as AnaGram does. */
  Yacc = 1,
  NoDefaultReductions = 2,
  DistinguishLexemes = 4,
  /** Record conflicts that precedence and the like settle, too. */
  RecordResolved = 8,
  /** Find the terminals that every state accepts, even where the tables do not need them. */
  AllLookaheads = 16,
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

/** A conflict record: state, terminal, rule, the earlier rule that beat it or NONE, Resolution. */
export const CONFLICT_FIELDS = 5;

/** Lengths of input are capped here, since the shortest sentence can be exponentially long. */
export const LONGEST_YIELD = 1 << 28;

/** The arrays that the host may ask for, grouped by their owner. */
export enum Field {
  // Grammar
  Items,
  RuleLhs,
  AlternateLhs,
  RulePrecedence,
  RuleFlags,
  SymbolPrecedence,
  SymbolFlags,
  KeywordInitial,
  Nullable,
  Productive,
  // TokenSets
  StoredSets,
  // States
  KernelItems,
  KernelSymbol,
  KernelState,
  ClosureNonterminals,
  ClosureRows,
  LastClosureOf,
  KernelOf,
  ClosureOf,
  StatesOfClosure,
  Transitions,
  Reductions,
  // Actions
  MainRule,
  StateFlags,
  Overrides,
  Accepted,
  Conflicts,
  LostShifts,
  // Routes
  YieldLength,
  YieldRule,
  Distance,
  Previous,
  // PackedTables
  KeptStates,
  Check,
  Entry,
  ActionBase,
  TemplateBase,
  GotoBase,
  DefaultAction,
  DefaultGoto,
}

/** The size of the scratch input. A digest depends on it, so it must never change. */
export const SCRATCH_BYTES = 16384;
