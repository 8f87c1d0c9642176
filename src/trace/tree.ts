// Parse trees as the user would draw them, for the command line and the explorer alike.

import { labelOf } from "../grammar/describe";
import { END, hasEndMarker, NONE } from "../grammar/grammar";
import type { ParseNode } from "../stepper/stack";
import { readable } from "../text/bytes";
import type { Input } from "./input";
import type { Machine } from "./machine";

/** A list that is written by recursion is drawn as it was parsed, up to this many links. */
const MAX_NESTED_LINKS = 8;

/** The nodes of a forest in reading order, with their depths. Trees can be too deep for recursion. */
export function* walkTree(machine: Machine, roots: ParseNode[]): Generator<{ node: ParseNode; depth: number }> {
  const pending: { node: ParseNode; depth: number }[] = [];
  const schedule = (nodes: ParseNode[], depth: number): void => {
    for (let at = nodes.length - 1; at >= 0; at--) {
      const node = visibleNode(machine, nodes[at]);
      if (node) pending.push({ node, depth });
    }
  };
  schedule(roots, 0);
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    schedule(flatChildren(machine, next.node), next.depth + 1);
  }
}

/** A node's label, and for a terminal of a text grammar, what it matched. */
export function describeNode(machine: Machine, input: Input, node: ParseNode): { symbol: string; text?: string } {
  const symbol = readable(labelOf(machine.grammar, node.symbol));
  return node.rule === NONE && machine.input.kind === "text"
    ? { symbol, text: readable(input.text.slice(node.start, node.end)) }
    : { symbol };
}

/** Skipped input is left out, an internal symbol shows as what it stands for, and a set shows as one terminal. */
function visibleNode(machine: Machine, node: ParseNode): ParseNode | undefined {
  const { kind, classes, blank } = machine.grammar.symbols[node.symbol];
  // The rule that chooses among start symbols has a token of the parser's own first.
  if (kind === "start" && node.children.length > 1) return node.children[1];
  if (machine.input.kind === "names" && machine.input.selectors?.includes(node.symbol)) return undefined;
  if (blank !== undefined || (node.symbol === END && hasEndMarker(machine.grammar))) return undefined;
  const inner =
    node.children.length > 0 && (kind === "internal" || classes) ? visibleNode(machine, node.children[0]) : undefined;
  return classes ? { ...(inner ?? node), symbol: node.symbol, rule: NONE, children: [] } : (inner ?? node);
}

/** A node's children, with every round of a repetition or a long list among them. */
function flatChildren(machine: Machine, node: ParseNode): ParseNode[] {
  const links = [node];
  const places: number[] = [];
  for (let link = node, at = innerLink(machine, link); at !== NONE; at = innerLink(machine, link)) {
    link = link.children[at];
    links.push(link);
    places.push(at);
  }
  const isRepetition = node.rule !== NONE && !machine.grammar.rules[node.rule].written;
  if (!isRepetition && places.length <= MAX_NESTED_LINKS) return node.children;

  const before = places.flatMap((at, index) => links[index].children.slice(0, at));
  const after = places.map((at, index) => links[index].children.slice(at + 1)).reverse();
  return before.concat(links[places.length].children, after.flat());
}

/** Which child carries on the same repetition or list, or NONE. */
function innerLink({ grammar }: Machine, { symbol, rule, children }: ParseNode): number {
  if (children.length === 0) return NONE;
  const isMadeUp = (node: Pick<ParseNode, "symbol" | "rule">): boolean =>
    grammar.symbols[node.symbol].kind === "virtual" && node.rule !== NONE && !grammar.rules[node.rule].written;
  if (!grammar.rules[rule].written) return isMadeUp({ symbol, rule }) && isMadeUp(children[0]) ? 0 : NONE;
  // A rule that has its own token twice is a tree, and its shape matters.
  const first = children.findIndex((child) => child.symbol === symbol);
  const isAtEdge = first === 0 || first === children.length - 1;
  return isAtEdge && children.findLastIndex((child) => child.symbol === symbol) === first ? first : NONE;
}
