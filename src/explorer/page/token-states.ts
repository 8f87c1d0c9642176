// The states in which a token is seen, and those that it leads to.
import { accepts } from "../../core/actions";
import { enteredOn, successor } from "../../core/navigation";
import { NONE, type StateId, type SymbolId } from "../../grammar/grammar";
import { nextAction } from "../../stepper/step";
import { type Child, chips, h3, table } from "./dom";
import { stateSummary } from "./links";
import { type Model, stateLink } from "./model";

export function statesOfToken(model: Model, symbol: SymbolId): Child {
  const { machine, grammar, states } = model;
  const entered = states.filter(
    (state) => state > 0 && model.unwrapped(enteredOn(machine.structure, state)) === symbol,
  );
  const taking = (kind: "shift" | "reduce"): StateId[] =>
    states.filter((state) => accepts(machine, state, symbol) && nextAction(machine, state, symbol).kind === kind);
  const links = (title: string, some: StateId[]): Child =>
    some.length > 0 && [h3(`${title} (${some.length})`), chips(some, (state) => stateLink(state))];
  const cells = (state: StateId): Child[] => [
    stateLink(state, `state ${state}`),
    ...stateSummary(model, state).slice(1),
  ];
  const targets = entered.length > 0 && [h3("States that it leads to"), table(["State", "Item", "Of"], entered, cells)];
  if (symbol < grammar.terminalCount)
    return [
      targets,
      links("States that shift it", taking("shift")),
      links("States that reduce on it", taking("reduce")),
    ];
  const expecting = states.filter((state) => successor(machine.structure, state, symbol) !== NONE);
  return [targets, links("States that expect it", expecting)];
}
