// Inputs that lead the parser to a state or a conflict, and links that open them in the trace.
import { enteredOn, successor } from "../../core/navigation";
import { membersOf } from "../../core/token-set";
import { NONE, type StateId, type SymbolId } from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import { START } from "../../trace/interpreter";
import type { Example } from "../data";
import { type Child, element } from "./dom";
import type { Model } from "./model";

/** How many look-aheads are tried, to make the parser finish the last token on a route. */
const MAX_LOOK_AHEADS = 30;

/** Text for the trace's field, and the step to open it at. */
export interface Trial {
  text: string;
  step: number;
  /** How much of the text has been read by then. */
  consumed: string;
}

/** The symbols on the stack, when a state is reached by its shortest route. */
export function routeTo({ data, machine }: Model, state: StateId): SymbolId[] {
  const symbols: SymbolId[] = [];
  for (let at = state; data.routes.previous[at] !== NONE; at = data.routes.previous[at])
    symbols.push(enteredOn(machine.structure, at));
  return symbols.reverse();
}

/** Conflicts and keywords can turn the parser off a route, so an input counts only if it is seen to arrive. */
export function inputReaching(model: Model, state: StateId): Trial | undefined {
  const { sets, decisions } = model.machine;
  const before = routeTo(model, state);
  const lookAheads = [...membersOf(sets, decisions.accepted[state])].slice(0, MAX_LOOK_AHEADS);
  for (const after of [[], ...lookAheads.map((token) => [token])]) {
    const trial = tryOut(model, { before, after }, [state]);
    if (trial) return trial;
  }
  return undefined;
}

/** The first step at which the parser has read `before` and is in one of `states`. */
export function tryOut(model: Model, { before, after }: Example, states: StateId[]): Trial | undefined {
  const whole = model.sampler.inputFor([...before, ...after]);
  if (whole === undefined) return undefined;
  const least = model.sampler.inputFor(before)?.length ?? 0;
  const text = readable(whole);
  if (least === 0 && states.includes(START.state)) return { text, step: 0, consumed: "" };
  const { input, steps } = model.parse(text);
  const index = steps.findIndex((step, at) => {
    // This kind of step passes through a state without stopping.
    const passed =
      step.kind === "shift-reduce"
        ? successor(model.machine.structure, (steps[at - 1]?.stack ?? START).state, step.lookAhead.token)
        : NONE;
    return step.offset >= least && (states.includes(step.stack.state) || states.includes(passed));
  });
  return index < 0
    ? undefined
    : { text, step: index + 1, consumed: readable(input.text.slice(0, steps[index].offset)) };
}

export function traceLink({ text, step }: Pick<Trial, "text" | "step">, label: string): Child {
  return element("a", { href: `#trace/${step}/${encodeURIComponent(text)}`, class: "unbroken" }, label);
}

/** Input with its line ends and tabs showing. */
export function visible(text: string): string {
  return text.replaceAll("\n", "↵").replaceAll("\t", "⇥");
}

export function shownInput({ text, consumed }: Trial): Child {
  return element(
    "pre",
    {},
    element("span", { class: "consumed" }, visible(consumed)),
    visible(text.slice(consumed.length)),
  );
}
