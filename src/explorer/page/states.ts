import { type ReportedAction, reportState } from "../../analysis/state-report";
import { appendTo, remembered } from "../../collections/maps";
import { enteredOn, kernelItems, predecessors } from "../../core/navigation";
import { describeRule } from "../../grammar/describe";
import { type ItemId, NONE, ruleOfItem, type StateId, type SymbolId } from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import { shortened } from "../../text/wording";
import { Browser } from "./browser";
import { type Child, code, element, hint, paged, separated, table } from "./dom";
import { inputReaching, routeTo, shownInput, traceLink } from "./examples";
import { lineLink, type Model, stateLink, type View } from "./model";

export function statesView(model: Model): View {
  const { grammar, machine, data } = model;
  const unreachable = new Set(data.unreachableStates);
  const texts = new Map<ItemId, string>();
  const textOf = (item: ItemId): string =>
    remembered(texts, item, () =>
      readable(describeRule(grammar, ruleOfItem(grammar, item), item - grammar.ruleStart[ruleOfItem(grammar, item)])),
    );
  return new Browser({
    view: "states",
    searchLabel: "Search by number or rule text",
    ids: [...machine.structure.kernelOf.keys()].filter((state) => !unreachable.has(state)),
    matches: (state, query) =>
      /^\d+$/.test(query)
        ? String(state).startsWith(query)
        : kernelItems(machine.structure, state).some((item) => textOf(item).toLowerCase().includes(query)),
    summary: (state) => summary(model, state),
    details: (state) => (state in machine.structure.kernelOf ? details(model, state, unreachable) : undefined),
  });
}

/** What is around the dot tells states apart, so it comes first, and the rule's name after it. */
function summary(model: Model, state: StateId): Child {
  const { grammar, machine } = model;
  const items = kernelItems(machine.structure, state);
  const item = items.find((candidate) => grammar.rules[ruleOfItem(grammar, candidate)].written) ?? items[0];
  const rule = ruleOfItem(grammar, item);
  const { lhs, rhs } = grammar.rules[rule];
  const dot = item - grammar.ruleStart[rule];
  const labels = (symbols: SymbolId[]): string =>
    symbols.map((symbol) => shortened(model.label(symbol), 18)).join(grammar.notation.separator);
  const before = `${dot > 2 ? "… " : ""}${labels(rhs.slice(Math.max(0, dot - 2), dot))}`;
  return [
    element("b", {}, String(state)),
    code(`${before} • ${labels(rhs.slice(dot, dot + 4))}`),
    element("small", {}, model.label(lhs)),
  ];
}

function details(model: Model, state: StateId, unreachable: Set<StateId>): Child {
  const { grammar, machine, data } = model;
  const { items, actions } = reportState(grammar, machine, state);
  const symbol = enteredOn(machine.structure, state);
  const sources = predecessors(machine.grammar, machine.structure, state)
    .filter((source) => !unreachable.has(source))
    .sort((a, b) => a - b);
  const problems = (areResolved: boolean): Child =>
    data.analysis.diagnostics.map(
      ({ conflict, severity, message }, index) =>
        conflict?.states.includes(state) &&
        (severity === "note") === areResolved &&
        element("p", { class: `callout ${severity}` }, element("a", { href: `#conflicts/${index}` }, message)),
    );
  return [
    element("h2", {}, `State ${state}`),
    hint(symbol === NONE ? "The start state" : ["Entered on ", model.tokenLink(symbol)]),
    problems(false),
    element("h3", {}, "Items"),
    table(["Item", "Source"], items, ({ text, rule }) => [code(text), lineLink(grammar.rules[rule].line)]),
    symbol !== NONE && !unreachable.has(state) && wayHere(model, state),
    element("h3", {}, "Actions"),
    actionTable(model, actions),
    problems(true),
    sources.length > 0 && [
      element("h3", {}, "Reached from"),
      paged(element("p", { class: "chips" }), sources, (source) => stateLink(source)),
    ],
  ];
}

function wayHere(model: Model, state: StateId): Child {
  const trial = inputReaching(model, state);
  const route = routeTo(model, state).filter((symbol) => model.grammar.symbols[symbol].blank === undefined);
  return [
    element("h3", {}, "An input that reaches it"),
    trial
      ? [shownInput(trial), element("p", {}, traceLink(trial, "Trace this input"))]
      : [
          hint("No short input was found that arrives here. On the shortest route, the stack holds:"),
          element(
            "p",
            { class: "chips" },
            route.map((symbol) => model.tokenLink(symbol)),
          ),
        ],
  ];
}

/** The tokens that have one action share a row. */
function actionTable(model: Model, actions: ReportedAction[]): Child {
  const groups = new Map<string, ReportedAction[]>();
  for (const action of actions) appendTo(groups, JSON.stringify({ ...action, symbol: "" }), action);
  const describe = (action: ReportedAction): Child => {
    if (action.action === "reduce") return ["reduce ", code(readable(describeRule(model.grammar, action.rule)))];
    return "state" in action
      ? [action.action === "shift" ? "shift to " : "go to ", stateLink(action.state, `state ${action.state}`)]
      : action.action;
  };
  const on = (group: ReportedAction[]): Child =>
    group[0].symbol === "$default"
      ? "anything else"
      : separated(model.withSets(group.map(({ symbol }) => symbol)).map((label) => code(label)));
  return element(
    "div",
    { class: "halves" },
    table(["On", "Action"], [...groups.values()], (group) => [on(group), describe(group[0])]),
  );
}
