// What is left of the automaton once conflict resolution has taken shifts and reductions away.
import { Ints } from "./collections/ints";
import { Actions } from "./decisions";
import { Reach } from "./layouts";
import { UnclaimedTransitions } from "./lr0/unclaimed";
import { GrammarFlag, NONE } from "./protocol";
import { States } from "./states";

/** For one walk over the automaton. The first state that takes a shared transition takes it for all. */
export class RemainingTransitions {
  private unclaimed: UnclaimedTransitions;
  private lostIn: Ints;

  constructor(
    private states: States,
    private actions: Actions,
  ) {
    this.unclaimed = new UnclaimedTransitions(states);
    this.lostIn = Ints.filled(states.grammar.symbolCount, NONE);
  }

  /** Replaces the contents of `kernels`. Each state may ask once. */
  list(state: i32, kernels: Ints): void {
    const states = this.states;
    const lost = this.actions.lostShifts;
    for (let at = lost.start(state); at < lost.end(state); at++) {
      this.lostIn[lost.values[at]] = state;
      this.unclaimed.block(state, lost.values[at]);
    }
    kernels.clear();
    for (let at = states.transitions.start(state); at < states.transitions.end(state); at++) {
      const kernel = states.transitions.values[at];
      this.unclaimed.block(state, states.kernelSymbol[kernel]);
      if (this.lostIn[states.kernelSymbol[kernel]] !== state) kernels.push(kernel);
    }
    this.unclaimed.claim(state, states.closureOf[state], kernels);
  }
}

export function findReach(states: States, actions: Actions): Reach<Ints> {
  const isReachable = markReachable(states, actions);
  return { isReachable, unreducedRules: listUnreducedRules(states, actions, isReachable) };
}

export function markReachable(states: States, actions: Actions): Ints {
  if (actions.lostShifts.values.length === 0 || states.grammar.is(GrammarFlag.KeepUnreachableStates)) {
    return Ints.filled(states.count, 1);
  }
  const transitions = new RemainingTransitions(states, actions);
  const marks = Ints.filled(states.count, 0);
  const pending = Ints.filled(1, 0);
  const kernels = new Ints();
  marks[0] = 1;
  while (pending.length > 0) {
    transitions.list(pending.pop(), kernels);
    markTargets(states, kernels, marks, pending);
  }
  return marks;
}

function markTargets(states: States, kernels: Ints, marks: Ints, pending: Ints): void {
  for (let i = 0; i < kernels.length; i++) {
    const target = states.kernelState[kernels[i]];
    if (!marks[target]) pending.push(target);
    marks[target] = 1;
  }
}

function listUnreducedRules(states: States, actions: Actions, isReachable: Ints): Ints {
  if (states.grammar.is(GrammarFlag.Generalized)) return new Ints();
  const reductions = states.reductions;
  const isUseful = Ints.filled(states.grammar.ruleCount, 0);
  const isReduced = Ints.filled(states.grammar.ruleCount, 0);
  for (let state = 0; state < states.count; state++) {
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      isUseful[reductions.values[at]] = 1;
      if (isReachable[state] && actions.keepsLookahead[at]) isReduced[reductions.values[at]] = 1;
    }
  }
  const rules = new Ints();
  for (let rule = 0; rule < isUseful.length; rule++) if (isUseful[rule] && !isReduced[rule]) rules.push(rule);
  return rules;
}
