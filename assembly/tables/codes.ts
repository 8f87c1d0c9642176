import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Codes } from "../layouts";
import { NONE, StateFlag, SymbolFlag } from "../protocol";
import { States } from "../states";

export const NO_ENTRY = 0;

export class StateCodes extends Codes<i32> {
  /** The code that leads to each state of the automaton. */
  ofState: Ints = new Ints();
  /** The automaton's number for each state that has a row. */
  keptStates: Ints = new Ints();
}

export function assignCodes(states: States, actions: Actions, fold: bool): StateCodes {
  const codes = new StateCodes();
  for (let state = 0; state < states.count; state++) {
    const folds = fold && canFold(states, actions, state);
    codes.ofState.push(folds ? NONE : codes.keptStates.length);
    if (!folds) codes.keptStates.push(state);
  }
  codes.firstFolded = codes.keptStates.length;
  codes.stay = codes.firstFolded + states.grammar.ruleCount;
  codes.error = codes.stay + 1;
  codes.firstReduce = codes.stay + 2;
  codes.firstRename = codes.firstReduce + states.grammar.ruleCount;
  for (let state = 0; state < states.count; state++) {
    if (codes.ofState[state] === NONE) codes.ofState[state] = codes.firstFolded + actions.mainRule[state];
  }
  return codes;
}

function canFold(states: States, actions: Actions, state: i32): bool {
  const rule = actions.mainRule[state];
  if (rule === NONE || actions.stateIs(state, StateFlag.ReadsInput)) return false;
  // An empty rule needs the state's gotos, and recovery needs to know what follows the error token.
  return states.grammar.ruleLength(rule) > 0 && !states.grammar.symbolIs(states.symbolOf(state), SymbolFlag.Error);
}
