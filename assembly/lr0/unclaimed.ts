import { Ints } from "../collections/ints";
import { NONE } from "../protocol";
import { overlay } from "../rows";
import { States } from "../states";

/**
 * Hands out each transition that closures have once, to the first state that does not block it. A walk
 * over the automaton then costs the closures' rows, and not a row for every state.
 */
export class UnclaimedTransitions {
  /** What is left of each closure's row is the run [start, end) of `leftover`. */
  private start: Ints = new Ints();
  private end: Ints = new Ints();
  private leftover: Ints = new Ints();
  private blockedFor: Ints;
  /** For each kernel, whether it has been handed out. */
  private isClaimed: Ints = new Ints();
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
    if (this.states.seedCount[closure] === 0) return;
    if (this.start.length <= closure) {
      this.start.extend(this.states.closureCount - this.start.length, NONE);
      this.end.resize(this.start.length);
      this.isClaimed.extend(this.states.kernelSymbol.length - this.isClaimed.length, 0);
    }
    if (this.start[closure] === NONE) this.addLeftovers(closure);
    const leftover = this.leftover;
    let kept = this.start[closure];
    for (let at = kept; at < this.end[closure]; at++) {
      const kernel = leftover[at];
      if (this.isClaimed[kernel]) continue;
      if (this.blockedFor[this.states.kernelSymbol[kernel]] === state) {
        leftover[kept++] = kernel;
      } else {
        this.isClaimed[kernel] = 1;
        claimed.push(kernel);
      }
    }
    this.end[closure] = kept;
  }

  private addLeftovers(closure: i32): void {
    const rows = this.states.closureRows;
    const row = rows.values;
    const isClaimed = this.isClaimed;
    this.start[closure] = this.leftover.length;
    for (let at = rows.start(closure), end = rows.end(closure); at < end; at++) {
      if (!isClaimed[row[at]]) this.leftover.push(row[at]);
    }
    this.end[closure] = this.leftover.length;
  }
}
