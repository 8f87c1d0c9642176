// One number says what the parser does next. With S states that have rows, and R rules:
//
//   0                 no entry: take the state's default
//   1 .. S-1          shift, or go to, that state (nothing leads back to state 0)
//   S + rule          the same, into a folded state: one that can only reduce this rule
//   S + R             consume the input and stay in this state (dense tables only)
//   S + R + 1         syntax error
//   S + R + 2 + rule  reduce
//   S + 2R + 2 + n    reduce the top of the stack to nonterminal n (dense tables only)
import { Actions } from "../actions";
import { Ints } from "../collections/ints";
import { NONE, StateFlag, SymbolFlag } from "../protocol";
import { States } from "../states";

export const NO_ENTRY = 0;

export class Codes {
  /** The code that leads to each state of the automaton. */
  ofState: Ints = new Ints();
  /** The automaton's number for each state that has a row. */
  keptStates: Ints = new Ints();
  firstFolded: i32 = 0;
  stay: i32 = 0;
  error: i32 = 0;
  firstReduce: i32 = 0;
  firstRename: i32 = 0;
}

export function assignCodes(states: States, actions: Actions, fold: bool): Codes {
  const codes = new Codes();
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
