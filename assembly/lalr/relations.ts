// LALR(1) look-aheads, as equations in one SetGraph. Each kernel item k has a set LA(s, k), which is
// passed along transitions (DeRemer and Pennello 1982, with this in place of their `lookback`, so that
// no rule is walked from every state that predicts it):
//
//   LA(goto(s, X), A -> α X . β) ⊇ LA(s, A -> α . X β)
//   LA(s, A -> . β)              = Follow(s, A)             see lalr/closure-follows.ts
//   LA(0, the start item)        = {END}
//
// An item that a closure's transition leads to needs Follow from every state that takes that
// transition. Mostly that is all of the closure's states, and one node stands for their union. Otherwise
// it is the runs of states between those with a transition of their own, and a segment tree over each
// seed's Outer sets gives a run's union in a few edges.
import { Ints } from "../collections/ints";
import { product } from "../collections/storage";
import { Grammar } from "../grammar";
import { Lookaheads } from "../lookaheads";
import { DefaultReductions, END, GrammarFlag, NONE } from "../protocol";
import { States } from "../states";
import { TokenSets } from "../token-sets";
import { ClosureFollows } from "./closure-follows";
import { SetGraph } from "./set-graph";

export function findLookaheads(states: States): Lookaheads {
  const lookaheads = new Lookaheads(states, new TokenSets());
  const builder = new RelationBuilder(states, lookaheads);
  for (let kernel = 0; kernel < states.kernelSymbol.length; kernel++) builder.addKernel(kernel);
  lookaheads.graph.include(lookaheads.itemNodes[0], END);
  for (let closure = 0; closure < states.closureCount; closure++) builder.relateClosure(closure);
  return lookaheads;
}

class RelationBuilder {
  private grammar: Grammar;
  private graph: SetGraph;
  private follows: ClosureFollows;
  private itemNodes: Ints;
  /** For each kernel, whether anything depends on its look-aheads. */
  private needsLookahead: Ints = new Ints();

  // The closure in hand. Its states and nonterminals are known by their positions in its lists.
  private closure: i32 = NONE;
  private stateCount: i32 = 0;
  /** Outer has a node for each seed and state, and Follow of all the states has one for each nonterminal. */
  private firstOuterNode: i32 = 0;
  private firstUnitedNode: i32 = 0;
  /** For each seed, the node before the root of its segment tree, or NONE. */
  private treeOfSeed: Ints = new Ints();
  /** For each nonterminal, the latest run of states for which its Follow was wanted, and the node for that. */
  private runStart: Ints = new Ints();
  private runEnd: Ints = new Ints();
  private runNode: Ints = new Ints();
  /** For each transition, the position after the last state that replaced it with its own. */
  private takenFrom: Ints = new Ints();
  private seeds: Ints = new Ints();

  constructor(
    private states: States,
    private lookaheads: Lookaheads,
  ) {
    this.grammar = states.grammar;
    this.graph = lookaheads.graph;
    this.follows = lookaheads.follows;
    this.itemNodes = lookaheads.itemNodes;
    this.needsLookahead.resize(states.kernelSymbol.length);
  }

  addKernel(kernel: i32): void {
    const items = this.states.kernelItems;
    const start = items.start(kernel);
    this.needsLookahead[kernel] = this.reducesBlindly(kernel) ? 0 : 1;
    for (let index = start; index < items.end(kernel); index++) {
      const isShared = index > start && this.haveSameOrigin(items.values[index - 1], items.values[index]);
      this.itemNodes[index] = isShared ? this.itemNodes[index - 1] : this.graph.addNode();
    }
  }

  /** Whether two items of a kernel were predicted together: for one left side, and as far back. */
  private haveSameOrigin(first: i32, second: i32): bool {
    const grammar = this.grammar;
    const a = grammar.ruleOfItem[first];
    const b = grammar.ruleOfItem[second];
    if (grammar.ruleLhs[a] !== grammar.ruleLhs[b] || grammar.heads.size(a) > 1 || grammar.heads.size(b) > 1)
      return false;
    return first - grammar.ruleStart[a] === second - grammar.ruleStart[b];
  }

  /** A state that can only reduce one rule does so whatever follows, unless a policy forbids it. */
  private reducesBlindly(kernel: i32): bool {
    const grammar = this.grammar;
    const items = this.states.kernelItems;
    if (grammar.is(GrammarFlag.AllLookaheads) || grammar.defaultReductions === DefaultReductions.Accepting)
      return false;
    return items.size(kernel) === 1 && grammar.items[items.values[items.start(kernel)]] < 0;
  }

  relateClosure(closure: i32): void {
    const states = this.states;
    const rows = states.closureRows;
    this.select(closure);
    for (let position = 0; position < this.stateCount; position++) {
      const state = states.statesOfClosure.values[states.statesOfClosure.start(closure) + position];
      this.relateOuter(state, position);
      this.relateOwnTransitions(state, position);
      this.relateReductions(state, position);
    }
    for (let entry = rows.start(closure), end = rows.end(closure); entry < end; entry++) {
      if (this.needsLookahead[rows.values[entry]]) this.passOn(entry, this.stateCount);
    }
  }

  private select(closure: i32): void {
    const states = this.states;
    const nonterminalCount = states.closureNonterminals.size(closure);
    this.closure = closure;
    this.stateCount = states.statesOfClosure.size(closure);
    this.follows.select(closure);
    this.firstOuterNode = this.graph.addNodes(product(states.seedCount[closure], this.stateCount));
    this.firstUnitedNode = this.follows.addInnerNodes();
    this.treeOfSeed.fill(states.seedCount[closure], NONE);
    this.runStart.fill(nonterminalCount, NONE);
    this.runEnd.resize(nonterminalCount);
    this.runNode.resize(nonterminalCount);
    this.takenFrom.fill(states.closureRows.size(closure), 0);
  }

