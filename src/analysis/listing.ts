// The text listing of a grammar's rules and states.
import type { Automaton, Conflict } from "../core/automaton";
import { describeRule, labelOf } from "../grammar/describe";
import { NONE } from "../grammar/grammar";
import { appendTo } from "../grammar/lists";
import { readable } from "../text/bytes";
import { isResolved } from "./conflicts";
import { type ReportedAction, reportState, type StateReport } from "./state-report";

export function* reachableStates(automaton: Automaton): Generator<StateReport> {
  for (let state = 0; state < automaton.stateLimit; state++) {
    if (automaton.isReachable(state)) yield reportState(automaton.grammar, automaton, state);
  }
}

/** The listing in pieces, since for a large grammar it runs to tens of megabytes. */
export function* listing(automaton: Automaton): Generator<string> {
  const { grammar } = automaton;
  const conflicts = new Map<number, Conflict[]>();
  for (const conflict of automaton.conflicts())
    if (!isResolved(conflict)) appendTo(conflicts, conflict.state, conflict);
  const numbered = (rule: number, text: string): string => `${String(rule).padStart(6)}  ${text}\n`;
  yield `Rules\n\n${grammar.rules.map((_, rule) => numbered(rule, readable(describeRule(grammar, rule)))).join("")}`;

  for (const { state, items, actions } of reachableStates(automaton)) {
    const lost = (conflicts.get(state) ?? []).map(({ token, rule, winner }) => ({
      symbol: readable(labelOf(grammar, token)),
      text: `[reduce by rule ${rule}: lost a ${winner === NONE ? "shift" : "reduce"}/reduce conflict]`,
    }));
    const rows = [...actions.map((action) => ({ symbol: action.symbol, text: describeAction(action) })), ...lost];
    const width = rows.reduce((widest, { symbol }) => Math.max(widest, symbol.length), 0);
    yield `\nState ${state}\n\n${items.map(({ rule, text }) => numbered(rule, text)).join("")}\n`;
    yield rows.map(({ symbol, text }) => `        ${symbol.padEnd(width)}  ${text}\n`).join("");
  }
}

function describeAction(action: ReportedAction): string {
  if (action.action === "shift") return `shift, and go to state ${action.state}`;
  if (action.action === "goto") return `go to state ${action.state}`;
  return action.action === "reduce" ? `reduce by rule ${action.rule}` : action.action;
}
