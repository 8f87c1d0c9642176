// A sentence's tree as the user is shown it: its input, and brackets round the part that matters.

import { DOT, labelOf } from "../../grammar/describe";
import { lastItem } from "../../grammar/flat";
import { END, type Grammar, type ItemId, NONE, type SymbolId } from "../../grammar/grammar";
import type { Parse } from "../../sentences/completion";
import type { Tree } from "../../sentences/tree";
import { type Example, isPlumbing } from "../examples";
import { bracket, type Word } from "../outline";

/** A node on the way from the root to the mark, where its input starts, and which child the way goes on to. */
interface Ancestor {
  tree: Tree;
  start: number;
  child: number;
}

/** From the root down to the mark, whose `child` is NONE. */
function ancestry({ root, mark }: Parse): Ancestor[] {
  const find = (tree: Tree, start: number): Ancestor[] | undefined => {
    if (tree === mark) return [{ tree, start, child: NONE }];
    let at = start;
    for (const [child, subtree] of (tree.isFiller ? [] : tree.children).entries()) {
      const below = find(subtree, at);
      if (below) return [{ tree, start, child }, ...below];
      at += subtree.terminals;
    }
    return undefined;
  };
  return find(root, 0) ?? [];
}

/** The items that the parser is in at the conflict, innermost first, as in a Derivation. */
export function chainOf(grammar: Grammar, parse: Parse): ItemId[] {
  return ancestry(parse)
    .filter(({ tree }) => tree.rule !== NONE)
    .map(({ tree, child }) => (child === NONE ? lastItem(grammar, tree.rule) : grammar.ruleStart[tree.rule] + child))
    .reverse();
}

/** Visits each node, parents first, with the number of terminals before it. */
export function walk(tree: Tree, start: number, visit: (tree: Tree, start: number) => void): void {
  visit(tree, start);
  let at = start;
  for (const child of tree.children) {
    walk(child, at, visit);
    at += child.terminals;
  }
}

/** The input of some parses of one sentence, with the nonterminal for a blank wherever they all allow white space. */
export function inputOf(grammar: Grammar, parses: Parse[]): Example {
  const skips = parses.map(({ root }) => {
    const places = new Map<number, SymbolId>();
    walk(root, 0, ({ symbol, terminals }, start) => {
      if (terminals === 0 && grammar.symbols[symbol].blank !== undefined) places.set(start, symbol);
    });
    return places;
  });
  const [{ root, offset }] = parses;
  const example: Example = { before: [], after: [] };
  walk(root, 0, ({ symbol, rule }, start) => {
    if (rule !== NONE || (symbol === END && start !== offset)) return;
    const skip = skips.every((places) => places.has(start)) ? skips[0].get(start) : undefined;
    if (skip !== undefined) (start <= offset ? example.before : example.after).push(skip);
    (start < offset ? example.before : example.after).push(symbol);
  });
  return example;
}

/** The smallest subtrees in which two parses of one sentence differ. */
export function describeAmbiguity(grammar: Grammar, parses: Parse[]): Word[][] {
  const ways = parses.map(ancestry);
  const [first, second] = ways;
  const agreeAt = (depth: number): boolean => {
    const [a, b] = [first[depth], second[depth]];
    if (a.tree.rule !== b.tree.rule || a.child !== b.child || a.child === NONE) return false;
    return a.tree.children.every((child, at) => child.terminals === b.tree.children[at].terminals);
  };
  let depth = 0;
  while (agreeAt(depth)) depth++;
  while (depth > 1 && isPlumbing(grammar, first[depth].tree.symbol)) depth--;

  const keyOf = ({ symbol, rule, terminals }: Tree, start: number): string => `${symbol} ${rule} ${start} ${terminals}`;
  const nodes = ways.map((way) => {
    const keys = new Set<string>();
    walk(way[depth].tree, way[depth].start, (tree, start) => keys.add(keyOf(tree, start)));
    return keys;
  });
  const isShared = (tree: Tree, start: number): boolean => nodes.every((keys) => keys.has(keyOf(tree, start)));
  return ways.map((way) => bracketed(grammar, way, depth, isShared));
}

/** The smallest subtree that holds the conflict and the `tokens` terminals after it. */
export function describeReading(grammar: Grammar, parse: Parse, tokens: number): Word[] {
  const way = ancestry(parse);
  const covers = ({ tree, start }: Ancestor): boolean =>
    tree.rule !== NONE && !isPlumbing(grammar, tree.symbol) && start + tree.terminals >= parse.offset + tokens;
  return bracketed(grammar, way, Math.max(0, way.findLastIndex(covers)), () => false);
}

/** Subtrees that are beside the point stand as their symbols, and a chain of unit rules as its innermost rule. */
function bracketed(
  grammar: Grammar,
  way: Ancestor[],
  depth: number,
  isShared: (tree: Tree, start: number) => boolean,
): Word[] {
  const mark = way[way.length - 1].tree;
  const marked = new Set(way.map(({ tree }) => tree));
  const wordsOf = (tree: Tree, start: number): { words: Word[]; isBracket: boolean } => {
    const label = labelOf(grammar, tree.symbol);
    if (tree.rule === NONE) return { words: tree === mark ? [DOT, label] : [label], isBracket: false };
    const isHidden = isPlumbing(grammar, tree.symbol);
    if (!marked.has(tree) && (isHidden || tree.isFiller || isShared(tree, start)))
      return { words: grammar.symbols[tree.symbol].blank !== undefined ? [] : [label], isBracket: false };

    let at = start;
    const parts = tree.children.map((child) => {
      at += child.terminals;
      return wordsOf(child, at - child.terminals);
    });
    const words = parts.flatMap((part) => part.words).concat(tree === mark ? [DOT] : []);
    const shown = parts.filter((part) => part.words.length > 0);
    const isBracket = shown.length === 1 && shown[0].isBracket;
    if (isHidden || (isBracket && tree !== mark && tree !== way[depth].tree)) return { words, isBracket };
    return { words: bracket(label, words), isBracket: true };
  };
  return wordsOf(way[depth].tree, way[depth].start).words;
}
