// Inputs that lead the parser to a state or a conflict, and links that open them in the trace.

import { routeTo as statesTo } from "../../analysis/derivations";
import type { Example } from "../../analysis/examples";
import { enteredOn, predecessors, successor } from "../../core/navigation";
import { membersOf } from "../../core/token-set";
import { NONE, type StateId, type SymbolId } from "../../grammar/grammar";
import { randomSource } from "../../sentences/random";
import { piecesOf } from "../../sentences/spelling";
import { START } from "../../stepper/stack";
import { readable } from "../../text/bytes";
import { type Child, element } from "./dom";
import type { Model } from "./model";

/** How many look-aheads are tried, to make the parser finish the last token on a route. */
const MAX_LOOK_AHEADS = 30;
const MAX_DRAWS = 1000;
const ENOUGH_FOUND = 10;
const VARIED_RULES = 3;
const MAX_VARIED_TERMINALS = 100;

/** Text for the trace's field, and the step to open it at. */
export interface Trial {
  text: string;
  step: number;
  /** How much of the text has been read by then. */
  consumed: string;
}

/** The symbols on the stack, when a state is reached by its shortest route. */
export function routeTo({ data, machine }: Model, state: StateId): SymbolId[] {
  return statesTo(data, state)
    .slice(1)
    .map((entry) => enteredOn(machine.structure, entry));
}

/**
 * Conflicts and keywords can turn the parser off a route, so an input counts only if it is seen to arrive. If the
 * shortest one does not, others are drawn that come from any predecessor, and spell a few symbols by longer rules.
 */
export function inputReaching(model: Model, state: StateId): Trial | undefined {
  const { grammar, sets, decisions, structure } = model.machine;
  const route = routeTo(model, state);
  const lookAheads = [[], ...[...membersOf(sets, decisions.accepted[state])].map((token) => [token])];
  for (const after of lookAheads.slice(0, MAX_LOOK_AHEADS)) {
    const trial = tryOut(model, { before: route, after }, [state]);
    if (trial) return trial;
  }

  // Seeded, so that a state always shows the same input.
  const random = randomSource(state);
  const { pick } = random;
  const vary = (symbols: SymbolId[]): SymbolId[] =>
    symbols.flatMap((symbol) => {
      const tree = random.chance(1 / 2) && model.speller.generator.varied(random, VARIED_RULES)(symbol);
      return tree && tree.terminals <= MAX_VARIED_TERMINALS ? [...piecesOf(grammar, [tree])] : symbol;
    });
  const sources = predecessors(grammar, structure, state);
  const found: Trial[] = [];
  for (let draws = 0; draws < MAX_DRAWS && found.length < ENOUGH_FOUND; draws++) {
    const before = vary([...routeTo(model, pick(sources)), enteredOn(structure, state)]);
    const trial = tryOut(model, { before, after: pick(lookAheads) }, [state]);
    if (trial) found.push(trial);
  }
  return found.sort((a, b) => a.text.length - b.text.length)[0];
}

/** The first step at which the parser has read `before` and is in one of `states`. */
export function tryOut(model: Model, { before, after }: Example, states: StateId[]): Trial | undefined {
  const whole = model.speller.inputFor([...before, ...after]);
  if (whole === undefined) return undefined;
  const least = model.speller.inputFor(before)?.length ?? 0;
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
