import { Ints } from "./collections/ints";
import { NONE } from "./protocol";
import { States } from "./states";
import { TokenBits, TokenSets } from "./token-sets";

/** The terminals that each state shifts, before conflicts are settled. A closure's are gathered once. */
export class ShiftSets {
  private ofClosure: Ints;

  constructor(
    private states: States,
    private sets: TokenSets,
  ) {
    this.ofClosure = Ints.filled(states.closureCount, NONE);
  }

  load(shifts: TokenBits, state: i32): void {
    const states = this.states;
    const closure = states.closureOf[state];
    if (this.ofClosure[closure] === NONE) {
      shifts.clear();
      this.add(shifts, states.closureRows.values, states.closureRows.start(closure), states.firstSharedGoto[closure]);
      this.ofClosure[closure] = this.sets.store(shifts);
    }
    this.sets.load(shifts, this.ofClosure[closure]);
    this.add(shifts, states.transitions.values, states.transitions.start(state), states.firstOwnGoto(state));
  }

  private add(shifts: TokenBits, row: Ints, start: i32, end: i32): void {
    const symbolOf = this.states.kernelSymbol;
    for (let at = start; at < end; at++) shifts.add(symbolOf[row[at]]);
  }
}
