// Grammars whose parsers can go round for ever without consuming input.
import type { Automaton } from "../core/automaton";
import { successor } from "../core/navigation";
import type { Reporter } from "../diagnostics/reporter";
import { components } from "../grammar/components";
import { labelOf } from "../grammar/describe";
import { headsOf, NONE, type RuleId, type SymbolId } from "../grammar/grammar";
import { appendTo } from "../grammar/lists";

/** A token that derives itself and nothing else. */
export function reportCycles(automaton: Automaton, reporter: Reporter): void {
  const { grammar, nullable } = automaton;
  const edges = new Map<SymbolId, SymbolId[]>();
  for (const rule of grammar.rules) {
    // Most rules are ruled out by their first symbol.
    if (rule.rhs.length === 0 || rule.rhs[0] < grammar.terminalCount) continue;
    const solid = rule.rhs.filter((symbol) => !nullable[symbol]);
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
  const nodes = [...edges.keys()];
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  const successors = nodes.map((node) => (edges.get(node) ?? []).flatMap((target) => indexOf.get(target) ?? []));
  return components(nodes.length, (index) => successors[index])
    .filter((component) => component.length > 1 || successors[component[0]].includes(component[0]))
    .map((component) => component.map((index) => nodes[index]));
}
