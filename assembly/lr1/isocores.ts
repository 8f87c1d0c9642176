import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { overlay } from "../rows";
import { States } from "../states";

/**
 * An LR(0) automaton while its states are being split. Isocores are states with the same items. The LR(0)
 * states keep their numbers, and new ones follow. Only a transition to a state that may be split can
 * change: those are the links.
 */
export class Isocores {
  /** Each LR(0) state's links, as the LR(0) states that they lead to, ascending by symbol. */
  links: Lists = new Lists();
  /** Where each state's links lead now. */
  targets: Lists = new Lists();
  coreOf: Ints = new Ints();
  /** The isocores of a state form a ring. */
  next: Ints = new Ints();

  constructor(private cores: States) {}

  @inline
  get count(): i32 {
    return this.coreOf.length;
  }

  /** Adds the next LR(0) state, whose links have been pushed onto `links.values`. */
  addCore(): void {
    const state = this.count;
    this.links.close();
    this.targets.appendList(this.links, state);
    this.coreOf.push(state);
    this.next.push(state);
  }

  /** Adds a copy of a state, and puts it after `previous` in their ring. */
  addCopy(state: i32, previous: i32): i32 {
    const copy = this.count;
    this.targets.appendList(this.targets, state);
    this.coreOf.push(this.coreOf[state]);
    this.next.push(this.next[previous]);
    this.next[previous] = copy;
    return copy;
  }

  /** The closures are the cores'. A link that has changed becomes one of its state's own transitions. */
  toStates(): States {
    const cores = this.cores;
    const states = new States(cores.grammar);
    states.closureNonterminals = cores.closureNonterminals;
    states.closureRows = cores.closureRows;
    states.firstSharedGoto = cores.firstSharedGoto;
    states.seedCount = cores.seedCount;
    for (let kernel = 0; kernel < cores.kernelSymbol.length; kernel++) states.copyKernel(cores, kernel);
    const kernelOf = new Ints();
    kernelOf.append(cores.kernelOf);
    for (let state = cores.count; state < this.count; state++) {
      kernelOf.push(states.copyKernel(cores, cores.kernelOf[this.coreOf[state]]));
    }

    const isLinked = this.markLinked();
    const changed = new Ints();
    const merged = new Ints();
    for (let state = 0; state < this.count; state++) {
      if (!isLinked[state]) continue;
      const core = this.coreOf[state];
      const own = cores.transitions;
      states.kernelState[kernelOf[state]] = states.count;
      states.kernelOf.push(kernelOf[state]);
      states.closureOf.push(cores.closureOf[core]);
      states.reductions.appendList(cores.reductions, core);
      this.listChanged(state, kernelOf, changed);
      overlay(states.kernelSymbol, own.values, own.start(core), own.end(core), changed, merged);
      states.transitions.values.append(merged);
      states.transitions.close();
    }
    states.statesOfClosure = Lists.inverse(states.closureOf, states.closureCount);
    return states;
  }

  private listChanged(state: i32, kernelOf: Ints, changed: Ints): void {
    changed.clear();
    for (let at = this.targets.start(state); at < this.targets.end(state); at++) {
      const target = this.targets.values[at];
      if (target !== this.coreOf[target]) changed.push(kernelOf[target]);
    }
  }

  /** A state may have lost every link to it. One that has no isocores cannot have. */
  private markLinked(): Ints {
    const marks = Ints.filled(this.count, 0);
    const pending = new Ints();
    for (let state = 0; state < this.count; state++) {
      if (this.next[state] !== state) continue;
      marks[state] = 1;
      pending.push(state);
    }
    while (pending.length > 0) this.markTargets(pending.pop(), marks, pending);
    return marks;
  }

  private markTargets(state: i32, marks: Ints, pending: Ints): void {
    for (let at = this.targets.start(state); at < this.targets.end(state); at++) {
      const target = this.targets.values[at];
      if (!marks[target]) pending.push(target);
      marks[target] = 1;
    }
  }
}
