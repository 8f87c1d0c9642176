// All the trees of some input, with what they have in common stored once.
import { NONE, type RuleId, type SymbolId } from "../grammar/grammar";
import type { ParseNode } from "./stack";

/** The trees of one symbol between two offsets. A terminal has no rules. */
export interface Forest {
  symbol: SymbolId;
  start: number;
  end: number;
  byRule: { rule: RuleId; suffix: Suffix }[];
}

/** The ways in which the last elements of a rule can share some input. It is empty after the last element. */
export type Suffix = { first: Forest; rest: Suffix }[];

/** One way to derive a forest's symbol. */
export interface Alternative {
  rule: RuleId;
  children: Forest[];
}

/** Even in a cyclic grammar, the first one never contains its own forest, since the forest was made from it. */
export function* alternativesOf({ byRule }: Forest): Generator<Alternative> {
  for (const { rule, suffix } of byRule) {
    const pending = [{ children: [] as Forest[], suffix }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (next.suffix.length === 0) yield { rule, children: next.children };
      for (const { first, rest } of next.suffix.toReversed())
        pending.push({ children: [...next.children, first], suffix: rest });
    }
  }
}

/** One tree of a forest, by the first alternatives unless `choose` picks others. It can be too deep for recursion. */
export function treeOf(root: Forest, choose?: (forest: Forest) => Alternative | undefined): ParseNode {
  const nodeOf = ({ symbol, start, end }: Forest): ParseNode => ({ symbol, rule: NONE, children: [], start, end });
  const tree = nodeOf(root);
  const pending: [Forest, ParseNode][] = [[root, tree]];
  for (const [forest, node] of pending) {
    const alternative: Alternative | undefined = choose?.(forest) ?? alternativesOf(forest).next().value;
    if (!alternative) continue;
    node.rule = alternative.rule;
    node.children = alternative.children.map(nodeOf);
    for (const [at, child] of node.children.entries()) pending.push([alternative.children[at], child]);
  }
  return tree;
}
