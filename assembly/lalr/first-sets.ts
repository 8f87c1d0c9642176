// FIRST sets, as nodes of a SetGraph (Knuth 1965):
//
//   FIRST(a)   = {a}                       for a terminal
//   FIRST(A)   = ∪ { FIRST(ω) | A -> ω }
//   FIRST(X β) = FIRST(X), and FIRST(β) too if X is nullable
import { Ints } from "../collections/ints";
import { Grammar } from "../grammar";
import { NONE } from "../protocol";
import { TokenSets } from "../token-sets";
import { SetGraph } from "./set-graph";

/** Its nodes must be the first of the graph, so that a symbol's number is its node. */
export class FirstSets {
  /** For each item: the node of FIRST from its dot onwards, or NONE; whether all that is nullable. */
  restNode: Ints;
  restIsNullable: Ints;

  constructor(
    private grammar: Grammar,
    private graph: SetGraph,
    sets: TokenSets,
  ) {
    this.restNode = Ints.filled(grammar.items.length, NONE);
    this.restIsNullable = Ints.filled(grammar.items.length, 1);
    for (let token = 0; token < grammar.terminalCount; token++) graph.addConstant(sets.singleton(token));
    graph.addNodes(grammar.symbolCount - grammar.terminalCount);
    for (let item = grammar.items.length - 1; item >= 0; item--) this.relateRest(item);
    for (let symbol = grammar.terminalCount; symbol < grammar.symbolCount; symbol++) this.relateRules(symbol);
  }

  private relateRest(item: i32): void {
    const symbol = this.grammar.items[item];
    if (symbol < 0) return;
    const nullable = this.grammar.nullable[symbol];
    this.restIsNullable[item] = nullable & this.restIsNullable[item + 1];
    this.restNode[item] = symbol;
    if (!nullable || this.restNode[item + 1] === NONE) return;
    const node = this.graph.addNode();
    this.graph.include(node, symbol);
    this.graph.include(node, this.restNode[item + 1]);
    this.restNode[item] = node;
  }

  private relateRules(symbol: i32): void {
    const rules = this.grammar.rulesOf;
    for (let at = rules.start(symbol); at < rules.end(symbol); at++) {
      this.graph.include(symbol, this.restNode[this.grammar.ruleStart[rules.values[at]]]);
    }
  }
}
