// Grammars whose parsers can go round for ever without consuming input.

import { components } from "../collections/components";
import { appendTo } from "../collections/maps";
import type { Automaton } from "../core/automaton";
import { successor } from "../core/navigation";
import type { Reporter } from "../diagnostics/reporter";
import { labelOf } from "../grammar/describe";
import { leftSides } from "../grammar/flat";
import { isGeneralized, NONE, ruleCountOf, type StateId, type SymbolId } from "../grammar/grammar";

type Edges = Map<number, number[]>;

/** A nonterminal that can derive just itself, as in `a: b; b: a | 'x';`. */
export function reportCycles(automaton: Automaton, reporter: Reporter): void {
  if (!automaton.isCyclic) return;
  const { grammar, nullable } = automaton;
  const { items, ruleStart, terminalCount } = grammar;
  const edges: Edges = new Map();
  for (let rule = ruleCountOf(grammar) - 1; rule > 0; rule--) {
    // A rule can derive just its one symbol that is not nullable, or else any one of them.
    let end = ruleStart[rule];
    let solid: SymbolId = NONE;
    for (; items[end] >= terminalCount && (solid === NONE || nullable[items[end]]); end++)
      if (!nullable[items[end]]) solid = items[end];
    if (items[end] >= 0) continue;
    for (const head of leftSides(grammar, rule)) {
      if (solid !== NONE) appendTo(edges, head, solid);
      else for (let at = ruleStart[rule]; at < end; at++) appendTo(edges, head, items[at]);
    }
  }
  const effect = isGeneralized(grammar)
    ? "input that has it has trees without end"
    : "the parser can loop without consuming input";
  for (const cycle of cyclesIn(edges)) {
    const symbol = cycle.find((member) => grammar.symbols[member].kind === "named") ?? cycle[0];
    const message = `"${labelOf(grammar, symbol)}" can derive just itself, so ${effect}`;
    reporter.warning(grammar.symbols[symbol].span, "empty-loop", message);
  }
}

/** Empty rules that the tables reduce one after another for ever, as hidden left recursion can cause. */
export function reportEmptyRuleLoops(automaton: Automaton, reporter: Reporter): void {
  const { grammar, decisions, structure } = automaton;
  const { items, ruleStart, ruleLhs } = grammar;
  const edges: Edges = new Map();
  const { mainRule } = decisions;
  const reducesNothing = (state: StateId): boolean => mainRule[state] !== NONE && items[ruleStart[mainRule[state]]] < 0;
  for (let state = 0; state < mainRule.length; state++) {
    if (!reducesNothing(state)) continue;
    const next = successor(structure, state, ruleLhs[mainRule[state]]);
    if (next !== NONE && reducesNothing(next)) edges.set(state, [next]);
  }
  for (const rule of new Set(cyclesIn(edges).map(([state]) => mainRule[state]))) {
    const message = `the parser can loop without consuming input, pushing an empty "${labelOf(grammar, ruleLhs[rule])}" until its stack overflows`;
    reporter.warning(grammar.ruleAt(rule).span, "empty-loop", message);
  }
}

function cyclesIn(edges: Edges): number[][] {
  // Most nodes are ruled out by having no way in.
  const entered = new Set([...edges.values()].flat());
  const nodes = [...edges.keys()].filter((node) => entered.has(node)).sort((a, b) => a - b);
  const indexOf = new Map(nodes.map((node, index) => [node, index]));
  const successors = nodes.map((node) => (edges.get(node) ?? []).flatMap((target) => indexOf.get(target) ?? []));
  return components(nodes.length, (index) => successors[index])
    .filter((component) => component.length > 1 || successors[component[0]].includes(component[0]))
    .map((component) => component.map((index) => nodes[index]));
}
