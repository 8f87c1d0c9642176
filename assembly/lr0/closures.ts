// closure(I) = I ∪ { B -> . ω | A -> α . B β in closure(I) }
//
// What a state's closure adds to its kernel depends only on its seeds: the nonterminals after the
// kernel's dots. Large grammars have about ten states for each set of seeds, and nearly all of
// their transitions are found here, once for each set.
//
// Most long rows are an earlier closure's with a little added: that of an expression, or of a name that
// may be any of hundreds of keywords. Such a base's row is copied, and only the other rules are looked at.
import { IndexSet } from "../collections/index-set";
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Grammar } from "../grammar";
import { NONE } from "../protocol";
import { States } from "../states";
import { ItemBuckets, Kernels } from "./kernels";

export class Closures {
  emptyRules: Lists = new Lists();

  private grammar: Grammar;
  /** For each symbol, the nonterminals that its rules start with. */
  private leftCorners: Lists;
  private seeds: Interner = new Interner();
  private ofNoSeeds: i32 = NONE;
  private ofSoleSeed: Ints;
  /** For each symbol, the latest closure that has it, and the latest whose base has it, or NONE. */
  private lastSeenIn: Ints;
  private lastInBaseOf: Ints;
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
    this.leftCorners = leftCornersOf(grammar);
    this.ofSoleSeed = Ints.filled(grammar.symbolCount, NONE);
    this.lastSeenIn = Ints.filled(grammar.symbolCount, NONE);
    this.lastInBaseOf = Ints.filled(grammar.symbolCount, NONE);
    this.ruleSet = new IndexSet(grammar.ruleCount);
    this.buckets = new ItemBuckets(grammar);
  }

  intern(seeds: Ints): i32 {
    const known = seeds.length === 0 ? this.ofNoSeeds : seeds.length === 1 ? this.ofSoleSeed[seeds[0]] : NONE;
    if (known !== NONE) return known;
    const closure = this.seeds.intern(seeds);
    if (closure < this.states.closureCount) return closure;
    this.states.seedCount.push(seeds.length);
    this.addNonterminals(closure, seeds);
    const base = this.chooseBase(closure);
    this.collectRules(closure, base);
    this.addRow(base);
    if (seeds.length === 0) this.ofNoSeeds = closure;
    if (seeds.length === 1) this.ofSoleSeed[seeds[0]] = closure;
    return closure;
  }

  private addNonterminals(closure: i32, seeds: Ints): void {
    const corners = this.leftCorners;
    const found = this.states.closureNonterminals.values;
    const start = found.length;
    for (let i = 0; i < seeds.length; i++) this.reach(closure, seeds[i]);
    for (let i = start; i < found.length; i++) {
      for (let at = corners.start(found[i]); at < corners.end(found[i]); at++) this.reach(closure, corners.values[at]);
    }
    this.states.closureNonterminals.close();
  }

  private reach(closure: i32, nonterminal: i32): void {
    if (this.lastSeenIn[nonterminal] === closure) return;
    this.lastSeenIn[nonterminal] = closure;
    this.states.closureNonterminals.values.push(nonterminal);
  }

  /** The closure of one of its nonterminals alone that has the longest row, or NONE. */
  private chooseBase(closure: i32): i32 {
    const nonterminals = this.states.closureNonterminals;
    const rows = this.states.closureRows;
    let base = NONE;
    for (let at = nonterminals.start(closure); at < nonterminals.end(closure); at++) {
      const candidate = this.ofSoleSeed[nonterminals.values[at]];
      if (candidate !== NONE && (base === NONE || rows.size(candidate) > rows.size(base))) base = candidate;
    }
    return base;
  }

  /** Adds the closure's empty rules, and puts the other rules that its base lacks into the buckets. */
  private collectRules(closure: i32, base: i32): void {
    const grammar = this.grammar;
    const nonterminals = this.states.closureNonterminals;
    const rules = this.rules;
    if (base !== NONE) {
      for (let at = nonterminals.start(base); at < nonterminals.end(base); at++)
        this.lastInBaseOf[nonterminals.values[at]] = closure;
      this.addRules(this.emptyRules, base);
    }
    for (let at = nonterminals.start(closure); at < nonterminals.end(closure); at++) {
      if (this.lastInBaseOf[nonterminals.values[at]] !== closure)
        this.addRules(grammar.rulesOf, nonterminals.values[at]);
    }
    this.ruleSet.drain(rules);
    for (let i = 0; i < rules.length; i++)
      if (grammar.ruleLength(rules[i]) === 0) this.emptyRules.values.push(rules[i]);
    this.emptyRules.close();
    for (let i = rules.length - 1; i >= 0; i--) {
      const item = grammar.ruleStart[rules[i]];
      if (grammar.items[item] >= 0) this.buckets.add(grammar.items[item], item);
    }
    this.buckets.finish();
  }

  private addRules(rules: Lists, list: i32): void {
    for (let at = rules.start(list), end = rules.end(list); at < end; at++) this.ruleSet.add(rules.values[at]);
  }

  private addRow(base: i32): void {
    const states = this.states;
    const symbolOf = states.kernelSymbol;
    const row = states.closureRows.values;
    const symbols = this.buckets.symbols;
    const start = row.length;
    const baseEnd = base === NONE ? 0 : states.closureRows.end(base);
    let copied = base === NONE ? 0 : states.closureRows.start(base);
    for (let i = 0; i < symbols.length; i++) {
      const symbol = symbols[i];
      if (copied < baseEnd && symbolOf[row[copied]] < symbol) {
        const next = row.firstKeyFrom(copied, baseEnd, symbolOf, symbol);
        row.appendRun(row, copied, next);
        copied = next;
      }
      const shared = copied < baseEnd && symbolOf[row[copied]] === symbol ? row[copied++] : NONE;
      row.push(this.buckets.takeKernel(symbol, shared, this.kernels, this.kernel));
    }
    row.appendRun(row, copied, baseEnd);
    states.closureRows.close();
    states.firstSharedGoto.push(row.firstKeyFrom(start, row.length, symbolOf, this.grammar.terminalCount));
  }
}

function leftCornersOf(grammar: Grammar): Lists {
  const rules = grammar.rulesOf;
  const corners = new Lists();
  const lastCornerOf = Ints.filled(grammar.symbolCount, NONE);
  for (let symbol = 0; symbol < grammar.symbolCount; symbol++) {
    for (let at = rules.start(symbol); at < rules.end(symbol); at++) {
      const first = grammar.items[grammar.ruleStart[rules.values[at]]];
      if (first < grammar.terminalCount || lastCornerOf[first] === symbol) continue;
      lastCornerOf[first] = symbol;
      corners.values.push(first);
    }
    corners.close();
  }
  return corners;
}
