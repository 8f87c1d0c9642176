import { type ReportedAction, reportState } from "../../analysis/state-report";
import { remembered } from "../../collections/maps";
import { enteredOn, kernelItems, predecessors } from "../../core/navigation";
import { describeRule } from "../../grammar/describe";
import { type ItemId, NONE, ruleOfItem, type StateId } from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import { browser } from "./browser";
import { type Child, code, element, hint, paged, table } from "./dom";
import { lineLink, type Model, stateLink, type View } from "./model";

export function statesView(model: Model): View {
  const { grammar, machine, data } = model;
  const unreachable = new Set(data.unreachableStates);
  const texts = new Map<ItemId, string>();
  const textOf = (item: ItemId): string =>
    remembered(texts, item, () =>
      readable(describeRule(grammar, ruleOfItem(grammar, item), item - grammar.ruleStart[ruleOfItem(grammar, item)])),
    );
  return browser({
    view: "states",
    searchLabel: "Search by number or rule text",
    ids: [...machine.structure.kernelOf.keys()].filter((state) => !unreachable.has(state)),
    matches: (state, query) =>
      /^\d+$/.test(query)
        ? String(state).startsWith(query)
        : kernelItems(machine.structure, state).some((item) => textOf(item).toLowerCase().includes(query)),
    summary: (state) => [element("b", {}, String(state)), code(textOf(kernelItems(machine.structure, state)[0]))],
    details: (state) => (state in machine.structure.kernelOf ? details(model, state, unreachable) : undefined),
  });
}

function details(model: Model, state: StateId, unreachable: Set<StateId>): Child {
  const { grammar, machine, data } = model;
  const { items, actions } = reportState(grammar, machine, state);
  const symbol = enteredOn(machine.structure, state);
  const sources = predecessors(machine.grammar, machine.structure, state)
    .filter((source) => !unreachable.has(source))
    .sort((a, b) => a - b);
  const problems = data.analysis.diagnostics.flatMap(({ conflict, severity, message }, index) =>
    conflict?.states.includes(state)
      ? element("p", { class: `callout ${severity}` }, element("a", { href: `#conflicts/${index}` }, message))
      : [],
  );
  const describe = (action: ReportedAction): Child => {
    if (action.action === "reduce") return ["reduce ", code(readable(describeRule(grammar, action.rule)))];
    return "state" in action
      ? [action.action === "shift" ? "shift to " : "go to ", stateLink(action.state, `state ${action.state}`)]
      : action.action;
  };
  return [
    element("h2", {}, `State ${state}`),
    hint(symbol === NONE ? "The start state" : ["Entered on ", model.tokenLink(symbol)]),
    problems,
    element("h3", {}, "Items"),
    table(["Item", "Source"], items, ({ text, rule }) => [code(text), lineLink(grammar.rules[rule].line)]),
    element("h3", {}, "Actions"),
    table(["On", "Action"], actions, (action) => [
      action.symbol === "$default" ? "anything else" : code(action.symbol),
      describe(action),
    ]),
    sources.length > 0 && [
      element("h3", {}, "Reached from"),
      paged(element("p", { class: "chips" }), sources, (source) => stateLink(source)),
    ],
  ];
}
