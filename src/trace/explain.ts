// Steps, stacks and trees as text, for the command line and the explorer alike.

import { kernelItems } from "../core/navigation";
import { describeRule, describeTokens, labelOf } from "../grammar/describe";
import { END, hasEndMarker, NONE, type RuleId, ruleOfItem } from "../grammar/grammar";
import { readable } from "../text/bytes";
import type { Input } from "./input";
import { expectedTokens, type ParseNode, type Stack, type Step } from "./interpreter";
import type { Machine } from "./machine";

const MAX_RULES_IN_PROGRESS = 6;

export interface RuleInProgress {
  rule: RuleId;
  /** With a dot where the parser stands. */
  text: string;
  line: number;
}

export function describeStep({ grammar }: Machine, input: Input, step: Step): string {
  const shift = "lookAhead" in step ? input.describe(step.lookAhead) : "";
  const reduction = "rule" in step ? describeRule(grammar, step.rule) : "";
  if (step.kind === "error") return readable(step.problem ?? `unexpected ${shift}`);
  return readable(step.kind === "shift-reduce" ? `${shift}, by ${reduction}` : shift + reduction);
}

export function describeExpected(machine: Machine, stack: Stack): string[] {
  const tokens = expectedTokens(machine, stack);
  const labels = describeTokens(
    machine.grammar,
    tokens.filter((token) => token !== END),
  ).map(readable);
  return tokens.includes(END) ? [...labels, "end of file"] : labels;
}

/** The user's rules that are part-way through, innermost first. */
export function rulesInProgress({ grammar, structure }: Machine, top: Stack): RuleInProgress[] {
  const found = new Map<number, RuleInProgress>();
  for (let stack: Stack | undefined = top; stack?.below && found.size < MAX_RULES_IN_PROGRESS; ) {
    const isTop = stack === top;
    const items = kernelItems(structure, stack.state).map((item) => {
      const rule = ruleOfItem(grammar, item);
      return { item, rule, dot: item - grammar.ruleStart[rule] };
    });
    // Below the top, a rule is in progress only if what is above it is the start of its next element.
    const open = items.filter(({ item }) =>
      isTop ? grammar.items[item] >= 0 : grammar.items[item] >= grammar.terminalCount,
    );
    const candidates = open.length > 0 ? open : items;
    for (const { item, rule, dot } of candidates) {
      if (grammar.rules[rule].written)
        found.set(item, { rule, text: readable(describeRule(grammar, rule, dot)), line: grammar.rules[rule].line });
    }
    for (let depth = candidates.reduce((least, { dot }) => Math.min(least, dot), stack.depth); depth > 0; depth--)
      stack = stack?.below;
  }
  return [...found.values()].slice(0, MAX_RULES_IN_PROGRESS);
}

/** A node's children as the user would draw them: without skipped input, wrappers or the classes of sets. */
export function visibleChildren(machine: Machine, nodes: ParseNode[]): ParseNode[] {
  const { symbols } = machine.grammar;
  return nodes.flatMap((child) => {
    const { kind, classes } = symbols[child.symbol];
    if (kind === "skip" || (child.symbol === END && hasEndMarker(machine.grammar))) return [];
    if (kind === "wrapper") return visibleChildren(machine, child.children);
    return classes
      ? { ...(visibleChildren(machine, child.children)[0] ?? child), symbol: child.symbol, rule: NONE, children: [] }
      : child;
  });
}

/** A node's label, and for a terminal of a text grammar, what it matched. */
export function describeNode(machine: Machine, input: Input, node: ParseNode): { symbol: string; text?: string } {
  const symbol = readable(labelOf(machine.grammar, node.symbol));
  return node.rule === NONE && machine.input.kind === "text"
    ? { symbol, text: readable(input.text.slice(node.start, node.end)) }
    : { symbol };
}

/** The nodes of a forest in reading order, with their depths. Trees can be too deep for recursion. */
export function* walkTree(machine: Machine, roots: ParseNode[]): Generator<{ node: ParseNode; depth: number }> {
  const below = (nodes: ParseNode[], depth: number): { node: ParseNode; depth: number }[] =>
    visibleChildren(machine, nodes)
      .map((node) => ({ node, depth }))
      .reverse();
  const pending = below(roots, 0);
  for (let next = pending.pop(); next; next = pending.pop()) {
    yield next;
    for (const child of below(next.node.children, next.depth + 1)) pending.push(child);
  }
}
