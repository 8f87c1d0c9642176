// Runs a grammar on test input as its compiled parser would run, whether that is deterministic or GLR.
import type { Action } from "../core/actions";
import type { SymbolId } from "../grammar/grammar";
import { rivalsOn } from "../stepper/all-readings";
import type { TokenSource } from "../stepper/input";
import { run, type Steering, type Step } from "../stepper/run";
import { type Ambiguity, parseAsGlr } from "./glr";
import type { Machine } from "./machine";

interface Interpretation {
  /** To be gone through once. At a conflict, a step comes with the actions that were not taken. */
  steps: Iterable<[step: Step, untaken: Action[]]>;
  ambiguities: Ambiguity[];
  /** What would have been right at an error, where the last step's stack alone does not tell. */
  expected?: SymbolId[];
}

/** Gives nothing if a GLR parser has too many readings to follow. */
export function interpret(machine: Machine, input: TokenSource, keepTree: boolean): Interpretation | undefined {
  if (!machine.disambiguators) return { steps: stepsOf(machine, input, keepTree), ambiguities: [] };
  const glr = parseAsGlr(machine, input);
  return glr && { ...glr, steps: stepsOf({ ...machine, shortCuts: false }, input, keepTree, glr.steer) };
}

function* stepsOf(
  machine: Machine,
  input: TokenSource,
  keepTree: boolean,
  steer?: Steering,
): Generator<[Step, Action[]]> {
  let untaken: Action[] = [];
  const watch: Steering = (stack, lookAhead, own) => {
    const taken = steer?.(stack, lookAhead, own) ?? own;
    const rivals = lookAhead.problem ? [] : rivalsOn(machine.rivals, stack.state, lookAhead.token);
    const isOther = (side: Action): boolean => JSON.stringify(side) !== JSON.stringify(taken);
    untaken =
      rivals.length > 0 ? [own, ...rivals.map((rule): Action => ({ kind: "reduce", rule }))].filter(isOther) : [];
    return taken;
  };
  for (const step of run(machine, input, keepTree, watch)) yield [step, untaken];
}
