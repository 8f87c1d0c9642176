// Makes a whole sentence from a parser's stack and some moves from there. Each entry of the stack is given a tree, the
// moves are replayed on those, and the rules that are still open are finished with as little input as possible.

import { unwound } from "../collections/lists";
import { CostQueue } from "../collections/queue";
import type { Automaton } from "../core/automaton";
import { enteredOn, kernelItems, successor } from "../core/navigation";
import { lastItem, leftSides, lengthOf } from "../grammar/flat";
import { type ItemId, NONE, type RuleId, ruleOfItem, type StateId, type SymbolId } from "../grammar/grammar";
import { type Filler, generatorFor } from "./generator";
import { makeTree, type Tree } from "./tree";

/** No tree is larger or higher than this, so that trees may be walked recursively. */
const MAX_NODES = 5000;
const MAX_HEIGHT = 500;
const MAX_COMPLETION_STEPS = 20_000;

/** A shift of the terminal `symbol` if `rule` is NONE, and otherwise a reduction to `symbol`. */
export interface Move {
  rule: RuleId;
  symbol: SymbolId;
}

/** A whole stack, from the start state, and what one parser did from there. */
export interface Path {
  states: StateId[];
  moves: Move[];
}

/** A sentence's tree, and where the path's moves begin in it. */
export interface Parse {
  root: Tree;
  /** The node that the first move made: the terminal that is shifted, or the nonterminal that is reduced. */
  mark: Tree;
  /** The number of terminals before the moves. */
  offset: number;
  /** The stack before the moves. */
  states: StateId[];
}

/** Replays a path, and then finishes the sentence by the shortest way. Gives nothing if the tree is too large. */
export function parseAlong(
  automaton: Automaton,
  { states: start, moves }: Path,
  fill: Filler = generatorFor(automaton).shortest,
): Parse | undefined {
  const { grammar, structure } = automaton;
  const states = [...start];
  const trees = start.slice(1).map((state) => fill(enteredOn(structure, state)));
  const offset = trees.reduce((sum, tree) => sum + (tree?.terminals ?? 0), 0);
  const reduce = (rule: RuleId, symbol: SymbolId): Tree | undefined =>
    makeTree(symbol, rule, trees.splice(trees.length - lengthOf(grammar, rule)), false);

  const made: (Tree | undefined)[] = [];
  for (const { rule, symbol } of moves) {
    if (rule !== NONE) states.length -= lengthOf(grammar, rule);
    const target = successor(structure, states[states.length - 1], symbol);
    // Without an end marker, the shift of END only accepts.
    if (target === NONE) break;
    states.push(target);
    const tree = rule === NONE ? makeTree(symbol, NONE, [], false) : reduce(rule, symbol);
    trees.push(tree);
    made.push(tree);
  }

  const finishing = completion(automaton, states);
  for (const { item, symbol } of finishing ?? []) {
    const rule = ruleOfItem(grammar, item);
    for (let at: number = item; at < lastItem(grammar, rule); at++) trees.push(fill(grammar.items[at]));
    trees.push(reduce(rule, symbol));
  }
  const root = finishing && trees[0];
  if (!root || root.nodes > MAX_NODES || root.height > MAX_HEIGHT) return undefined;
  return { root, mark: made[0] ?? root, offset, states: start };
}

/** An item that is finished and reduced to `symbol`, which leaves `state` on the first `depth` entries of the stack. */
interface Finish {
  item: ItemId;
  symbol: SymbolId;
  state: StateId;
  depth: number;
  length: number;
  from?: Finish;
}

/** The items to finish, in order, that end a sentence from a stack with the least input. By Dijkstra's algorithm. */
function completion(automaton: Automaton, states: StateId[]): Finish[] | undefined {
  const { grammar, structure, stateLimit } = automaton;
  const queue = new CostQueue<Finish>();
  const seen = new Set<number>();
  const depth = states.length - 1;
  let finish: Finish | undefined = { item: NONE, symbol: NONE, state: states[depth], depth, length: 0 };
  for (; finish && finish.symbol !== grammar.ruleLhs[0]; finish = queue.pop()) {
    const key = finish.depth * stateLimit + finish.state;
    if (seen.has(key)) continue;
    if (seen.size > MAX_COMPLETION_STEPS) return undefined;
    seen.add(key);
    for (const item of kernelItems(structure, finish.state)) {
      const rule = ruleOfItem(grammar, item);
      const kept = finish.depth + 1 - (item - grammar.ruleStart[rule]);
      const length: number = finish.length + generatorFor(automaton).rest[item];
      for (const symbol of leftSides(grammar, rule)) {
        const state = successor(structure, states[kept - 1], symbol);
        if (rule === 0 || state !== NONE)
          queue.push(length, { item, symbol, state, depth: kept, length, from: finish });
      }
    }
  }
  return finish && unwound(finish, ({ from }) => from).slice(1);
}
