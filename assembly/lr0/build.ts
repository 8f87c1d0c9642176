// Builds the LR(0) automaton (Knuth, "On the translation of languages from left to right", 1965):
//
//   goto(s, X) = closure { A -> α X . β  |  A -> α . X β in s }
//
// A state has a transition of its own only on the symbols that follow a dot in its kernel.
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Grammar } from "../grammar";
import { NONE } from "../protocol";
import { States } from "../states";
import { Closures } from "./closures";
import { ItemBuckets, Kernels } from "./kernels";
import { UnclaimedTransitions } from "./unclaimed";

/** Gives up, leaving nothing but `kernelOf` fit to use, once there are more than `stateLimit` states. */
export function buildStates(grammar: Grammar, stateLimit: i32): States {
  const states = new States(grammar);
  reserve(states);
  const builder = new StateBuilder(states);
  for (let state = 0; state < states.count && states.count <= stateLimit; state++) builder.expand(state);
  states.statesOfClosure = Lists.inverse(states.closureOf, states.closureCount);
  return states;
}

/** Growing by doubling would touch twice the memory. These are generous for real grammars. */
function reserve(states: States): void {
  const size = min(states.grammar.items.length, 1 << 16);
  states.closureRows.values.reserve(16 * size);
  states.transitions.values.reserve(4 * size);
  states.transitions.starts.reserve(size);
  states.reductions.starts.reserve(size);
  states.reductions.values.reserve(size);
  states.kernelSymbol.reserve(size);
  states.kernelState.reserve(size);
  states.kernelOf.reserve(size);
  states.closureOf.reserve(size);
}

class StateBuilder {
  private kernels: Kernels;
  private closures: Closures;
  private buckets: ItemBuckets;
  private unclaimed: UnclaimedTransitions;
  private seeds: Ints = new Ints();
  private rules: Ints = new Ints();
  private kernel: Ints = new Ints();
  private targets: Ints = new Ints();

  constructor(private states: States) {
    const kernels = new Kernels(states);
    this.kernels = kernels;
    this.closures = new Closures(states, kernels);
    this.buckets = new ItemBuckets(states.grammar);
    this.unclaimed = new UnclaimedTransitions(states);
    this.addState(kernels.internItem(0));
  }

  expand(state: i32): void {
    const closure = this.close(state);
    this.states.closureOf.push(closure);
    this.addReductions(state, closure);
    this.addTransitions(closure);
    if (this.buckets.symbols.length > 0) this.addTargets(state);
  }

  private addState(kernel: i32): void {
    const states = this.states;
    if (states.kernelState[kernel] !== NONE) return;
    states.kernelState[kernel] = states.count;
    states.kernelOf.push(kernel);
  }

  /** Sorts the kernel's unfinished items into the buckets, and finds its closure. */
  private close(state: i32): i32 {
    const grammar = this.states.grammar;
    const items = this.states.kernelItems;
    const kernel = this.states.kernelOf[state];
    for (let at = items.end(kernel) - 1; at >= items.start(kernel); at--) {
      const item = items.values[at];
      if (grammar.items[item] >= 0) this.buckets.add(grammar.items[item], item);
    }
    this.buckets.finish();

    const symbols = this.buckets.symbols;
    this.seeds.clear();
    for (let i = 0; i < symbols.length; i++) if (symbols[i] >= grammar.terminalCount) this.seeds.push(symbols[i]);
    return this.closures.intern(this.seeds);
  }

  private addReductions(state: i32, closure: i32): void {
    const states = this.states;
    const items = states.kernelItems;
    const emptyRules = this.closures.emptyRules;
    const kernel = states.kernelOf[state];
    const rules = this.rules;
    let empty = emptyRules.start(closure);
    rules.clear();
    for (let at = items.start(kernel); at < items.end(kernel); at++) {
      const rule = ~states.grammar.items[items.values[at]];
      if (rule < 0) continue;
      while (empty < emptyRules.end(closure) && emptyRules.values[empty] < rule) rules.push(emptyRules.values[empty++]);
      rules.push(rule);
    }
    rules.appendRun(emptyRules.values, empty, emptyRules.end(closure));
    if (rules.length > 1) states.grammar.appendByRank(rules, states.reductions.values);
    else states.reductions.values.append(rules);
    states.reductions.close();
  }

  private addTransitions(closure: i32): void {
    const states = this.states;
    for (let i = 0; i < this.buckets.symbols.length; i++) {
      const symbol = this.buckets.symbols[i];
      const entry = states.findShared(closure, symbol);
      const shared = entry === NONE ? NONE : states.closureRows.values[entry];
      states.transitions.values.push(this.buckets.takeKernel(symbol, shared, this.kernels, this.kernel));
    }
    states.transitions.close();
  }

  private addTargets(state: i32): void {
    this.unclaimed.listInOrder(state, this.targets);
    for (let i = 0; i < this.targets.length; i++) this.addState(this.targets[i]);
  }
}
