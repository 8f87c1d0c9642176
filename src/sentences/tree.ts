// A sentence's derivation. Subtrees are shared, so a small tree can stand for a very long sentence.
import { NONE, type RuleId, type SymbolId } from "../grammar/grammar";

export interface Tree {
  symbol: SymbolId;
  /** NONE for a terminal. */
  rule: RuleId;
  children: Tree[];
  /** Whether any tree of its symbol would have done. */
  isFiller: boolean;
  terminals: number;
  nodes: number;
  height: number;
}

/** Gives nothing if a part is missing. */
export function makeTree(
  symbol: SymbolId,
  rule: RuleId,
  parts: readonly (Tree | undefined)[],
  isFiller: boolean,
): Tree | undefined {
  const tree: Tree = { symbol, rule, children: [], isFiller, terminals: rule === NONE ? 1 : 0, nodes: 1, height: 1 };
  for (const child of parts) {
    if (!child) return undefined;
    tree.children.push(child);
    tree.terminals += child.terminals;
    tree.nodes += child.nodes;
    tree.height = Math.max(tree.height, child.height + 1);
  }
  return tree;
}

/** The terminals of some trees, and the subtrees that `isLeaf` keeps whole. Other empty subtrees are passed over. */
export function* leavesOf(
  trees: readonly Tree[],
  isLeaf: (tree: Tree) => boolean = () => false,
  order: "forwards" | "backwards" = "forwards",
): Generator<Tree> {
  const pending: Tree[] = [];
  const schedule = (some: readonly Tree[]): void => {
    for (const tree of order === "forwards" ? some.toReversed() : some) pending.push(tree);
  };
  schedule(trees);
  for (let tree = pending.pop(); tree; tree = pending.pop()) {
    if (tree.rule === NONE || isLeaf(tree)) yield tree;
    else if (tree.terminals > 0) schedule(tree.children);
  }
}

export function terminalsIn(tree: Tree): SymbolId[] {
  return Array.from(leavesOf([tree]), ({ symbol }) => symbol);
}
