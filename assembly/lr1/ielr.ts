// IELR(1): Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables for
// non-LR(1) grammars with conflict resolution", 2010. The parser acts as the canonical one would, with
// about as many states as LALR has.
//
// This is their phase 3. It passes look-aheads along the transitions as canonical LR(1) does, but only
// those that the target's annotations mention. Look-aheads L go into an existing isocore s if
//
//   for each annotation a:  outcome(a, L) = outcome(a, LA(s)), or either is Indifferent
//
// and otherwise make a new one. Which states merge depends on the order, so it is the paper's.
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lookaheads } from "../lookaheads";
import { END, NONE } from "../protocol";
import { States } from "../states";
import { EMPTY_SET } from "../token-sets";
import { Annotations, annotate } from "./annotations";
import { Compatibility } from "./compatibility";
import { Isocores } from "./isocores";
import { Propagator } from "./propagator";
import { SetAlgebra } from "./set-algebra";

/** Returns `cores` itself if no state needs splitting. It gives up as `buildStates` does. */
export function splitInadequateStates(cores: States, lalr: Lookaheads, stateLimit: i32): States {
  const annotations = annotate(cores, lalr);
  if (annotations.count === 0) return cores;
  const isocores = new Isocores(cores);
  const splitter = new Splitter(cores, lalr, annotations, isocores);
  for (let state = 0; state < cores.count; state++) splitter.addCore(state);
  for (let state = 0; state < isocores.count && isocores.count <= stateLimit; state++) splitter.visit(state);
  if (isocores.count <= stateLimit) return isocores.count === cores.count ? cores : isocores.toStates();
  const tooMany = new States(cores.grammar);
  tooMany.kernelOf = isocores.coreOf;
  return tooMany;
}

class Splitter {
  /** LR(1) kernels, as Propagator has them, and each state's so far. */
  private kernels: Interner;
  private kernelOf: Ints = new Ints();
  /** Whether any link has brought each state look-aheads yet. */
  private isEntered: Ints = new Ints();
  private propagator: Propagator;
  private compatibility: Compatibility;

  // LR(0) states are numbered in the order in which `visit` comes upon them, so one number tells which it has.
  private highestSeen: i32 = 0;
  /** The highest target of each LR(0) state, and of its transitions up to each of its links. */
  private highestTarget: Ints = new Ints();
  private highestUpToLink: Ints = new Ints();

  /** Pairs of a state whose look-aheads have grown, and the next of its links to follow. */
  private grown: Ints = new Ints();
  private key: Ints = new Ints();
  private transitions: Ints = new Ints();
  private algebra: SetAlgebra;

  constructor(
    private cores: States,
    private lalr: Lookaheads,
    private annotations: Annotations,
    private isocores: Isocores,
  ) {
    this.algebra = new SetAlgebra(lalr.sets);
    const kernels = new Interner();
    this.kernels = kernels;
    this.propagator = new Propagator(cores, lalr, kernels);
    this.compatibility = new Compatibility(cores, lalr.sets, annotations, kernels);
  }

  addCore(state: i32): void {
    const cores = this.cores;
    const transitions = this.transitions;
    let highest = 0;
    cores.listTransitions(state, transitions);
    for (let i = 0; i < transitions.length; i++) {
      const target = cores.kernelState[transitions[i]];
      highest = max(highest, target);
      if (this.annotations.latestOf[target] === NONE) continue;
      this.isocores.links.values.push(target);
      this.highestUpToLink.push(highest);
    }
    this.highestTarget.push(highest);
    this.isocores.addCore();

    this.key.fill(1, cores.kernelOf[state]);
    this.key.extend(
      cores.kernelItems.size(cores.kernelOf[state]),
      state === 0 ? this.lalr.sets.singleton(END) : EMPTY_SET,
    );
    this.kernelOf.push(this.kernels.intern(this.key));
    this.isEntered.push(0);
  }

  visit(state: i32): void {
    const links = this.isocores.links;
    const core = this.isocores.coreOf[state];
    for (let link = 0; link < links.size(core); link++) {
      this.highestSeen = max(this.highestSeen, this.highestUpToLink[links.start(core) + link]);
      this.followLink(state, link);
      while (this.grown.length > 0) this.passOnGrowth();
    }
    this.highestSeen = max(this.highestSeen, this.highestTarget[core]);
  }

  /** It stops at the first successor that has not been seen, since `visit` will come to the rest. */
  private passOnGrowth(): void {
    const links = this.isocores.links;
    const top = this.grown.length - 2;
    const state = this.grown[top];
    const link = this.grown[top + 1];
    const core = this.isocores.coreOf[state];
    if (link === links.size(core) || this.highestUpToLink[links.start(core) + link] > this.highestSeen) {
      this.grown.length = top;
    } else {
      this.grown[top + 1] = link + 1;
      this.followLink(state, link);
    }
  }

  private followLink(state: i32, link: i32): void {
    const isocores = this.isocores;
    const slot = isocores.targets.start(state) + link;
    const first = isocores.targets.values[slot];
    const kernel = this.carry(state, isocores.coreOf[first]);
    let target = first;
    while (this.isEntered[target] && !this.compatibility.allows(kernel, this.kernelOf[target])) {
      if (isocores.next[target] !== first) {
        target = isocores.next[target];
        continue;
      }
      target = isocores.addCopy(first, target);
      this.kernelOf.push(kernel);
      this.isEntered.push(0);
    }
    isocores.targets.values[slot] = target;
    this.merge(target, kernel);
  }

  /** The LR(1) kernel that a state passes to one of its core's successors. */
  private carry(state: i32, successor: i32): i32 {
    const items = this.cores.kernelItems;
    const core = this.cores.kernelOf[successor];
    this.propagator.enter(this.kernelOf[state]);
    this.key.fill(1, core);
    for (let index = items.start(core); index < items.end(core); index++) {
      const filter = this.compatibility.filters[index];
      const lookahead = filter === EMPTY_SET ? EMPTY_SET : this.propagator.lookaheadOf(items.values[index] - 1);
      this.key.push(this.algebra.intersection(lookahead, filter));
    }
    return this.kernels.intern(this.key);
  }

  private merge(state: i32, kernel: i32): void {
    const kernels = this.kernels;
    const before = this.kernelOf[state];
    const wasEntered = this.isEntered[state];
    this.isEntered[state] = 1;
    if (kernel === before) return;
    this.key.fill(1, kernels.values[kernels.start(kernel)]);
    for (let i = 1; i < kernels.size(kernel); i++) {
      this.key.push(
        this.algebra.union(kernels.values[kernels.start(before) + i], kernels.values[kernels.start(kernel) + i]),
      );
    }
    this.kernelOf[state] = kernels.intern(this.key);
    if (!wasEntered || this.kernelOf[state] === before) return;
    this.grown.push(state);
    this.grown.push(0);
  }
}
