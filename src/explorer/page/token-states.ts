// The states in which a token is seen, and those that it leads to.
import { accepts } from "../../core/actions";
import { enteredOn, successor } from "../../core/navigation";
import { NONE, type StateId, type SymbolId } from "../../grammar/grammar";
import { nextAction } from "../../stepper/step";
import { type Child, chips, element, table } from "./dom";
import { stateSummary } from "./links";
import { type Model, stateLink } from "./model";

export function statesOfToken(model: Model, symbol: SymbolId): Child {
  const { machine, grammar, states } = model;
  const isTerminal = symbol < grammar.terminalCount;
  const entered = states.filter(
    (state) => state > 0 && model.unwrapped(enteredOn(machine.structure, state)) === symbol,
  );
  const taking = (kind: "shift" | "reduce"): StateId[] =>
    states.filter((state) => accepts(machine, state, symbol) && nextAction(machine, state, symbol).kind === kind);
  const list = (title: string, some: StateId[]): Child =>
    some.length > 0 && [element("h3", {}, `${title} (${some.length})`), chips(some, (state) => stateLink(state))];
  const cells = (state: StateId): Child[] => [
    stateLink(state, `state ${state}`),
    ...stateSummary(model, state).slice(1),
  ];
  return [
    entered.length > 0 && [
      element("h3", {}, "States that it leads to"),
      table(["State", "Item", "Of"], entered, cells),
    ],
    isTerminal
      ? [list("States that shift it", taking("shift")), list("States that reduce on it", taking("reduce"))]
      : list(
          "States that expect it",
          states.filter((state) => successor(machine.structure, state, symbol) !== NONE),
        ),
  ];
}
