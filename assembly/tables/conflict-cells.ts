// A GLR parser runs the deterministic loop until it meets a conflict. In its tables each conflict is an error, so
// that the loop need not look for them. The parser tells the two apart when it stops, from a list of the conflicts.
import { IndexSet } from "../collections/index-set";
import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Override, Resolution } from "../protocol";
import { States } from "../states";

/** Only what the tables are made from is filled in. */
export function withErrorsAtConflicts(states: States, actions: Actions): Actions {
  const result = new Actions(states);
  const conflicts = actions.conflicts;
  const overrides = actions.overrides;
  const overridden = new IndexSet(states.grammar.terminalCount);
  const overrideOf = Ints.unwritten(states.grammar.terminalCount);
  const tokens = new Ints();
  result.mainRule = actions.mainRule;
  result.flags = actions.flags;
  for (let state = 0, conflict = 0; state < states.count; state++) {
    for (let at = overrides.start(state); at < overrides.end(state); at += 2) {
      overridden.add(overrides.values[at]);
      overrideOf[overrides.values[at]] = overrides.values[at + 1];
    }
    for (; conflict < conflicts.state.length && conflicts.state[conflict] === state; conflict++) {
      if (conflicts.resolution[conflict] > Resolution.UnresolvedReduce) continue;
      overridden.add(conflicts.token[conflict]);
      overrideOf[conflicts.token[conflict]] = Override.Error;
    }
    overridden.drain(tokens);
    for (let i = 0; i < tokens.length; i++) {
      result.overrides.values.push(tokens[i]);
      result.overrides.values.push(overrideOf[tokens[i]]);
    }
    result.overrides.close();
  }
  return result;
}
