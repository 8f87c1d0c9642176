// The canonical LR(1) automaton (Knuth 1965): two states are one only if their items have the same
// look-aheads. A closure's row depends only on Follow of its seeds, so rows are still shared.
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Lookaheads } from "../lookaheads";
import { UnclaimedTransitions } from "../lr0/unclaimed";
import { END, NONE } from "../protocol";
import { States } from "../states";
import { Propagator } from "./propagator";

/** The first state with each core keeps the core's number. It gives up as `buildStates` does. */
export function splitCanonically(cores: States, lalr: Lookaheads, stateLimit: i32): States {
  const states = new States(cores.grammar);
  const builder = new CanonicalBuilder(cores, lalr, states);
  for (let state = 0; state < states.count && states.count <= stateLimit; state++) builder.expand(state);
  states.statesOfClosure = Lists.inverse(states.closureOf, states.closureCount);
  return states;
}

class CanonicalBuilder {
  /** LR(1) kernels, as Propagator has them. */
  private kernels: Interner;
  /** Each is an LR(0) closure, and then Follow of its seeds. */
  private closures: Interner = new Interner();
  private propagator: Propagator;
  private unclaimed: UnclaimedTransitions;
  private key: Ints = new Ints();
  private targets: Ints = new Ints();

  constructor(
    private cores: States,
    lalr: Lookaheads,
    private states: States,
  ) {
    const kernels = new Interner();
    this.kernels = kernels;
    this.propagator = new Propagator(cores, lalr, kernels);
    this.unclaimed = new UnclaimedTransitions(states);
    states.kernelOf.extend(cores.count, NONE);
    this.key.push(cores.kernelOf[0]);
    this.key.push(lalr.sets.singleton(END));
    this.addState(this.internKernel());
  }

  expand(state: i32): void {
    const states = this.states;
    const own = this.cores.transitions;
    const core = this.coreStateOf(states.kernelOf[state]);
    this.propagator.enter(states.kernelOf[state]);
    states.closureOf.push(this.internClosure(this.cores.closureOf[core]));
    states.reductions.appendList(this.cores.reductions, core);
    for (let at = own.start(core); at < own.end(core); at++)
      states.transitions.values.push(this.successor(own.values[at]));
    states.transitions.close();
    this.unclaimed.listInOrder(state, this.targets);
    for (let i = 0; i < this.targets.length; i++) this.addState(this.targets[i]);
  }

  private addState(kernel: i32): void {
    const states = this.states;
    if (states.kernelState[kernel] !== NONE) return;
    const core = this.coreStateOf(kernel);
    const state = states.kernelOf[core] === NONE ? core : states.count;
    if (state === core) states.kernelOf[state] = kernel;
    else states.kernelOf.push(kernel);
    states.kernelState[kernel] = state;
  }

  private internClosure(core: i32): i32 {
    const cores = this.cores;
    const states = this.states;
    this.key.fill(1, core);
    for (let seed = 0; seed < cores.seedCount[core]; seed++) this.key.push(this.propagator.follow(seed));
    const closure = this.closures.intern(this.key);
    if (closure < states.closureCount) return closure;

    const rows = cores.closureRows;
    states.closureNonterminals.appendList(cores.closureNonterminals, core);
    states.seedCount.push(cores.seedCount[core]);
    states.firstSharedGoto.push(states.closureRows.values.length + cores.firstSharedGoto[core] - rows.start(core));
    for (let at = rows.start(core); at < rows.end(core); at++)
      states.closureRows.values.push(this.successor(rows.values[at]));
    states.closureRows.close();
    return closure;
  }

  /** The LR(1) kernel that the state in hand makes of one of its core's transitions. */
  private successor(core: i32): i32 {
    const items = this.cores.kernelItems;
    this.key.fill(1, core);
    for (let at = items.start(core); at < items.end(core); at++)
      this.key.push(this.propagator.lookaheadOf(items.values[at] - 1));
    return this.internKernel();
  }

  private internKernel(): i32 {
    const kernel = this.kernels.intern(this.key);
    if (kernel === this.states.kernelSymbol.length) this.states.copyKernel(this.cores, this.key[0]);
    return kernel;
  }

  private coreStateOf(kernel: i32): i32 {
    return this.cores.kernelState[this.kernels.values[this.kernels.start(kernel)]];
  }
}
