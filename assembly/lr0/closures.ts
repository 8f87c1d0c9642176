import { IndexSet } from "../collections/index-set";
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Grammar } from "../grammar";
import { NONE } from "../protocol";
import { States } from "../states";
import { ItemBuckets, Kernels } from "./kernels";

/**
 * closure(I) = I ∪ { B -> . ω | A -> α . B β in closure(I) }
 *
 * What a state's closure adds to its kernel depends only on its seeds: the nonterminals after the
 * kernel's dots. Large grammars have about ten states for each set of seeds, and nearly all of
 * their transitions are found here, once for each set.
 */
export class Closures {
  emptyRules: Lists = new Lists();

  private grammar: Grammar;
  /** For each symbol, the latest closure that has it, or NONE. */
  private lastSeenIn: Ints;
  private seeds: Interner = new Interner();
  private ruleSet: IndexSet;
  private buckets: ItemBuckets;
  private rules: Ints = new Ints();
  private kernel: Ints = new Ints();

  constructor(
    private states: States,
    private kernels: Kernels,
  ) {
    const grammar = states.grammar;
    this.grammar = grammar;
    this.lastSeenIn = Ints.filled(grammar.symbolCount, NONE);
    this.ruleSet = new IndexSet(grammar.ruleCount);
    this.buckets = new ItemBuckets(grammar);
  }

  intern(seeds: Ints): i32 {
    const closure = this.seeds.intern(seeds);
    if (closure === this.states.closureCount) {
      this.states.seedCount.push(seeds.length);
      this.collectRules(closure, seeds);
      this.addEmptyRules();
      this.addRow();
    }
    return closure;
  }

  private collectRules(closure: i32, seeds: Ints): void {
    const found = this.states.closureNonterminals.values;
    const start = found.length;
    for (let i = 0; i < seeds.length; i++) this.reach(closure, seeds[i]);
    for (let i = start; i < found.length; i++) this.collectRulesOf(closure, found[i]);
    this.states.closureNonterminals.close();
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
    this.states.closureNonterminals.values.push(nonterminal);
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
    const rows = this.states.closureRows;
    for (let i = this.rules.length - 1; i >= 0; i--) {
      const item = grammar.ruleStart[this.rules[i]];
      if (grammar.items[item] >= 0) buckets.add(grammar.items[item], item);
    }
    buckets.finish();

    let firstGoto = rows.values.length;
    for (let i = 0; i < buckets.symbols.length; i++) {
      const symbol = buckets.symbols[i];
      rows.values.push(buckets.takeKernel(symbol, this.kernels, this.kernel));
      if (symbol < grammar.terminalCount) firstGoto++;
    }
    rows.close();
    this.states.firstSharedGoto.push(firstGoto);
  }
}
