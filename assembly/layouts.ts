// The records that cross between the core and its host. Both compilers build this file: the core
// fills in its own arrays for the type parameters, and the host fills in JavaScript's.
//
// Each field is four bytes of the core's memory, in the order written here, and that is how the host
// finds it. So a new array is declared here and filled where it is worked out, and that is all.

/**
 * Symbols below the count of terminals are terminals, and rule 0 is the start rule. The host writes
 * this record, and reads all the others.
 */
export class GrammarArrays<Ints> {
  /** Each rule's symbols, then ~rule. An LR(0) item is an index into this, and advancing its dot adds one. */
  items!: Ints;
  ruleLhs!: Ints;
  /** Pairs of a rule and a further left side, for semantically determined productions. */
  alternateLhs!: Ints;
  /** Zero for none; higher binds tighter. */
  rulePrecedence!: Ints;
  ruleFlags!: Ints;
  symbolPrecedence!: Ints;
  symbolFlags!: Ints;
  /** For a keyword, the terminal of its first character; otherwise NONE. */
  keywordInitial!: Ints;
  /** For a keyword, the longest other keyword that it starts with, or NONE. It is empty if there are no keywords. */
  keywordPrefix!: Ints;
}

/** For each symbol, 1 or 0. */
export class SymbolFacts<Ints> {
  nullable!: Ints;
  /** Whether it derives any string of terminals. */
  productive!: Ints;
  /** Whether some state has a goto on it. */
  predicted!: Ints;
}

/**
 * The states and their transitions, before conflicts are settled.
 *
 * All items of a kernel have just passed the same symbol, so a kernel's number describes a whole
 * transition: its label and its target. A state's transitions are its closure's row, which it shares
 * with other states, and a few of its own. Where both have a symbol, the state's own one holds.
 *
 * Once states are split, as in IELR, several kernels can have the same items, and several closures
 * the same nonterminals.
 */
export class Structure<Ints, Lists> {
  /** Ascending. */
  kernelItems!: Lists;
  /** NONE for the start state's kernel. */
  kernelSymbol!: Ints;
  /** NONE for a transition that every state replaces with its own. */
  kernelState!: Ints;
  /** Each closure's seeds, which are the nonterminals after its states' kernel dots, and then those that they predict. */
  closureNonterminals!: Lists;
  /** Each closure's transitions, as kernels ascending by symbol: first the shifts, then the gotos. */
  closureRows!: Lists;
  statesOfClosure!: Lists;
  kernelOf!: Ints;
  closureOf!: Ints;
  /** Each state's own transitions, as kernels ascending by symbol. */
  transitions!: Lists;
  /** Each state's completed rules, in the order in which they win conflicts with each other. */
  reductions!: Lists;
}

/**
 * What each state does. Its action on a terminal is the first of:
 *   1. its override for the terminal, unless that is Override.Main;
 *   2. its shift, if it has no override for the terminal;
 *   3. its main reduction, unless the state is Guarded and does not accept the terminal;
 *   4. an error.
 */
export class Decisions<Ints, Lists> {
  mainRule!: Ints;
  /** StateFlag bits. */
  flags!: Ints;
  /** For each state, pairs of a terminal and a rule or an Override, ascending by terminal. */
  overrides!: Lists;
  /**
   * The stored set of terminals on which each state has an action of its own, with the keywords that it
   * must find in order to refuse them. Only a grammar with AllLookaheads has these.
   */
  accepted!: Ints;
}

/** An element for each conflict, in the order of the states. */
export class Conflicts<Ints> {
  state!: Ints;
  token!: Ints;
  rule!: Ints;
  /** The rule that is reduced in its place, or NONE if the rival is a shift. */
  winner!: Ints;
  resolution!: Ints;
}

/** What is left once conflicts are settled. */
export class Reach<Ints> {
  /** For each state, 1 if some input reaches it, or if the policy is KeepUnreachableStates; otherwise 0. */
  isReachable!: Ints;
  /** The rules, ascending, that some state completes, but that no reachable one reduces on a look-ahead of their own. */
  unreducedRules!: Ints;
}

/** The shortest input that reaches each state. */
export class Routes<Ints> {
  /** For each symbol, the length of its shortest sentence and the rule that starts deriving it. */
  yieldLength!: Ints;
  yieldRule!: Ints;
  /** For each state, the length of its route, or NONE, and the state before it on that route. */
  distance!: Ints;
  previous!: Ints;
}

/**
 * One number says what the parser does next. Zero is no entry: take the state's default. A code from 1
 * to below `firstFolded` shifts, or goes to, that state; nothing leads back to state 0.
 */
export class Codes<Int> {
  /** Plus a rule: shift, or go, into a folded state, which reduces that rule without reading input. */
  firstFolded!: Int;
  /** Consume the input and stay in this state. Only the matrix has this. */
  stay!: Int;
  error!: Int;
  /** Plus a rule: reduce it. Rule 0 accepts. */
  firstReduce!: Int;
  /** Plus a nonterminal: reduce the top of the stack to it. Only the matrix has this. */
  firstRename!: Int;
}

/**
 * The packed tables, which are read in the same way under every policy. A probe of a base for a column
 * hits if check[base + column] is the column, and gives entry[base + column]. It needs no bounds test.
 *
 *   action(state, terminal)  = probe(actionBase[state]), else probe(templateBase[state]);
 *                              defaultAction[state] if both miss, or if the first hit gives zero
 *   goto(state, nonterminal) = probe(gotoBase[state]), else defaultGoto[nonterminal]
 *
 * Nonterminals' columns count from zero. A Guarded state takes its default only on terminals that it
 * accepts; those sets are tables of their own, since many states share each. Any other state reads a
 * token if and only if its actionBase is not zero.
 *
 * Short cuts are further columns, whose gotos lead past Silent unit rules. A parser may take `columnOf` a nonterminal
 * in place of its own. If how far that leads depends on the look-ahead, it is a row of choices instead:
 *
 *   0          1 if a token may be read before choosing, since every goto on the nonterminal would read one at once
 *   1          the column for when the look-ahead is unknown
 *   2 + class  the column for a look-ahead of that class
 */
export class PackedArrays<Ints> {
  /** The automaton's number for each state of the tables. Without folding, they are the same. */
  keptStates!: Ints;
  actionBase!: Ints;
  templateBase!: Ints;
  gotoBase!: Ints;
  /** A reduction or the error. */
  defaultAction!: Ints;
  defaultGoto!: Ints;
  check!: Ints;
  entry!: Ints;
  /** A column; or the number of columns, plus where a row starts in `choices`. It is empty if there are no short cuts. */
  columnOf!: Ints;
  choices!: Ints;
  /** For each terminal. */
  classOf!: Ints;
  /** For each rule, the column of its left side, and its length. */
  ruleColumn!: Ints;
  ruleLength!: Ints;
  /** For each code of a state, folded or not, the symbol on which it is entered. */
  stateSymbol!: Ints;
}
