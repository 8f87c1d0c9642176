// LALR(1) look-aheads, by DeRemer and Pennello's relations, written as one SetGraph with a node for
//   - FIRST of each symbol, and of the rest of a rule from each item;
//   - Read of each kernel: FIRST of what follows its dots, which closes their `reads` relation;
//   - Follow of each nonterminal transition, which contains Read of its target and the nodes it
//     `includes`;
//   - the look-ahead of each kernel item. Passing these along transitions takes the place of
//     `lookback`, so that no rule is walked from every state that predicts it.
//
// An item that a closure's transition leads to needs Follow from every state that takes that
// transition: all of the closure's states, less the few with a transition of their own. A segment
// tree over the states gives that union in one edge, or a few, in place of one for each state.
import { Ints } from "./collections/ints";
import { Grammar } from "./grammar";
import { END, GrammarFlag, NONE, SymbolFlag } from "./protocol";
import { SetGraph } from "./set-graph";
import { States } from "./states";
import { TokenSets } from "./token-sets";

export class Lookaheads {
  /** The node of each entry in `states.reductions.values`. */
  reductionNodes: Ints = new Ints();

  constructor(public graph: SetGraph) {}

  /** Symbols' nodes come first, so a symbol's number is its node. */
  first(symbol: i32): i32 {
    return this.graph.solve(symbol);
  }

  ofReduction(index: i32): i32 {
    return this.graph.solve(this.reductionNodes[index]);
  }
}

export function findLookaheads(states: States, sets: TokenSets): Lookaheads {
  const lookaheads = new Lookaheads(new SetGraph(sets, states.grammar.terminalCount));
  const builder = new RelationBuilder(states, lookaheads, sets);
  for (let closure = 0; closure < states.closures.count; closure++) builder.relateClosure(closure);
  return lookaheads;
}

class RelationBuilder {
  private grammar: Grammar;
  private graph: SetGraph;
  /** For each item: the node of FIRST from its dot onwards, or NONE; whether all that is nullable. */
  private restNode: Ints = new Ints();
  private restIsNullable: Ints = new Ints();
  private readNode: Ints;
  private firstItemNode: i32 = 0;

  // The closure in hand. Its states and nonterminals are known by their positions in its lists.
  private closure: i32 = NONE;
  private stateCount: i32 = 0;
  private firstFollowNode: i32 = 0;
  private closureOfSymbol: Ints;
  private positionOfSymbol: Ints;
  /** For each nonterminal, the node before the root of its segment tree, or NONE. */
  private treeOfSymbol: Ints;
  /** For each transition, the position after the last state that replaced it with its own. */
  private takenFrom: Ints = new Ints();

  constructor(
    private states: States,
    private lookaheads: Lookaheads,
    sets: TokenSets,
  ) {
    const grammar = states.grammar;
    const graph = lookaheads.graph;
    this.grammar = grammar;
    this.graph = graph;
    this.readNode = Ints.filled(states.kernels.items.count, NONE);
    this.closureOfSymbol = Ints.filled(grammar.symbolCount, NONE);
    this.positionOfSymbol = Ints.filled(grammar.symbolCount, 0);
    this.treeOfSymbol = Ints.filled(grammar.symbolCount, NONE);
    lookaheads.reductionNodes.resize(states.reductions.values.length);

    for (let token = 0; token < grammar.terminalCount; token++) graph.addConstant(sets.singleton(token));
    graph.addNodes(grammar.symbolCount - grammar.terminalCount);
    this.relateFirstSets();
    this.firstItemNode = graph.addNodes(states.kernels.items.values.length);
    graph.include(this.firstItemNode, END);
  }

  private relateFirstSets(): void {
    const grammar = this.grammar;
    this.restNode.extend(grammar.items.length, NONE);
    this.restIsNullable.extend(grammar.items.length, 1);
    for (let item = grammar.items.length - 1; item >= 0; item--) this.relateRest(item);
    for (let symbol = grammar.terminalCount; symbol < grammar.symbolCount; symbol++) {
      for (let at = grammar.rulesOf.start(symbol); at < grammar.rulesOf.end(symbol); at++) {
        this.graph.include(symbol, this.restNode[grammar.ruleStart[grammar.rulesOf.values[at]]]);
      }
    }
  }

