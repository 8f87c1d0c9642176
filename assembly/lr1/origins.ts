// Where the look-aheads of a state's items come from. In the terms of lalr/closure-follows.ts:
//
//   a kernel item       has its own;
//   an item A -> . ω    is certain of Inner(c, A), and of FIRST(γ) for each kernel item k = B -> α . X γ
//                       with X in Seeds(c, A). It also has those of each such k whose γ is nullable.
import { IndexSet } from "../collections/index-set";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Lookaheads } from "../lookaheads";
import { NONE } from "../protocol";
import { States } from "../states";
import { EMPTY_SET } from "../token-sets";
import { SetAlgebra } from "./set-algebra";

/** It gathers them for each contribution to an inadequacy, which is a few items of one state. */
export class Origins {
  state: i32 = NONE;
  /** For each contribution: the terminals that it has in every context. */
  certain: Ints = new Ints();
  /** The positions of the kernel items from which it has others, and all that those have in LALR. */
  positions: Lists = new Lists();
  possible: Ints = new Ints();

  private certainSoFar: i32 = EMPTY_SET;
  private possibleSoFar: i32 = EMPTY_SET;
  private positionsSoFar: IndexSet;
  private drained: Ints = new Ints();
  private algebra: SetAlgebra;

  constructor(
    private states: States,
    private lalr: Lookaheads,
  ) {
    this.algebra = new SetAlgebra(lalr.sets);
    this.positionsSoFar = new IndexSet(states.kernelItems.longest);
  }

  begin(state: i32): void {
    this.state = state;
    this.certain.clear();
    this.positions.clear();
    this.possible.clear();
  }

  addCertain(tokens: i32): void {
    this.certainSoFar = this.algebra.union(this.certainSoFar, tokens);
  }

  trace(item: i32): void {
    const grammar = this.states.grammar;
    if (grammar.isKernelItem(item)) {
      this.addKernelItem(this.states.findKernelItem(this.state, item));
      return;
    }
    const rule = grammar.ruleOfItem[item];
    this.lalr.follows.select(this.states.closureOf[this.state]);
    for (let at = grammar.heads.start(rule); at < grammar.heads.end(rule); at++) {
      const head = this.lalr.follows.positionOf(grammar.heads.values[at]);
      if (head !== NONE) this.traceFollow(head);
    }
  }

  endContribution(): void {
    this.certain.push(this.certainSoFar);
    this.possible.push(this.possibleSoFar);
    this.positionsSoFar.drain(this.drained);
    this.positions.values.append(this.drained);
    this.positions.close();
    this.certainSoFar = this.possibleSoFar = EMPTY_SET;
  }

  private traceFollow(head: i32): void {
    const lalr = this.lalr;
    const grammar = this.states.grammar;
    const items = this.states.kernelItems;
    const kernel = this.states.kernelOf[this.state];
    const seeds = lalr.follows.seedsOf(head);
    this.addCertain(lalr.graph.solve(lalr.follows.inner(head)));
    for (let index = items.start(kernel); index < items.end(kernel); index++) {
      const item = items.values[index];
      const symbol = grammar.items[item];
      if (symbol < grammar.terminalCount || !lalr.sets.has(seeds, lalr.follows.positionOf(symbol))) continue;
      this.addCertain(lalr.firstOfRest(item + 1));
      if (lalr.firstSets.restIsNullable[item + 1]) this.addKernelItem(index);
    }
  }

  private addKernelItem(index: i32): void {
    this.positionsSoFar.add(index - this.states.kernelItems.start(this.states.kernelOf[this.state]));
    this.possibleSoFar = this.algebra.union(this.possibleSoFar, this.lalr.ofKernelItem(index));
  }
}
