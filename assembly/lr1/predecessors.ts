import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { States } from "../states";

/** The transitions backwards. Those that closures share are indexed once, and not for each state. */
export class Predecessors {
  /** For each kernel, the states whose own transitions have it, and the closures whose rows do. */
  private statesWith: Lists;
  private closuresWith: Lists;

  constructor(private states: States) {
    this.statesWith = states.transitions.transposed(states.kernelSymbol.length);
    this.closuresWith = states.closureRows.transposed(states.kernelSymbol.length);
  }

  /** Replaces the contents of `sources` with the states that have a transition to `state`. */
  list(state: i32, sources: Ints): void {
    const kernel = this.states.kernelOf[state];
    sources.clear();
    sources.appendRun(this.statesWith.values, this.statesWith.start(kernel), this.statesWith.end(kernel));
    for (let at = this.closuresWith.start(kernel); at < this.closuresWith.end(kernel); at++) {
      this.addStatesOf(this.closuresWith.values[at], this.states.kernelSymbol[kernel], sources);
    }
  }

  private addStatesOf(closure: i32, symbol: i32, sources: Ints): void {
    const members = this.states.statesOfClosure;
    for (let at = members.start(closure); at < members.end(closure); at++) {
      if (!this.states.hasOwnTransition(members.values[at], symbol)) sources.push(members.values[at]);
    }
  }
}
