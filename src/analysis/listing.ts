// The text listing of a grammar's rules and states. It works on plain data, so that workers can share it.

import { appendTo } from "../collections/maps";
import type { DecidedAutomaton } from "../core/actions";
import type { Automaton, Conflict } from "../core/automaton";
import { describeRule, labelOf } from "../grammar/describe";
import { NONE, type StateId } from "../grammar/grammar";
import { readable } from "../text/bytes";
import { isResolved } from "./conflicts";
import { type ReportedAction, type ReportedGrammar, reportState } from "./state-report";

export interface Listed extends DecidedAutomaton {
  grammar: ReportedGrammar;
  conflicts: Map<StateId, Conflict[]>;
  /** The reachable states, in runs that each list to about the same length. */
  ranges: StateId[][];
}

const LINES_PER_RANGE = 10_000;

export function prepareListing(automaton: Automaton): Listed {
  const { grammar, structure, decisions, sets } = automaton;
  const conflicts = new Map<StateId, Conflict[]>();
  for (const conflict of automaton.conflicts())
    if (!isResolved(conflict)) appendTo(conflicts, conflict.state, conflict);
  const ranges: StateId[][] = [];
  let lines = LINES_PER_RANGE;
  structure.closureOf.forEach((closure, state) => {
    if (!automaton.isReachable(state)) return;
    if (lines >= LINES_PER_RANGE) [ranges[ranges.length], lines] = [[], 0];
    ranges[ranges.length - 1].push(state);
    lines += 6 + structure.closureRows.starts[closure + 1] - structure.closureRows.starts[closure];
  });
  const { notation, items, ruleStart, terminalCount } = grammar;
  const symbols = grammar.symbols.map(({ label, kind }) => ({ label, kind }));
  const rules = grammar.rules.map(({ lhs, alternates, rhs }) => ({ lhs, alternates, rhs }));
  return {
    grammar: { notation, items, ruleStart, terminalCount, symbols, rules },
    structure,
    decisions,
    sets,
    conflicts,
    ranges,
  };
}

const numbered = (rule: number, text: string): string => `${String(rule).padStart(6)}  ${text}\n`;

export function listRules({ grammar }: Listed): string {
  return `Rules\n\n${grammar.rules.map((_, rule) => numbered(rule, readable(describeRule(grammar, rule)))).join("")}`;
}

export function listRange(listed: Listed, range: number): string {
  return listed.ranges[range].map((state) => listState(listed, state)).join("");
}

function listState(listed: Listed, state: StateId): string {
  const { grammar, conflicts } = listed;
  const { items, actions } = reportState(grammar, listed, state);
  const lost = (conflicts.get(state) ?? []).map(({ token, rule, winner }) => ({
    symbol: readable(labelOf(grammar, token)),
    text: `[reduce by rule ${rule}: lost a ${winner === NONE ? "shift" : "reduce"}/reduce conflict]`,
  }));
  const rows = [...actions.map((action) => ({ symbol: action.symbol, text: describeAction(action) })), ...lost];
  const width = rows.reduce((widest, { symbol }) => Math.max(widest, symbol.length), 0);
  const heading = `\nState ${state}\n\n${items.map(({ rule, text }) => numbered(rule, text)).join("")}\n`;
  return heading + rows.map(({ symbol, text }) => `        ${symbol.padEnd(width)}  ${text}\n`).join("");
}

function describeAction(action: ReportedAction): string {
  if (action.action === "shift") return `shift, and go to state ${action.state}`;
  if (action.action === "goto") return `go to state ${action.state}`;
  return action.action === "reduce" ? `reduce by rule ${action.rule}` : action.action;
}
