// The States tab: each state's items and actions, and an input that reaches it.

import { dotOf } from "../../analysis/items";
import { type ReportedAction, reportState } from "../../analysis/state-report";
import { groupedBy, remembered } from "../../collections/maps";
import { enteredOn, kernelItems, predecessors } from "../../core/navigation";
import { describeRule } from "../../grammar/describe";
import { type ItemId, NONE, ruleOfItem, type StateId } from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import { findInput, symbolsBefore } from "./arrivals";
import { Browser } from "./browser";
import { type Child, chips, div, element, h2, h3, hint, paragraph, row, separated, table } from "./dom";
import { shownArrival, traceLink } from "./inputs";
import { ruleTable, ruleText, stateSummary, tokenChips } from "./links";
import { type Model, stateLink, type View } from "./model";
import { PARTIAL, rankOfName } from "./ranking";

export function statesView(model: Model): View {
  const texts = new Map<ItemId, string>();
  return new Browser({
    view: "states",
    searchLabel: "Search by number, token or rule text",
    ids: model.states,
    ranking: (query) =>
      /^\d+$/.test(query) ? (state) => (String(state).startsWith(query) ? 0 : undefined) : ranking(model, query, texts),
    summary: (state) => stateSummary(model, state),
    details: (state) => (state in model.machine.structure.kernelOf ? details(model, state) : undefined),
  });
}

/**
 * If the query is a token's name, first come the states that it leads to, then those in which it is next, and then the
 * others that have it. Last come those that only have the query's text. `texts` keeps items' text between queries.
 */
function ranking(model: Model, query: string, texts: Map<ItemId, string>): (state: StateId) => number | undefined {
  const { grammar, machine } = model;
  const ranks = model.names().map(([name, symbol]) => ({ symbol, rank: rankOfName(name, query) ?? PARTIAL }));
  const named = ranks.filter(({ rank }) => rank < PARTIAL).sort((a, b) => a.rank - b.rank)[0]?.symbol;
  const isNamed = (symbol: number): boolean => symbol >= 0 && model.unwrapped(symbol) === named;
  const wanted = query.toLowerCase();
  const textOf = (item: ItemId): string =>
    readable(describeRule(grammar, ruleOfItem(grammar, item), dotOf(grammar, item))).toLowerCase();
  const tests: ((item: ItemId) => boolean)[] = [
    (item) => isNamed(grammar.items[item - 1]),
    (item) => isNamed(grammar.items[item]),
    (item) => grammar.rules[ruleOfItem(grammar, item)].rhs.some(isNamed),
    (item) => remembered(texts, item, () => textOf(item)).includes(wanted),
  ];
  return (state) => {
    const items = kernelItems(machine.structure, state);
    const rank = tests.findIndex((test) => items.some(test));
    return rank < 0 ? undefined : rank;
  };
}

function details(model: Model, state: StateId): Child {
  const { grammar, machine, data, unreachable } = model;
  const { items, actions } = reportState(grammar, machine, state);
  const symbol = enteredOn(machine.structure, state);
  const sources = predecessors(machine.grammar, machine.structure, state)
    .filter((source) => !unreachable.has(source))
    .sort((a, b) => a - b);
  const problems = (areResolved: boolean): Child =>
    data.analysis.diagnostics.map(
      ({ conflict, severity, code, message }, index) =>
        conflict?.states.includes(state) &&
        (code === "resolved-conflict") === areResolved &&
        element("p", { class: `callout ${severity}` }, element("a", { href: `#conflicts/${index}` }, message)),
    );
  return [
    h2(`State ${state}`),
    hint(symbol === NONE ? "The start state" : ["Entered on ", model.tokenLink(symbol)]),
    problems(false),
    h3("Items"),
    ruleTable(model, "Item", items),
    symbol !== NONE && !unreachable.has(state) && wayHere(model, state),
    h3("Actions"),
    actionTable(model, actions),
    problems(true),
    sources.length > 0 && [h3("Reached from"), chips(sources, (source) => stateLink(source))],
  ];
}

function wayHere(model: Model, state: StateId): Child {
  const arrival = findInput(model, { states: [state] });
  const heading = h3("An input that reaches it");
  if (arrival) return [heading, shownArrival(arrival), paragraph(traceLink(arrival, "Trace this input"))];
  const route = symbolsBefore(model, state).filter((symbol) => model.grammar.symbols[symbol].blank === undefined);
  const apology = hint("No short input was found that arrives here. On the shortest route, the stack holds:");
  return [heading, apology, tokenChips(model, route)];
}

/** The tokens that have one action share a row. */
function actionTable(model: Model, actions: ReportedAction[]): Child {
  const groups = groupedBy(actions, (action) => JSON.stringify({ ...action, symbol: "" }));
  const describe = (action: ReportedAction): Child => {
    if (action.action === "reduce") return ["reduce ", ruleText(model, action.rule)];
    return "state" in action
      ? [action.action === "shift" ? "shift to " : "go to ", stateLink(action.state, `state ${action.state}`)]
      : action.action;
  };
  const on = (group: ReportedAction[]): Child =>
    group[0].symbol === "$default"
      ? "anything else"
      : row("code", {}, separated(model.withSets(group.map(({ symbol }) => symbol)).map((label) => model.link(label))));
  const rows = table(["On", "Action"], [...groups.values()], (group) => [on(group), describe(group[0])]);
  return div("halves", rows);
}
