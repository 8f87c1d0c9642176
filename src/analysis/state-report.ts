// States, with their items and actions, for `analyze --states`, `margana-yacc -v` and the explorer.

import { listAt } from "../collections/lists";
import { actionOn, type DecidedAutomaton, defaultRule, readsInput } from "../core/actions";
import { kernelItems, successors } from "../core/navigation";
import { membersOf } from "../core/token-set";
import { describeRule, type Labelled, labelOf } from "../grammar/describe";
import { type Grammar, NONE, type RuleId, ruleOfItem, type StateId } from "../grammar/grammar";
import { readable } from "../text/bytes";
import { dotOf } from "./items";

type ReportedGrammar = Labelled & Pick<Grammar, "items" | "ruleStart" | "terminalCount">;

export type ReportedAction =
  | { action: "shift" | "goto"; symbol: string; state: StateId }
  | { action: "reduce"; symbol: string; rule: RuleId }
  | { action: "accept" | "error"; symbol: string };

interface StateReport {
  state: StateId;
  /** The kernel, and the empty rules that the state can reduce. */
  items: { rule: RuleId; dot: number; text: string }[];
  /** The symbol `$default` stands for any other input. */
  actions: ReportedAction[];
}

export function reportState(grammar: ReportedGrammar, automaton: DecidedAutomaton, state: StateId): StateReport {
  const { structure, decisions } = automaton;
  const emptyRules = [...listAt(structure.reductions, state)].filter((rule) => grammar.rules[rule].rhs.length === 0);
  const items = [...kernelItems(structure, state), ...emptyRules.map((rule) => grammar.ruleStart[rule])].map((item) => {
    const rule = ruleOfItem(grammar, item);
    const dot = dotOf(grammar, item);
    return { rule, dot, text: readable(describeRule(grammar, rule, dot)) };
  });

  const label = (symbol: number): string => readable(labelOf(grammar, symbol));
  const reduction = (symbol: string, rule: RuleId): ReportedAction =>
    rule === 0 ? { action: "accept", symbol } : { action: "reduce", symbol, rule };
  const fallback = defaultRule(automaton, state);
  const overridden = listAt(decisions.overrides, state).filter((_, index) => index % 2 === 0);
  const tokens = readsInput(automaton, state)
    ? new Set([...membersOf(automaton.sets, decisions.accepted[state]), ...overridden])
    : [];
  const actions = [...tokens].flatMap((token): ReportedAction | [] => {
    const action = actionOn(automaton, state, token);
    if (action.kind === "shift") return { action: "shift", symbol: label(token), state: action.state };
    if (action.kind === "error") return { action: "error", symbol: label(token) };
    return action.rule === fallback ? [] : reduction(label(token), action.rule);
  });
  if (fallback !== NONE) actions.push(reduction("$default", fallback));
  for (const [symbol, target] of successors(structure, state)) {
    if (symbol >= grammar.terminalCount) actions.push({ action: "goto", symbol: label(symbol), state: target });
  }
  return { state, items, actions };
}
