// Grammars whose parsers can go round for ever without consuming input.

import { components } from "../collections/components";
import { appendTo } from "../collections/maps";
import type { Automaton } from "../core/automaton";
import { successor } from "../core/navigation";
import type { Reporter } from "../diagnostics/reporter";
import { labelOf } from "../grammar/describe";
import { headsOf, NONE, type RuleId, type SymbolId } from "../grammar/grammar";

/** A token that derives itself and nothing else. */
export function reportCycles(automaton: Automaton, reporter: Reporter): void {
  const { grammar, nullable } = automaton;
  const edges = new Map<SymbolId, SymbolId[]>();
  const isNonterminal = (symbol: SymbolId): boolean => symbol >= grammar.terminalCount;
  const isSolid = (symbol: SymbolId): boolean => !nullable[symbol];
  for (const rule of grammar.rules.filter(({ rhs }) => rhs.every(isNonterminal))) {
    const solid = rule.rhs.filter(isSolid);
    if (solid.length > 1) continue;
    for (const head of headsOf(rule))
      for (const symbol of solid.length > 0 ? solid : rule.rhs) appendTo(edges, head, symbol);
  }
  for (const cycle of cyclesIn(edges)) {
    const symbol = cycle.find((member) => grammar.symbols[member].kind === "named") ?? cycle[0];
    reporter.warning(
      grammar.symbols[symbol].span,
      "empty-loop",
      `"${labelOf(grammar, symbol)}" can derive just itself, so the parser can loop without consuming input`,
    );
  }
}

/** Empty rules that the tables reduce one after another for ever, as hidden left recursion can cause. */
export function reportEmptyRuleLoops(automaton: Automaton, reporter: Reporter): void {
  const { grammar, decisions, structure } = automaton;
  const edges = new Map<number, number[]>();
  const ruleOf = (state: number): RuleId => decisions.mainRule[state];
  decisions.mainRule.forEach((rule, state) => {
    if (rule !== NONE && grammar.rules[rule].rhs.length === 0)
      edges.set(state, [successor(structure, state, grammar.rules[rule].lhs)]);
  });
  for (const rule of new Set(cyclesIn(edges).map(([state]) => ruleOf(state)))) {
    const { lhs, span } = grammar.rules[rule];
    reporter.warning(
      span,
      "empty-loop",
      `the parser can loop without consuming input, pushing an empty "${labelOf(grammar, lhs)}" until its stack overflows`,
    );
  }
}

function cyclesIn(edges: Map<number, number[]>): number[][] {
  // Most nodes are ruled out by having no way in.
  const entered = new Set([...edges.values()].flat());
  const nodes = [...edges.keys()].filter((node) => entered.has(node));
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  const successors = nodes.map((node) => (edges.get(node) ?? []).flatMap((target) => indexOf.get(target) ?? []));
  return components(nodes.length, (index) => successors[index])
    .filter((component) => component.length > 1 || successors[component[0]].includes(component[0]))
    .map((component) => component.map((index) => nodes[index]));
}
