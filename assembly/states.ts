// The LR(0) automaton. A state is its closure's shared row plus a few transitions of its own: those
// on symbols that follow a dot in its kernel. Where both have a symbol, the state's own one holds.
import { Closures, UnclaimedTransitions } from "./closures";
import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Grammar } from "./grammar";
import { ItemBuckets, Kernels } from "./kernels";
import { NONE } from "./protocol";

export class States {
  kernelOf: Ints = new Ints();
  closureOf: Ints = new Ints();
  /** Each state's own transitions, as kernels ascending by symbol. */
  transitions: Lists = new Lists();
  /** Each state's completed rules, ascending. */
  reductions: Lists = new Lists();
  /** The states that share each closure. */
  ofClosure: Lists = new Lists();

  constructor(
    public grammar: Grammar,
    public kernels: Kernels,
    public closures: Closures,
  ) {}

  @inline
  get count(): i32 {
    return this.kernelOf.length;
  }

  /** The symbol on which a state is entered; NONE for the start state. */
  @inline
  symbolOf(state: i32): i32 {
    return this.kernels.symbol[this.kernelOf[state]];
  }

  /** Where a state's gotos begin in `transitions.values`. */
  firstOwnGoto(state: i32): i32 {
    let at = this.transitions.end(state);
    while (
      at > this.transitions.start(state) &&
      this.kernels.symbol[this.transitions.values[at - 1]] >= this.grammar.terminalCount
    )
      at--;
    return at;
  }

  hasShifts(state: i32): bool {
    const closure = this.closureOf[state];
    return (
      this.closures.firstGoto[closure] > this.closures.rows.start(closure) ||
      this.firstOwnGoto(state) > this.transitions.start(state)
    );
  }

  hasTransition(state: i32, symbol: i32): bool {
    const own = this.transitions;
    if (own.values.findKey(own.start(state), own.end(state), this.kernels.symbol, symbol) !== NONE) return true;
    return this.closures.find(this.closureOf[state], symbol) !== NONE;
  }
}

/** Gives up, leaving nothing but `count` fit to use, once there are more than `stateLimit` states. */
export function buildStates(grammar: Grammar, stateLimit: i32): States {
  const kernels = new Kernels(grammar);
  const states = new States(grammar, kernels, new Closures(grammar, kernels));
  const builder = new StateBuilder(states);
  builder.addState(kernels.intern(Ints.filled(1, 0)));
  for (let state = 0; state < states.count && states.count <= stateLimit; state++) builder.expand(state);
  states.ofClosure = Lists.inverse(states.closureOf, states.closures.count);
  return states;
}

class StateBuilder {
  private buckets: ItemBuckets;
  private unclaimed: UnclaimedTransitions;
  private seeds: Ints = new Ints();
  private kernel: Ints = new Ints();
  private claimed: Ints = new Ints();

  constructor(private states: States) {
    this.buckets = new ItemBuckets(states.grammar);
    this.unclaimed = new UnclaimedTransitions(states.grammar, states.kernels, states.closures);
  }

  addState(kernel: i32): void {
    const states = this.states;
    if (states.kernels.state[kernel] !== NONE) return;
    states.kernels.state[kernel] = states.count;
    states.kernelOf.push(kernel);
  }

  expand(state: i32): void {
    const closure = this.close(state);
    this.states.closureOf.push(closure);
    this.addReductions(state, closure);
    this.addTransitions(state, closure);
    this.addTargets(state, closure);
  }

  /** Sorts the kernel's unfinished items into the buckets, and finds its closure. */
  private close(state: i32): i32 {
    const grammar = this.states.grammar;
    const items = this.states.kernels.items;
    const kernel = this.states.kernelOf[state];
    for (let at = items.end(kernel) - 1; at >= items.start(kernel); at--) {
      const item = items.values[at];
      if (grammar.items[item] >= 0) this.buckets.add(grammar.items[item], item);
    }
    this.buckets.finish();

    const symbols = this.buckets.symbols;
    this.seeds.clear();
    for (let i = 0; i < symbols.length; i++) if (symbols[i] >= grammar.terminalCount) this.seeds.push(symbols[i]);
    return this.states.closures.intern(this.seeds);
  }

  private addReductions(state: i32, closure: i32): void {
    const states = this.states;
    const items = states.kernels.items;
    const emptyRules = states.closures.emptyRules;
    const rules = states.reductions.values;
    const kernel = states.kernelOf[state];
    let empty = emptyRules.start(closure);
    for (let at = items.start(kernel); at < items.end(kernel); at++) {
      const rule = ~states.grammar.items[items.values[at]];
      if (rule < 0) continue;
      while (empty < emptyRules.end(closure) && emptyRules.values[empty] < rule) rules.push(emptyRules.values[empty++]);
      rules.push(rule);
    }
    while (empty < emptyRules.end(closure)) rules.push(emptyRules.values[empty++]);
    states.reductions.close();
  }

  private addTransitions(state: i32, closure: i32): void {
    const states = this.states;
    const items = states.kernels.items;
    for (let i = 0; i < this.buckets.symbols.length; i++) {
      const symbol = this.buckets.symbols[i];
      const entry = states.closures.find(closure, symbol);
      if (entry === NONE) {
        states.transitions.values.push(this.buckets.takeKernel(symbol, states.kernels, this.kernel));
      } else {
        const shared = states.closures.rows.values[entry];
        this.buckets.take(symbol, this.kernel, items.values, items.start(shared), items.end(shared));
        states.transitions.values.push(states.kernels.intern(this.kernel));
      }
      this.unclaimed.block(state, symbol);
    }
    states.transitions.close();
  }

  /** Numbers new states in the order of their symbols, as other generators do. */
  private addTargets(state: i32, closure: i32): void {
    const symbolOf = this.states.kernels.symbol;
    const transitions = this.states.transitions;
    const claimed = this.claimed;
    claimed.clear();
    this.unclaimed.claim(state, closure, claimed);
    let next = 0;
    for (let at = transitions.start(state); at < transitions.end(state); at++) {
      const own = transitions.values[at];
      while (next < claimed.length && symbolOf[claimed[next]] < symbolOf[own]) this.addState(claimed[next++]);
      this.addState(own);
    }
    while (next < claimed.length) this.addState(claimed[next++]);
  }
}
