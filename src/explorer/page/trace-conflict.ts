// A conflict in the trace: each action that contends in it, and what it would make of the input.
import type { Action } from "../../core/actions";
import { continuations } from "./continuations";
import { button, type Child, element, hint } from "./dom";
import { ruleText } from "./links";
import { type Model, stateLink } from "./model";
import type { Moment, Parse } from "./parse";
import { verdictOf } from "./trace-verdict";

export interface Side {
  action: Action;
  /** Of the whole input, with this action taken. */
  parse: Parse;
  follow(): void;
}

/** The parser's own action is the first side. */
export function conflictPane(model: Model, { stack: { state }, lookAhead: { token } }: Moment, sides: Side[]): Child {
  const index = model.data.analysis.diagnostics.findIndex(({ conflict }, number) => {
    return conflict?.states.includes(state) && model.conflictTokens(number).includes(token);
  });
  const side = ({ action, parse, follow }: Side, order: number): Child =>
    element(
      "div",
      { class: "side" },
      element(
        "p",
        {},
        element("b", {}, action.kind),
        order === 0 && element("span", { class: "badge" }, "taken"),
        " ",
        target(model, action),
      ),
      hint(verdictOf(model, parse, continuations(model, parse)).text),
      element("p", {}, button("Follow this side", follow)),
    );
  return element(
    "section",
    { class: "card warning" },
    element(
      "h3",
      {},
      "Conflict on ",
      model.tokenLink(token),
      index >= 0 && [" · ", element("a", { href: `#conflicts/${index}` }, "Explain")],
    ),
    model.machine.disambiguators &&
      hint(
        "A GLR parser follows every side. Past a side that you choose, the trace takes one action at each conflict.",
      ),
    element("div", { class: "sides" }, sides.map(side)),
  );
}

function target(model: Model, action: Action): Child {
  if (action.kind === "reduce") return ruleText(model, action.rule);
  return action.kind === "shift" && ["to ", stateLink(action.state, `state ${action.state}`)];
}
