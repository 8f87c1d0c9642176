// A state's action on a terminal, read from the core's decisions and not from the packed tables.
import { Override, StateFlag } from "../../assembly/protocol";
import type { Lists } from "../collections/lists";
import { NONE, type RuleId, type StateId, type SymbolId } from "../grammar/grammar";
import type { Decisions, Structure } from "./automaton";
import { successor } from "./navigation";
import { setHas } from "./token-set";

/** An Automaton's results, or a copy of them. They must come from a grammar with AllLookaheads. */
export interface DecidedAutomaton {
  structure: Structure;
  decisions: Decisions;
  sets: Lists;
}

export type Action = { kind: "shift"; state: StateId } | { kind: "reduce"; rule: RuleId } | { kind: "error" };

export function readsInput({ decisions }: DecidedAutomaton, state: StateId): boolean {
  return (decisions.flags[state] & StateFlag.ReadsInput) !== 0;
}

/** Whether a state has an action of its own on a terminal, and not only a default. */
export function accepts({ decisions, sets }: DecidedAutomaton, state: StateId, token: SymbolId): boolean {
  return setHas(sets, decisions.accepted[state], token);
}

/** The rule that a state reduces on terminals that it does not accept, or NONE. */
export function defaultRule({ decisions }: DecidedAutomaton, state: StateId): RuleId {
  return decisions.flags[state] & StateFlag.Guarded ? NONE : decisions.mainRule[state];
}

export function actionOn(automaton: DecidedAutomaton, state: StateId, token: SymbolId): Action {
  const override = overrideOn(automaton.decisions.overrides, state, token);
  if (override === Override.Error) return { kind: "error" };
  if (override !== undefined && override !== Override.Main) return { kind: "reduce", rule: override };
  const target = override === undefined ? successor(automaton.structure, state, token) : NONE;
  if (target !== NONE) return { kind: "shift", state: target };
  const rule = accepts(automaton, state, token) ? automaton.decisions.mainRule[state] : defaultRule(automaton, state);
  return rule === NONE ? { kind: "error" } : { kind: "reduce", rule };
}

function overrideOn({ starts, values }: Lists, state: StateId, token: SymbolId): number | undefined {
  for (let at = starts[state]; at < starts[state + 1] && values[at] <= token; at += 2)
    if (values[at] === token) return values[at + 1];
  return undefined;
}
