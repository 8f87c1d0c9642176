// Sorts the terminals into classes, by which of some states have an action of their own for them.
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Actions } from "../decisions";
import { NONE } from "../protocol";
import { States } from "../states";

export class TokenClasses {
  classOf: Ints;
  private sizes: Ints;
  /** A row for each of the states, with 1 for each class that it has an action for. */
  private owned: Ints = new Ints();
  private hitCounts: Ints = new Ints();
  private splitTo: Ints = new Ints();

  constructor(states: States, actions: Actions, some: Ints) {
    this.classOf = Ints.filled(states.grammar.terminalCount, 0);
    this.sizes = Ints.filled(1, states.grammar.terminalCount);
    const terminals = listOwnTerminals(states, actions, some);
    for (let at = 0; at < some.length; at++) this.refine(terminals.values, terminals.start(at), terminals.end(at));
    this.owned.extend(some.length * this.count, 0);
    for (let at = 0; at < some.length; at++)
      for (let own = terminals.start(at); own < terminals.end(at); own++)
        this.owned[at * this.count + this.classOf[terminals.values[own]]] = 1;
  }

  @inline
  get count(): i32 {
    return this.sizes.length;
  }

  /** `place` is a state's among those that were given. */
  @inline
  hasAction(place: i32, tokenClass: i32): bool {
    return this.owned[place * this.count + tokenClass] !== 0;
  }

  /** Splits each class of which the run [start, end) has some terminals, but not all. */
  private refine(terminals: Ints, start: i32, end: i32): void {
    const classOf = this.classOf;
    this.hitCounts.fill(this.count, 0);
    this.splitTo.fill(this.count, NONE);
    for (let at = start; at < end; at++) this.hitCounts[classOf[terminals[at]]] += 1;
    for (let at = start; at < end; at++) {
      const old = classOf[terminals[at]];
      if (this.splitTo[old] === NONE) this.splitTo[old] = this.split(old, this.hitCounts[old]);
      classOf[terminals[at]] = this.splitTo[old];
    }
  }

  private split(old: i32, count: i32): i32 {
    if (count === this.sizes[old]) return old;
    this.sizes[old] -= count;
    this.sizes.push(count);
    return this.count - 1;
  }
}

/** For each state, the terminals that it shifts or overrides. Those are all on which it may not take its default. */
function listOwnTerminals(states: States, actions: Actions, some: Ints): Lists {
  const terminals = new Lists();
  const kernels = new Ints();
  const overrides = actions.overrides;
  for (let place = 0; place < some.length; place++) {
    const state = some[place];
    states.listTransitions(state, kernels);
    for (let at = 0; at < kernels.length && states.kernelSymbol[kernels[at]] < states.grammar.terminalCount; at++)
      terminals.values.push(states.kernelSymbol[kernels[at]]);
    for (let at = overrides.start(state); at < overrides.end(state); at += 2)
      if (!states.hasTransition(state, overrides.values[at])) terminals.values.push(overrides.values[at]);
    terminals.close();
  }
  return terminals;
}
