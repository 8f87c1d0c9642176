// Which reductions a parser may pass over. A state that reduces a Silent unit rule, `B -> A`, only takes itself off
// the stack and goes to the goto on B of the state below. So whatever led to it may lead there instead.
import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Grammar } from "../grammar";
import { NONE, RuleFlag, StateFlag } from "../protocol";
import { StateCodes } from "./codes";

/** Unit rules may form a cycle, or a chain long enough to make its users quadratic. Stopping early is still correct. */
export const MAX_UNIT_STEPS = 32;

/**
 * For each code of a state, the left side of the Silent unit rule that it reduces by default, or NONE. A state that
 * reads a token counts only if `mayRead`.
 */
export function findUnitRules(
  grammar: Grammar,
  actions: Actions,
  codes: StateCodes,
  ruleFlags: Ints,
  mayRead: bool,
): Ints {
  const leftSides = Ints.filled(codes.stay, NONE);
  const excluded = mayRead ? StateFlag.Guarded : StateFlag.ReadsInput;
  for (let state = 0; state < codes.ofState.length; state++) {
    const rule = actions.mainRule[state];
    if (rule === NONE || (ruleFlags[rule] & RuleFlag.Silent) === 0 || grammar.ruleLength(rule) !== 1) continue;
    if (!actions.stateIs(state, excluded)) leftSides[codes.ofState[state]] = grammar.ruleLhs[rule];
  }
  return leftSides;
}
