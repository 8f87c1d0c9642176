// Runs the core's phases, from a grammar to the action of each state.
import { GrammarArrays } from "../../assembly/layouts";
import { InputFault } from "../diagnostics/reporter";
import { type Grammar, type Policies, StateMerging } from "../grammar/grammar";
import { MAX_STATES } from "../text/limits";
import { Arena } from "./arena";
import type { Address } from "./runtime";
import type { Stopwatch } from "./stopwatch";

const TRY_IELR = "; lr.type=ielr takes the same input as canonical-lr with far fewer";

/** The phases' results, in the core's memory. */
export interface PhaseResults {
  arena: Arena;
  stateCount: number;
  grammar: Address;
  states: Address;
  lookaheads: Address;
  actions: Address;
}

export function runPhases(grammar: Grammar, policies: Policies, clock: Stopwatch): PhaseResults {
  const arena = new Arena();
  const { core } = arena;
  const withinLimit = (states: Address, advice = ""): Address => {
    if (core.stateCountOf(states) <= MAX_STATES) return states;
    throw new InputFault(grammar.rules[0].span, `the grammar needs more than ${MAX_STATES} states${advice}`, "limit");
  };

  const flat = core.newGrammar(grammar.terminalCount, policies.flags, policies.defaultReductions);
  arena.write(GrammarArrays<Int32Array>, flat, grammar);
  core.indexGrammar(flat);
  const cores = clock.time("states", () => withinLimit(core.buildStates(flat, MAX_STATES)));
  const lalr = clock.time("lookaheads", () => core.findLookaheads(cores));
  const split = {
    [StateMerging.Lalr]: () => cores,
    [StateMerging.Ielr]: () => withinLimit(core.splitInadequateStates(cores, lalr, MAX_STATES)),
    [StateMerging.Canonical]: () => withinLimit(core.splitCanonically(cores, lalr, MAX_STATES), TRY_IELR),
  }[policies.stateMerging];
  const states = clock.time("states", split);
  const lookaheads = states === cores ? lalr : clock.time("lookaheads", () => core.findLookaheads(states));
  const actions = clock.time("actions", () => core.chooseActions(states, lookaheads));
  return { arena, stateCount: core.stateCountOf(states), grammar: flat, states, lookaheads, actions };
}
