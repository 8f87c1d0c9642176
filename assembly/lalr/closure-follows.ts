// The part of Follow that all the states of a closure c have in common.
//
// DeRemer and Pennello ("Efficient computation of LALR(1) look-ahead sets", 1982) define, for the goto of
// a state s on A,
//
//   Follow(s, A) = Read(s, A) ∪ ∪ { Follow(s', B) | (s, A) includes (s', B) }
//
// That is a set for each state and nonterminal. But within a state, `includes` comes only from items
// B -> . A γ with γ nullable, which belong to the closure. Call that A ≺ B. Then
//
//   Follow(s, A) = Inner(c, A) ∪ ∪ { Outer(s, X) | X in Seeds(c, A) }
//
//   Inner(c, A)  = ∪ { FIRST(γ) | B -> . A γ in c } ∪ ∪ { Inner(c, B) | A ≺ B }
//   Seeds(c, A)  = { the seeds X of c | A ≺* X }
//   Outer(s, X)  = ∪ { FIRST(γ LA(s, k)) | k = B -> α . X γ in the kernel of s }
//
// and only the seeds need a set for each state. Inner and Seeds play the parts of `always_follows` and
// `follow_kernel_items` in Denny and Malloy's IELR(1), which reads them too.
//
// From inside a subgrammar, whatever follows it is "anything else": its Follow is {END}.
import { Ints } from "../collections/ints";
import { END, NONE, SymbolFlag } from "../protocol";
import { States } from "../states";
import { TokenSets } from "../token-sets";
import { FirstSets } from "./first-sets";
import { SetGraph } from "./set-graph";

/** It answers for one closure at a time, whose nonterminals are known by their positions in its list. */
export class ClosureFollows {
  private closure: i32 = NONE;
  private closureOfSymbol: Ints;
  private positionOfSymbol: Ints;
  /** For each kernel, the node of FIRST of what follows its dots, once that is needed. */
  private readNode: Ints;
  /** For each closure, the node of its first nonterminal, once that is needed. */
  private firstInnerNode: Ints;
  private firstSeedsNode: Ints;
  /** Its sets are of seeds' positions, and not of terminals. */
  private seedGraph: SetGraph;

  constructor(
    private states: States,
    private graph: SetGraph,
    private sets: TokenSets,
    private firstSets: FirstSets,
  ) {
    const grammar = states.grammar;
    this.closureOfSymbol = Ints.filled(grammar.symbolCount, NONE);
    this.positionOfSymbol = Ints.unwritten(grammar.symbolCount);
    this.readNode = Ints.filled(states.kernelSymbol.length, NONE);
    this.firstInnerNode = Ints.filled(states.closureCount, NONE);
    this.firstSeedsNode = Ints.filled(states.closureCount, NONE);
    this.seedGraph = new SetGraph(sets, grammar.symbolCount);
  }

  select(closure: i32): void {
    if (closure === this.closure) return;
    const nonterminals = this.states.closureNonterminals;
    const start = nonterminals.start(closure);
    this.closure = closure;
    for (let at = start; at < nonterminals.end(closure); at++) {
      this.closureOfSymbol[nonterminals.values[at]] = closure;
      this.positionOfSymbol[nonterminals.values[at]] = at - start;
    }
  }

  /** NONE if the closure does not have the nonterminal. */
  @inline
  positionOf(symbol: i32): i32 {
    return this.closureOfSymbol[symbol] === this.closure ? this.positionOfSymbol[symbol] : NONE;
  }

  /** The node of Inner. */
  inner(position: i32): i32 {
    if (this.firstInnerNode[this.closure] === NONE) this.firstInnerNode[this.closure] = this.addInnerNodes();
    return this.firstInnerNode[this.closure] + position;
  }

  /** Seeds, as a stored set of positions. */
  seedsOf(position: i32): i32 {
    if (this.firstSeedsNode[this.closure] === NONE) this.firstSeedsNode[this.closure] = this.addSeedsNodes();
    return this.seedGraph.solve(this.firstSeedsNode[this.closure] + position);
  }

  /** Whether a seed's Follow contains its Outer. */
  isOpen(seed: i32): bool {
    return !this.isClosed(this.symbolAt(seed));
  }

  /** Returns the first of a new node for each nonterminal, related as those of Inner are. */
  addInnerNodes(): i32 {
    const states = this.states;
    const count = states.closureNonterminals.size(this.closure);
    const first = this.addNodesWithIncludes(this.graph);
    for (let position = 0; position < count; position++) {
      if (this.isClosed(this.symbolAt(position))) this.graph.include(first + position, END);
    }
    for (let at = states.firstSharedGoto[this.closure]; at < states.closureRows.end(this.closure); at++) {
      const target = states.closureRows.values[at];
      const symbol = states.kernelSymbol[target];
      if (!this.isClosed(symbol)) this.graph.include(first + this.positionOfSymbol[symbol], this.read(target));
    }
    return first;
  }

  private addSeedsNodes(): i32 {
    const graph = this.seedGraph;
    const first = this.addNodesWithIncludes(graph);
    for (let seed = 0; seed < this.states.seedCount[this.closure]; seed++) {
      if (this.isOpen(seed)) graph.include(first + seed, graph.addConstant(this.sets.singleton(seed)));
    }
    return first;
  }

  /** Returns the first of a new node for each nonterminal. A's contains B's if A ≺ B. */
  private addNodesWithIncludes(graph: SetGraph): i32 {
    const states = this.states;
    const first = graph.addNodes(states.closureNonterminals.size(this.closure));
    for (let at = states.firstSharedGoto[this.closure]; at < states.closureRows.end(this.closure); at++) {
      this.addIncludes(graph, first, states.closureRows.values[at]);
    }
    return first;
  }

  private addIncludes(graph: SetGraph, first: i32, target: i32): void {
    const grammar = this.states.grammar;
    const items = this.states.kernelItems;
    const symbol = this.states.kernelSymbol[target];
    if (this.isClosed(symbol)) return;
    for (let index = items.start(target); index < items.end(target); index++) {
      if (!this.firstSets.restIsNullable[items.values[index]]) continue;
      const rule = grammar.ruleOfItem[items.values[index]];
      for (let at = grammar.heads.start(rule); at < grammar.heads.end(rule); at++) {
        const head = this.positionOf(grammar.heads.values[at]);
        if (head !== NONE) graph.include(first + this.positionOfSymbol[symbol], first + head);
      }
    }
  }

  /** FIRST of what follows a kernel's dots, which is the closure of DeRemer and Pennello's `reads`. */
  private read(kernel: i32): i32 {
    const items = this.states.kernelItems;
    const restNode = this.firstSets.restNode;
    if (items.size(kernel) === 1) return restNode[items.values[items.start(kernel)]];
    if (this.readNode[kernel] === NONE) {
      const node = this.graph.addNode();
      for (let at = items.start(kernel); at < items.end(kernel); at++)
        this.graph.include(node, restNode[items.values[at]]);
      this.readNode[kernel] = node;
    }
    return this.readNode[kernel];
  }

  @inline
  private symbolAt(position: i32): i32 {
    const nonterminals = this.states.closureNonterminals;
    return nonterminals.values[nonterminals.start(this.closure) + position];
  }

  @inline
  private isClosed(symbol: i32): bool {
    return this.states.grammar.symbolIs(symbol, SymbolFlag.Subgrammar);
  }
}