  private relateOuter(state: i32, position: i32): void {
    const items = this.states.kernelItems;
    const firstSets = this.lookaheads.firstSets;
    const kernel = this.states.kernelOf[state];
    for (let index = items.start(kernel); index < items.end(kernel); index++) {
      const item = items.values[index];
      if (this.grammar.items[item] < this.grammar.terminalCount) continue;
      const seed = this.follows.positionOf(this.grammar.items[item]);
      if (!this.follows.isOpen(seed)) continue;
      const outer = this.outerNode(seed, position);
      this.graph.include(outer, firstSets.restNode[item + 1]);
      if (firstSets.restIsNullable[item + 1]) this.graph.include(outer, this.itemNodes[index]);
      this.graph.include(this.firstUnitedNode + seed, outer);
    }
  }

  private relateOwnTransitions(state: i32, position: i32): void {
    const states = this.states;
    for (let at = states.transitions.start(state); at < states.transitions.end(state); at++) {
      const target = states.transitions.values[at];
      if (this.needsLookahead[target]) this.relateOwnTarget(state, position, target);
      const entry = states.findShared(this.closure, states.kernelSymbol[target]);
      if (entry !== NONE && this.needsLookahead[states.closureRows.values[entry]]) this.passOn(entry, position);
    }
  }

  private relateOwnTarget(state: i32, position: i32, target: i32): void {
    const items = this.states.kernelItems;
    for (let index = items.start(target), end = items.end(target); index < end; index++) {
      if (this.sharesNode(index)) continue;
      this.graph.include(this.itemNodes[index], this.nodeOfItem(state, position, items.values[index] - 1));
    }
  }

  private relateReductions(state: i32, position: i32): void {
    const reductions = this.states.reductions;
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      const lastItem = this.grammar.lastItemOf(reductions.values[at]);
      this.lookaheads.reductionNodes[at] = this.nodeOfItem(state, position, lastItem);
    }
  }

  /** Feeds a shared transition's target from the states that took it since the last call, up to `end`. */
  private passOn(entry: i32, end: i32): void {
    const rows = this.states.closureRows;
    const items = this.states.kernelItems;
    const column = entry - rows.start(this.closure);
    const start = this.takenFrom[column];
    this.takenFrom[column] = end + 1;
    if (start >= end) return;
    const target = rows.values[entry];
    for (let index = items.start(target); index < items.end(target); index++) {
      if (this.sharesNode(index)) continue;
      const rule = this.grammar.ruleOfItem[items.values[index]];
      this.graph.include(this.itemNodes[index], this.followOfHeads(rule, start, end));
    }
  }

  /** The look-ahead of any item of a state, from its kernel or from its closure. */
  private nodeOfItem(state: i32, position: i32, item: i32): i32 {
    if (this.grammar.isKernelItem(item)) return this.itemNodes[this.states.findKernelItem(state, item)];
    return this.followOfHeads(this.grammar.ruleOfItem[item], position, position + 1);
  }

  /** The union of Follow of a rule's left sides, in the states at positions [start, end). */
  private followOfHeads(rule: i32, start: i32, end: i32): i32 {
    const heads = this.grammar.heads;
    if (heads.size(rule) === 1) return this.follow(this.follows.positionOf(this.grammar.ruleLhs[rule]), start, end);
    const node = this.graph.addNode();
    for (let at = heads.start(rule); at < heads.end(rule); at++) {
      const head = this.follows.positionOf(heads.values[at]);
      if (head !== NONE) this.graph.include(node, this.follow(head, start, end));
    }
    return node;
  }

  private follow(head: i32, start: i32, end: i32): i32 {
    if (end - start === this.stateCount) return this.firstUnitedNode + head;
    if (this.runStart[head] === start && this.runEnd[head] === end) return this.runNode[head];
    const node = this.graph.addNode();
    this.graph.include(node, this.follows.inner(head));
    this.lookaheads.sets.list(this.follows.seedsOf(head), this.seeds);
    for (let i = 0; i < this.seeds.length; i++) this.includeOuter(node, this.seeds[i], start, end);
    this.runStart[head] = start;
    this.runEnd[head] = end;
    this.runNode[head] = node;
    return node;
  }

  /** Makes `node` contain a seed's Outer in the states at positions [start, end). */
  private includeOuter(node: i32, seed: i32, start: i32, end: i32): void {
    for (let low = start + this.stateCount, high = end + this.stateCount; low < high; low >>= 1, high >>= 1) {
      if (low & 1) this.graph.include(node, this.treeNode(seed, low++));
      if (high & 1) this.graph.include(node, this.treeNode(seed, --high));
    }
  }

  /** Index 1 is the root, the children of i are 2i and 2i + 1, and the leaves start at stateCount. */
  private treeNode(seed: i32, index: i32): i32 {
    if (index >= this.stateCount) return this.outerNode(seed, index - this.stateCount);
    if (this.treeOfSeed[seed] === NONE) {
      const tree = this.graph.addNodes(this.stateCount - 1) - 1;
      this.treeOfSeed[seed] = tree;
      for (let child = 2; child < this.stateCount << 1; child++) {
        this.graph.include(tree + (child >> 1), this.treeNode(seed, child));
      }
    }
    return this.treeOfSeed[seed] + index;
  }

  /** Whether a kernel item has been dealt with as the one before it. The start item, at index 0, is never asked about. */
  @inline
  private sharesNode(index: i32): bool {
    return this.itemNodes[index] === this.itemNodes[index - 1];
  }

  @inline
  private outerNode(seed: i32, position: i32): i32 {
    return this.firstOuterNode + seed * this.stateCount + position;
  }
}
