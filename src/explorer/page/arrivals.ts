// Finds an input that takes the parser to a state or a conflict. Precedence and keywords can turn the parser off the
// route that the rules suggest, so each input is run, and counts only if it is seen to arrive.
import { randomRouteTo, routeTo, symbolsOn } from "../../analysis/derivations";
import type { Example } from "../../analysis/examples";
import { remembered } from "../../collections/maps";
import { predecessors } from "../../core/navigation";
import { membersOf } from "../../core/token-set";
import type { StateId, SymbolId } from "../../grammar/grammar";
import { randomSource } from "../../sentences/random";
import { piecesOf } from "../../sentences/spelling";
import { readable } from "../../text/bytes";
import type { Model } from "./model";
import { parseText } from "./parse";

const MAX_SHORTEST_TRIES = 40;
const MAX_DRAWS = 1000;
const ENOUGH_FOUND = 10;
/** A random route leaves the shortest one for at most this many of its last states. */
const MAX_DETOUR = 5;
const VARIED_RULES = 3;
const MAX_VARIED_TERMINALS = 100;

/** The parser is to stand in one of `states`, and if there are `tokens`, to see one of those. */
export interface Goal {
  states: StateId[];
  tokens?: SymbolId[];
}

/** Text for the trace's field, and the step at which it arrives. */
export interface Arrival {
  text: string;
  step: number;
  /** How much of the text has been read by then. */
  consumed: string;
}

/** The symbols on the stack, when a state is reached by its shortest route. */
export function symbolsBefore({ data, machine }: Model, state: StateId): SymbolId[] {
  return symbolsOn(machine.structure, routeTo(data, state));
}

/** Tries the example as it is, and then with a blank wherever one may stand. */
export function tryExample(model: Model, goal: Goal, { before, after }: Example): Arrival | undefined {
  for (const spacing of ["between words", "everywhere"] as const) {
    const whole = model.speller.inputFor([...before, ...after], spacing);
    if (whole === undefined) return undefined;
    const text = readable(whole);
    const { input, moments } = parseText(model, text);
    const dot = model.speller.inputFor(before, spacing)?.length ?? 0;
    const arrivals = [...moments.entries()].filter(
      ([, { stack, lookAhead }]) =>
        goal.states.includes(stack.state) && (goal.tokens?.includes(lookAhead.token) ?? true),
    );
    const [nearest] = arrivals.sort(([, a], [, b]) => Math.abs(a.offset - dot) - Math.abs(b.offset - dot));
    if (nearest) return { text, step: nearest[0], consumed: readable(input.text.slice(0, nearest[1].offset)) };
  }
  return undefined;
}

/** Tries the shortest routes first. If none arrives, it tries random ones, with longer input for some symbols. */
export function findInput(model: Model, goal: Goal): Arrival | undefined {
  const { grammar, sets, decisions, structure } = model.machine;
  // Without tokens to see, one may still be needed to make the parser finish the route's last symbol.
  const aftersIn = (state: StateId): SymbolId[][] => [
    ...(goal.tokens ? [] : [[]]),
    ...(goal.tokens ?? [...membersOf(sets, decisions.accepted[state])]).map((token) => [token]),
  ];
  const shortest = goal.states
    .slice(0, MAX_SHORTEST_TRIES)
    .flatMap((state) => aftersIn(state).map((after) => ({ state, after })));
  for (const { state, after } of shortest.slice(0, MAX_SHORTEST_TRIES)) {
    const arrival = tryExample(model, goal, { before: symbolsBefore(model, state), after });
    if (arrival) return arrival;
  }

  // Seeded, so that the page always shows the same input.
  const random = randomSource(goal.states[0]);
  const sources = new Map<StateId, StateId[]>();
  const sourcesOf = (state: StateId): StateId[] =>
    remembered(sources, state, () => predecessors(grammar, structure, state));
  const vary = (symbol: SymbolId): SymbolId[] => {
    const tree = random.chance(1 / 3) && model.speller.generator.varied(random, VARIED_RULES)(symbol);
    return tree && tree.terminals <= MAX_VARIED_TERMINALS ? [...piecesOf(grammar, [tree])] : [symbol];
  };
  const found: Arrival[] = [];
  for (let draws = 0; draws < MAX_DRAWS && found.length < ENOUGH_FOUND; draws++) {
    const { state, after } = random.pick(shortest);
    const route = randomRouteTo(model.data, state, 1 + random.below(MAX_DETOUR), sourcesOf, random);
    const arrival = tryExample(model, goal, { before: symbolsOn(structure, route).flatMap(vary), after });
    if (arrival) found.push(arrival);
  }
  return found.sort((a, b) => a.text.length - b.text.length)[0];
}
