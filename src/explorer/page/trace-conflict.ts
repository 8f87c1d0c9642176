// A conflict in the trace: each action that contends in it, and what it would make of the input.
import type { Action } from "../../core/actions";
import { bold, button, type Child, div, element, h3, hint, paragraph, span } from "./dom";
import { ruleText } from "./links";
import { type Model, stateLink } from "./model";
import { nextTokens } from "./next-tokens";
import type { Moment, Trace } from "./parse";
import { verdictOf } from "./trace-verdict";

interface ActionChoice {
  action: Action;
  /** Of the whole input, with this action taken. */
  parse: Trace;
  follow(): void;
}

/** The parser's own action is the first side. */
export function conflictPane(
  model: Model,
  { stack: { state }, lookAhead: { token } }: Moment,
  sides: ActionChoice[],
): Child {
  const index = model.data.analysis.diagnostics.findIndex(
    ({ conflict }, number) => conflict?.states.includes(state) && model.conflictTokens(number).includes(token),
  );
  const explanation = index >= 0 && [" · ", element("a", { href: `#conflicts/${index}` }, "Explain")];
  const side = ({ action, parse, follow }: ActionChoice, order: number): Child =>
    div(
      "side",
      paragraph(bold(action.kind), order === 0 && span("badge", "taken"), " ", target(model, action)),
      hint(verdictOf(model, parse, nextTokens(model, parse)).text),
      paragraph(button("Follow this side", follow)),
    );
  return element(
    "section",
    { class: "card warning" },
    h3("Conflict on ", model.tokenLink(token), explanation),
    model.machine.disambiguators &&
      hint(
        "A GLR parser follows every side. Past a side that you choose, the trace takes one action at each conflict.",
      ),
    div("sides", sides.map(side)),
  );
}

function target(model: Model, action: Action): Child {
  if (action.kind === "reduce") return ruleText(model, action.rule);
  return action.kind === "shift" && ["to ", stateLink(action.state, `state ${action.state}`)];
}
