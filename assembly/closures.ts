import { IndexSet } from "./collections/index-set";
import { Interner } from "./collections/interner";
import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Grammar } from "./grammar";
import { ItemBuckets, Kernels } from "./kernels";
import { NONE } from "./protocol";

/**
 * What a state's closure adds to its kernel depends only on its seeds: the nonterminals after the
 * kernel's dots. Large grammars have about ten states for each set of seeds, and nearly all of
 * their transitions are found here, once for each set.
 */
export class Closures {
  nonterminals: Lists = new Lists();
  emptyRules: Lists = new Lists();
  /** Transitions as kernels, ascending by symbol: first the shifts, then the gotos. */
  rows: Lists = new Lists();
  /** Where each row's gotos begin in `rows.values`. */
  firstGoto: Ints = new Ints();
  /** For each symbol, the latest closure that has it, or NONE. */
  lastSeenIn: Ints;

  private seeds: Interner = new Interner();
  private ruleSet: IndexSet;
  private buckets: ItemBuckets;
  private rules: Ints = new Ints();
  private kernel: Ints = new Ints();

  constructor(
    private grammar: Grammar,
    private kernels: Kernels,
  ) {
    this.lastSeenIn = Ints.filled(grammar.symbolCount, NONE);
    this.ruleSet = new IndexSet(grammar.ruleCount);
    this.buckets = new ItemBuckets(grammar);
  }

  @inline
  get count(): i32 {
    return this.rows.count;
  }

  intern(seeds: Ints): i32 {
    const closure = this.seeds.intern(seeds);
    if (closure === this.count) {
      this.collectRules(closure, seeds);
      this.addEmptyRules();
      this.addRow();
    }
    return closure;
  }

  /** The index in `rows.values` of a closure's transition on `symbol`, or NONE. */
  find(closure: i32, symbol: i32): i32 {
    return this.rows.values.findKey(this.rows.start(closure), this.rows.end(closure), this.kernels.symbol, symbol);
  }

  private collectRules(closure: i32, seeds: Ints): void {
    const found = this.nonterminals.values;
    const start = found.length;
    for (let i = 0; i < seeds.length; i++) this.reach(closure, seeds[i]);
    for (let i = start; i < found.length; i++) this.collectRulesOf(closure, found[i]);
    this.nonterminals.close();
    this.ruleSet.drain(this.rules);
  }

  private collectRulesOf(closure: i32, nonterminal: i32): void {
    const grammar = this.grammar;
    for (let at = grammar.rulesOf.start(nonterminal), end = grammar.rulesOf.end(nonterminal); at < end; at++) {
      const rule = grammar.rulesOf.values[at];
      const first = grammar.items[grammar.ruleStart[rule]];
      this.ruleSet.add(rule);
      if (first >= grammar.terminalCount) this.reach(closure, first);
    }
  }

  private reach(closure: i32, nonterminal: i32): void {
    if (this.lastSeenIn[nonterminal] === closure) return;
    this.lastSeenIn[nonterminal] = closure;
    this.nonterminals.values.push(nonterminal);
  }

  private addEmptyRules(): void {
    for (let i = 0; i < this.rules.length; i++) {
      if (this.grammar.ruleLength(this.rules[i]) === 0) this.emptyRules.values.push(this.rules[i]);
    }
    this.emptyRules.close();
  }

  private addRow(): void {
    const grammar = this.grammar;
    const buckets = this.buckets;
    for (let i = this.rules.length - 1; i >= 0; i--) {
      const item = grammar.ruleStart[this.rules[i]];
      if (grammar.items[item] >= 0) buckets.add(grammar.items[item], item);
    }
    buckets.finish();

    let firstGoto = this.rows.values.length;
    for (let i = 0; i < buckets.symbols.length; i++) {
      const symbol = buckets.symbols[i];
      this.rows.values.push(buckets.takeKernel(symbol, this.kernels, this.kernel));
      if (symbol < grammar.terminalCount) firstGoto++;
    }
    this.rows.close();
    this.firstGoto.push(firstGoto);
  }
}

/**
 * Hands out each closure's transitions once, to the first state that does not block them. A walk
 * over the automaton then costs the closures' rows, and not a row for every state.
 */
export class UnclaimedTransitions {
  /** What is left of each closure's row is the run [start, end) of `leftover`. */
  private start: Ints = new Ints();
  private end: Ints = new Ints();
  private leftover: Ints = new Ints();
  private blockedFor: Ints;

  constructor(
    grammar: Grammar,
    private kernels: Kernels,
    private closures: Closures,
  ) {
    this.blockedFor = Ints.filled(grammar.symbolCount, NONE);
  }

  /** Notes that `state` does not take its closure's transition on `symbol`. */
  @inline
  block(state: i32, symbol: i32): void {
    this.blockedFor[symbol] = state;
  }

  /** Appends to `claimed` the transitions that `state` is the first to take. */
  claim(state: i32, closure: i32, claimed: Ints): void {
    while (this.start.length <= closure) {
      this.start.push(NONE);
      this.end.push(NONE);
    }
    const leftover = this.leftover;
    if (this.start[closure] === NONE) {
      const rows = this.closures.rows;
      this.start[closure] = leftover.length;
      for (let at = rows.start(closure), end = rows.end(closure); at < end; at++) {
        const kernel = rows.values[at];
        (this.isBlocked(state, kernel) ? leftover : claimed).push(kernel);
      }
      this.end[closure] = leftover.length;
      return;
    }
    let kept = this.start[closure];
    for (let at = kept; at < this.end[closure]; at++) {
      if (this.isBlocked(state, leftover[at])) leftover[kept++] = leftover[at];
      else claimed.push(leftover[at]);
    }
    this.end[closure] = kept;
  }

  @inline
  private isBlocked(state: i32, kernel: i32): bool {
    return this.blockedFor[this.kernels.symbol[kernel]] === state;
  }
}