  private relateRest(item: i32): void {
    const symbol = this.grammar.items[item];
    if (symbol < 0) return;
    const nullable = this.grammar.nullable[symbol];
    this.restIsNullable[item] = nullable & this.restIsNullable[item + 1];
    this.restNode[item] = symbol;
    if (!nullable || this.restNode[item + 1] === NONE) return;
    const node = this.graph.addNodes(1);
    this.graph.include(node, symbol);
    this.graph.include(node, this.restNode[item + 1]);
    this.restNode[item] = node;
  }

  relateClosure(closure: i32): void {
    const states = this.states;
    const nonterminals = states.closures.nonterminals;
    const rows = states.closures.rows;
    this.closure = closure;
    this.stateCount = states.ofClosure.size(closure);
    this.firstFollowNode = this.graph.addNodes(nonterminals.size(closure) * this.stateCount);
    for (let position = 0; position < nonterminals.size(closure); position++) {
      const symbol = nonterminals.values[nonterminals.start(closure) + position];
      this.closureOfSymbol[symbol] = closure;
      this.positionOfSymbol[symbol] = position;
      this.treeOfSymbol[symbol] = NONE;
    }
    this.takenFrom.clear();
    this.takenFrom.extend(rows.size(closure), 0);

    for (let position = 0; position < this.stateCount; position++) {
      const state = states.ofClosure.values[states.ofClosure.start(closure) + position];
      this.relateOwnTransitions(state, position);
      this.relateSharedGotos(position);
      this.relateReductions(state, position);
    }
    for (let entry = rows.start(closure); entry < rows.end(closure); entry++) this.passOn(entry, this.stateCount);
  }

  private relateOwnTransitions(state: i32, position: i32): void {
    const states = this.states;
    const items = states.kernels.items;
    for (let at = states.transitions.start(state); at < states.transitions.end(state); at++) {
      const target = states.transitions.values[at];
      const symbol = states.kernels.symbol[target];
      const follow = this.beginFollow(position, target);
      for (let index = items.start(target); index < items.end(target); index++) {
        const item = items.values[index];
        const source = this.nodeOfItem(state, position, item - 1);
        this.graph.include(this.firstItemNode + index, source);
        if (follow !== NONE && this.restIsNullable[item]) this.graph.include(follow, source);
      }
      const entry = states.closures.find(this.closure, symbol);
      if (entry !== NONE) this.passOn(entry, position);
    }
  }

  private relateSharedGotos(position: i32): void {
    const closures = this.states.closures;
    const items = this.states.kernels.items;
    const rowStart = closures.rows.start(this.closure);
    for (let entry = closures.firstGoto[this.closure]; entry < closures.rows.end(this.closure); entry++) {
      if (this.takenFrom[entry - rowStart] > position) continue;
      const target = closures.rows.values[entry];
      const follow = this.beginFollow(position, target);
      if (follow === NONE) continue;
      for (let index = items.start(target); index < items.end(target); index++) {
        const item = items.values[index];
        if (this.restIsNullable[item]) this.includeHeads(follow, this.grammar.ruleOfItem[item], position, position + 1);
      }
    }
  }

