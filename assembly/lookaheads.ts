import { Ints } from "./collections/ints";
import { ClosureFollows } from "./lalr/closure-follows";
import { FirstSets } from "./lalr/first-sets";
import { SetGraph } from "./lalr/set-graph";
import { NONE } from "./protocol";
import { States } from "./states";
import { EMPTY_SET, TokenSets } from "./token-sets";

/** The sets that lalr/relations.ts defines. Its answers are stored sets, and each is solved when it is first asked for. */
export class Lookaheads {
  graph: SetGraph;
  firstSets: FirstSets;
  follows: ClosureFollows;
  /** The node of each entry in `states.kernelItems.values`. Neighbours that must have the same set share one. */
  itemNodes: Ints;
  /** The node of each entry in `states.reductions.values`. */
  reductionNodes: Ints;

  constructor(
    states: States,
    public sets: TokenSets,
  ) {
    const graph = new SetGraph(sets, states.grammar.terminalCount);
    graph.reserve(states.grammar.items.length + states.kernelItems.values.length);
    const firstSets = new FirstSets(states.grammar, graph, sets);
    this.graph = graph;
    this.firstSets = firstSets;
    this.follows = new ClosureFollows(states, graph, sets, firstSets);
    this.itemNodes = Ints.unwritten(states.kernelItems.values.length);
    this.reductionNodes = Ints.unwritten(states.reductions.values.length);
  }

  first(symbol: i32): i32 {
    return this.graph.solve(symbol);
  }

  /** FIRST of a rule from an item on. */
  firstOfRest(item: i32): i32 {
    const node = this.firstSets.restNode[item];
    return node === NONE ? EMPTY_SET : this.graph.solve(node);
  }

  ofKernelItem(index: i32): i32 {
    return this.graph.solve(this.itemNodes[index]);
  }

  ofReduction(index: i32): i32 {
    return this.graph.solve(this.reductionNodes[index]);
  }
}
