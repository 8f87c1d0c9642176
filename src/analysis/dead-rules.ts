// Finds the rules that are never reduced because precedence took away a shift that leads to them through a nonterminal.
//
//     e: e plus e | 'n';  plus: '+';
//
// If a state loses its shift on '+', it keeps its goto on `plus`, which no input can take any more. The core, like
// bison, counts the states beyond that goto as reachable. With `disregard`, every token stands in such a nonterminal.
import { listAt } from "../collections/lists";
import { memoized } from "../collections/maps";
import type { Automaton } from "../core/automaton";
import { isFirstItem, leftSides, lengthOf } from "../grammar/flat";
import { type RuleId, ruleCountOf, ruleOfItem, type StateId, type SymbolId } from "../grammar/grammar";

/** The useful rules, ascending, that no input makes the parser reduce. */
export function deadRulesOf(automaton: Automaton): RuleId[] {
  const known = Array.from(automaton.unreducedRules);
  if (!automaton.losesShifts) return known;
  const { starts, values } = automaton.structure.reductions;
  const isReached = reachedStates(automaton);
  const isDead = new Uint8Array(ruleCountOf(automaton.grammar));
  // The rules of the states that are not reached are marked, and then those of the others are cleared.
  for (const wanted of [0, 1]) {
    for (let state = isReached.indexOf(wanted); state >= 0; state = isReached.indexOf(wanted, state + 1))
      for (let at = starts[state]; at < starts[state + 1]; at++) isDead[values[at]] = 1 - wanted;
  }
  for (const rule of known) isDead[rule] = 1;
  const rules: RuleId[] = [];
  for (let rule = isDead.indexOf(1, 1); rule >= 0; rule = isDead.indexOf(1, rule + 1)) rules.push(rule);
  return rules;
}

/** For each state, whether the parser can get there. */
export const reachedStates = memoized(walkStates);

function walkStates(automaton: Automaton): Uint8Array {
  const { structure, decisions, stateLimit } = automaton;
  const { kernelSymbol, kernelState, closureOf, closureRows, transitions } = structure;
  const isReached = new Uint8Array(stateLimit);
  const pending: StateId[] = [0];
  // The transitions of each closure that no state has taken yet.
  const untaken = new Map<number, Int32Array>();
  isReached[0] = 1;
  for (const state of pending) {
    const own = listAt(transitions, state);
    const shared = untaken.get(closureOf[state]) ?? listAt(closureRows, closureOf[state]);
    const isOverridden = decisions.overrides.starts[state] < decisions.overrides.starts[state + 1];
    const usable = isOverridden ? usableSymbols(automaton, state) : undefined;
    const take = (kernel: number): boolean => {
      if (usable && !usable.has(kernelSymbol[kernel])) return false;
      if (!isReached[kernelState[kernel]]) pending.push(kernelState[kernel]);
      isReached[kernelState[kernel]] = 1;
      return true;
    };
    for (const kernel of own) take(kernel);
    if (shared.length === 0) continue;
    const ownSymbols = new Set(own.map((kernel) => kernelSymbol[kernel]));
    untaken.set(
      closureOf[state],
      shared.filter((kernel) => ownSymbols.has(kernelSymbol[kernel]) || !take(kernel)),
    );
  }
  return isReached;
}

/** The terminals that a state still shifts, and the nonterminals that begin with one of those or can be empty. */
function usableSymbols({ grammar, structure, decisions }: Automaton, state: StateId): Set<SymbolId> {
  const { kernelSymbol, kernelItems, closureOf, closureRows, transitions, reductions } = structure;
  const lost = new Set(listAt(decisions.overrides, state).filter((_, at) => at % 2 === 0));
  const row = [...listAt(closureRows, closureOf[state]), ...listAt(transitions, state)];
  const kernels = new Map(row.map((kernel) => [kernelSymbol[kernel], kernel]));
  const usable = new Set([...kernels.keys()].filter((symbol) => symbol < grammar.terminalCount && !lost.has(symbol)));
  const addHeads = (rule: RuleId): void => {
    for (const head of leftSides(grammar, rule)) usable.add(head);
  };
  for (const rule of listAt(reductions, state)) if (lengthOf(grammar, rule) === 0) addHeads(rule);
  for (const symbol of usable) {
    const kernel = kernels.get(symbol);
    for (const item of kernel === undefined ? [] : listAt(kernelItems, kernel))
      if (isFirstItem(grammar, item - 1)) addHeads(ruleOfItem(grammar, item));
  }
  return usable;
}
