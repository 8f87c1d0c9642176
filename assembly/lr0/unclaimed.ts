import { Ints } from "../collections/ints";
import { NONE } from "../protocol";
import { overlay } from "../rows";
import { States } from "../states";

/**
 * Hands out each closure's transitions once, to the first state that does not block them. A walk
 * over the automaton then costs the closures' rows, and not a row for every state.
 */
export class UnclaimedTransitions {
  /** What is left of each closure's row is the run [start, end) of `leftover`. */
  private start: Ints = new Ints();
  private end: Ints = new Ints();
  private leftover: Ints = new Ints();
  private blockedFor: Ints;
  private own: Ints = new Ints();
  private claimed: Ints = new Ints();

  constructor(private states: States) {
    this.blockedFor = Ints.filled(states.grammar.symbolCount, NONE);
  }

  /** Notes that `state` does not take its closure's transition on `symbol`. */
  @inline
  block(state: i32, symbol: i32): void {
    this.blockedFor[symbol] = state;
  }

  /**
   * Replaces the contents of `kernels` with a state's own transitions and those that it is the first to
   * take, ascending by symbol. Other generators number new states in that order.
   */
  listInOrder(state: i32, kernels: Ints): void {
    const states = this.states;
    const own = states.transitions;
    const claimed = this.claimed;
    this.own.clear();
    for (let at = own.start(state); at < own.end(state); at++) {
      this.block(state, states.kernelSymbol[own.values[at]]);
      this.own.push(own.values[at]);
    }
    claimed.clear();
    this.claim(state, states.closureOf[state], claimed);
    overlay(states.kernelSymbol, claimed, 0, claimed.length, this.own, kernels);
  }

  /** Appends to `claimed` the transitions that `state` is the first to take. */
  claim(state: i32, closure: i32, claimed: Ints): void {
    while (this.start.length <= closure) {
      this.start.push(NONE);
      this.end.push(NONE);
    }
    const leftover = this.leftover;
    if (this.start[closure] === NONE) {
      const rows = this.states.closureRows;
      this.start[closure] = leftover.length;
      for (let at = rows.start(closure), end = rows.end(closure); at < end; at++) {
        const kernel = rows.values[at];
        (this.isBlocked(state, kernel) ? leftover : claimed).push(kernel);
      }
      this.end[closure] = leftover.length;
      return;
    }
    let kept = this.start[closure];
    for (let at = kept; at < this.end[closure]; at++) {
      if (this.isBlocked(state, leftover[at])) leftover[kept++] = leftover[at];
      else claimed.push(leftover[at]);
    }
    this.end[closure] = kept;
  }

  @inline
  private isBlocked(state: i32, kernel: i32): bool {
    return this.blockedFor[this.states.kernelSymbol[kernel]] === state;
  }
}
