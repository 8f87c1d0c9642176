// The look-aheads of an LR(1) state's items, given those of its kernel. They are the equations of
// lalr/closure-follows.ts, for one LA in place of the union of all.
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Lookaheads } from "../lookaheads";
import { NONE } from "../protocol";
import { States } from "../states";
import { EMPTY_SET } from "../token-sets";
import { SetAlgebra } from "./set-algebra";

/**
 * An LR(1) kernel is a list of `kernels`: the LR(0) kernel that has its items, which is its core, and then
 * a stored set of look-aheads for each item.
 */
export class Propagator {
  private kernel: i32 = NONE;
  private state: i32 = NONE;
  /** Follow for each of the closure's nonterminals, or NONE, and Outer for its seeds. Both are empty until needed. */
  private followAt: Ints = new Ints();
  private outerAt: Ints = new Ints();
  private seeds: Ints = new Ints();
  private algebra: SetAlgebra;

  constructor(
    private cores: States,
    private lalr: Lookaheads,
    private kernels: Lists,
  ) {
    this.algebra = new SetAlgebra(lalr.sets);
  }

  /** Makes the other methods answer for this LR(1) kernel's state. */
  enter(kernel: i32): void {
    if (kernel === this.kernel) return;
    this.kernel = kernel;
    this.state = this.cores.kernelState[this.kernels.values[this.kernels.start(kernel)]];
    this.followAt.clear();
  }

  lookaheadOf(item: i32): i32 {
    const cores = this.cores;
    const grammar = cores.grammar;
    if (grammar.isKernelItem(item)) return this.ofKernelItem(cores.findKernelItem(this.state, item));
    this.lalr.follows.select(cores.closureOf[this.state]);
    const rule = grammar.ruleOfItem[item];
    let set = EMPTY_SET;
    for (let at = grammar.heads.start(rule); at < grammar.heads.end(rule); at++) {
      const head = this.lalr.follows.positionOf(grammar.heads.values[at]);
      if (head !== NONE) set = this.algebra.union(set, this.follow(head));
    }
    return set;
  }

  /** Follow of the nonterminal at a position in the closure. */
  follow(position: i32): i32 {
    const lalr = this.lalr;
    lalr.follows.select(this.cores.closureOf[this.state]);
    if (this.followAt.length === 0) this.findOuterSets();
    if (this.followAt[position] === NONE) {
      let set = lalr.graph.solve(lalr.follows.inner(position));
      lalr.sets.list(lalr.follows.seedsOf(position), this.seeds);
      for (let i = 0; i < this.seeds.length; i++) set = this.algebra.union(set, this.outerAt[this.seeds[i]]);
      this.followAt[position] = set;
    }
    return this.followAt[position];
  }

  private findOuterSets(): void {
    const cores = this.cores;
    const lalr = this.lalr;
    const closure = cores.closureOf[this.state];
    const core = cores.kernelOf[this.state];
    this.followAt.fill(cores.closureNonterminals.size(closure), NONE);
    this.outerAt.fill(cores.seedCount[closure], EMPTY_SET);
    for (let index = cores.kernelItems.start(core); index < cores.kernelItems.end(core); index++) {
      const item = cores.kernelItems.values[index];
      if (cores.grammar.items[item] < cores.grammar.terminalCount) continue;
      const seed = lalr.follows.positionOf(cores.grammar.items[item]);
      const after = lalr.firstSets.restIsNullable[item + 1] ? this.ofKernelItem(index) : EMPTY_SET;
      this.outerAt[seed] = this.algebra.union(
        this.outerAt[seed],
        this.algebra.union(lalr.firstOfRest(item + 1), after),
      );
    }
  }

  /** `index` is the item's in the cores' `kernelItems.values`. */
  private ofKernelItem(index: i32): i32 {
    const position = index - this.cores.kernelItems.start(this.cores.kernelOf[this.state]);
    return this.kernels.values[this.kernels.start(this.kernel) + 1 + position];
  }
}