  private relateReductions(state: i32, position: i32): void {
    const reductions = this.states.reductions;
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      const lastItem = this.grammar.ruleStart[reductions.values[at] + 1] - 1;
      this.lookaheads.reductionNodes[at] = this.nodeOfItem(state, position, lastItem);
    }
  }

  /** Starts a goto's Follow with Read of its target. Returns NONE if nothing more belongs in it. */
  private beginFollow(position: i32, target: i32): i32 {
    const symbol = this.states.kernels.symbol[target];
    if (symbol < this.grammar.terminalCount) return NONE;
    const follow = this.followNode(position, symbol);
    // From inside a subgrammar, whatever follows it is "anything else".
    const isClosed = this.grammar.symbolIs(symbol, SymbolFlag.Subgrammar);
    this.graph.include(follow, isClosed ? END : this.read(target));
    return isClosed ? NONE : follow;
  }

  private read(kernel: i32): i32 {
    const items = this.states.kernels.items;
    if (items.size(kernel) === 1) return this.restNode[items.values[items.start(kernel)]];
    if (this.readNode[kernel] === NONE) {
      const node = this.graph.addNodes(1);
      for (let at = items.start(kernel); at < items.end(kernel); at++) {
        this.graph.include(node, this.restNode[items.values[at]]);
      }
      this.readNode[kernel] = node;
    }
    return this.readNode[kernel];
  }

  /** Feeds a shared transition's target from the states that took it since the last call, up to `end`. */
  private passOn(entry: i32, end: i32): void {
    const closures = this.states.closures;
    const items = this.states.kernels.items;
    const column = entry - closures.rows.start(this.closure);
    const start = this.takenFrom[column];
    this.takenFrom[column] = end + 1;
    const target = closures.rows.values[entry];
    if (start >= end || this.needsNoLookahead(target)) return;
    for (let index = items.start(target); index < items.end(target); index++) {
      this.includeHeads(this.firstItemNode + index, this.grammar.ruleOfItem[items.values[index]], start, end);
    }
  }

  /** A state that can only reduce one rule does so whatever follows. */
  @inline
  private needsNoLookahead(kernel: i32): bool {
    const items = this.states.kernels.items;
    if (this.grammar.is(GrammarFlag.AllLookaheads) || items.size(kernel) > 1) return false;
    return this.grammar.items[items.values[items.start(kernel)]] < 0;
  }

  /** The look-ahead of any item of a state, from its kernel or from its closure. */
  private nodeOfItem(state: i32, position: i32, item: i32): i32 {
    const grammar = this.grammar;
    const rule = grammar.ruleOfItem[item];
    if (item !== grammar.ruleStart[rule] || rule === 0) {
      const items = this.states.kernels.items;
      const kernel = this.states.kernelOf[state];
      return this.firstItemNode + items.values.search(items.start(kernel), items.end(kernel), item);
    }
    if (grammar.heads.size(rule) === 1) return this.followNode(position, grammar.ruleLhs[rule]);
    const node = this.graph.addNodes(1);
    this.includeHeads(node, rule, position, position + 1);
    return node;
  }

  /** Makes `node` contain Follow of a rule's left sides, in the states at positions [start, end). */
  private includeHeads(node: i32, rule: i32, start: i32, end: i32): void {
    const heads = this.grammar.heads;
    for (let at = heads.start(rule); at < heads.end(rule); at++) {
      const head = heads.values[at];
      if (this.closureOfSymbol[head] !== this.closure) continue;
      if (end - start === this.stateCount) {
        this.graph.include(node, this.treeNode(head, 1));
        continue;
      }
      for (let low = start + this.stateCount, high = end + this.stateCount; low < high; low >>= 1, high >>= 1) {
        if (low & 1) this.graph.include(node, this.treeNode(head, low++));
        if (high & 1) this.graph.include(node, this.treeNode(head, --high));
      }
    }
  }

  /** Index 1 is the root, the children of i are 2i and 2i + 1, and the leaves start at stateCount. */
  private treeNode(symbol: i32, index: i32): i32 {
    if (index >= this.stateCount) return this.followNode(index - this.stateCount, symbol);
    if (this.treeOfSymbol[symbol] === NONE) {
      const tree = this.graph.addNodes(this.stateCount - 1) - 1;
      this.treeOfSymbol[symbol] = tree;
      for (let child = 2; child < this.stateCount << 1; child++) {
        this.graph.include(tree + (child >> 1), this.treeNode(symbol, child));
      }
    }
    return this.treeOfSymbol[symbol] + index;
  }

  @inline
  private followNode(position: i32, symbol: i32): i32 {
    return this.firstFollowNode + this.positionOfSymbol[symbol] * this.stateCount + position;
  }
}
