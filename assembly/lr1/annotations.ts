// Carries each inadequacy back through the states that lead to it (Denny and Malloy's phase 2).
//
// An annotation says, of a state s and an inadequacy on the terminal t, how each contribution depends
// on s: it is present whatever s's look-aheads are, or if one of certain kernel items has t. An item i
// of a successor depends on s in this way:
//
//   i comes from a kernel item k:      if t in LA(s, k)
//   i comes from an item A -> . ω:     always, if t is in Inner(c, A), or in FIRST(γ) for a kernel item
//                                      k = B -> α . X γ with X in Seeds(c, A);
//                                      otherwise if t in LA(s, k) for such a k whose γ is nullable
//
// Items that lack t even in LALR are left out. An annotation whose outcome is the same whatever the
// look-aheads is split-stable: it is dropped, and goes no further back.
import { IndexSet } from "../collections/index-set";
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lookaheads } from "../lookaheads";
import { NONE } from "../protocol";
import { States } from "../states";
import { Inadequacies, InadequacyFinder } from "./inadequacies";
import { Predecessors } from "./predecessors";

export const ALWAYS = -1;
export const FIRST_CONTRIBUTION = 2;

/**
 * Each is a list: its state, its inadequacy, and then for each contribution either ALWAYS, or a count
 * and that many positions in the state's kernel.
 */
export class Annotations extends Interner {
  inadequacies: Inadequacies = new Inadequacies();
  /** A chain for each state, from its latest annotation back to NONE. */
  latestOf: Ints = new Ints();
  earlier: Ints = new Ints();

  @inline
  inadequacyOf(annotation: i32): i32 {
    return this.values[this.start(annotation) + 1];
  }
}

export function annotate(states: States, lalr: Lookaheads): Annotations {
  const annotations = new Annotations();
  annotations.latestOf.extend(states.count, NONE);
  const annotator = new Annotator(states, lalr, annotations);
  const finder = new InadequacyFinder(states, lalr, annotations.inadequacies);
  for (let state = 0; state < states.count; state++) annotator.annotateOwn(state, finder);
  for (let next = 0; next < annotator.queue.length; next++) annotator.annotatePredecessors(annotator.queue[next]);
  return annotations;
}

class Annotator {
  /** States, each time that they come to have annotations that their predecessors have not seen. */
  queue: Ints = new Ints();
  /** For each state, its latest annotation that has been carried back. */
  private carried: Ints;
  private predecessors: Predecessors;
  private sources: Ints = new Ints();

  // The annotation being made.
  private state: i32 = NONE;
  private token: i32 = NONE;
  private draft: Ints = new Ints();
  /** For each contribution, 1 if it is always present; and the indices of those that may be. */
  private present: Ints = new Ints();
  private possible: Ints = new Ints();
  private origins: IndexSet;
  private positions: Ints = new Ints();

  constructor(
    private states: States,
    private lalr: Lookaheads,
    private annotations: Annotations,
  ) {
    this.carried = Ints.filled(states.count, NONE);
    this.predecessors = new Predecessors(states);
    this.origins = new IndexSet(states.kernelItems.longest);
  }

  annotateOwn(state: i32, finder: InadequacyFinder): void {
    finder.listContested(state);
    for (let i = 0; i < finder.tokens.length; i++) {
      const inadequacy = finder.find(state, finder.tokens[i]);
      if (inadequacy === NONE) continue;
      this.begin(state, inadequacy);
      for (let at = 0; at < finder.rules.length; at++) {
        this.addContribution(this.traceItem(this.states.grammar.lastItemOf(finder.rules[at])));
      }
      this.finish(inadequacy);
    }
  }

  annotatePredecessors(state: i32): void {
    const latest = this.annotations.latestOf[state];
    const carried = this.carried[state];
    this.carried[state] = latest;
    this.predecessors.list(state, this.sources);
    for (let i = 0; i < this.sources.length; i++) {
      for (let annotation = latest; annotation !== carried; annotation = this.annotations.earlier[annotation]) {
        this.carryBack(annotation, this.states.kernelOf[state], this.sources[i]);
      }
    }
  }

  private carryBack(annotation: i32, kernel: i32, predecessor: i32): void {
    const annotations = this.annotations;
    const values = annotations.values;
    const items = this.states.kernelItems;
    this.begin(predecessor, annotations.inadequacyOf(annotation));
    for (let at = annotations.start(annotation) + FIRST_CONTRIBUTION; at < annotations.end(annotation); ) {
      const count = values[at++];
      let isAlways = count === ALWAYS;
      for (let i = 0; i < count && !isAlways; i++)
        isAlways = this.traceItem(items.values[items.start(kernel) + values[at + i]] - 1);
      this.addContribution(isAlways);
      at += max(count, 0);
    }
    this.finish(annotations.inadequacyOf(annotation));
  }

  private begin(state: i32, inadequacy: i32): void {
    this.state = state;
    this.token = this.annotations.inadequacies.tokenOf(inadequacy);
    this.draft.clear();
    this.draft.push(state);
    this.draft.push(inadequacy);
    this.present.clear();
    this.possible.clear();
  }

  /** Returns whether an item of the state always has the token. Otherwise, adds to `origins`. */
  private traceItem(item: i32): bool {
    const grammar = this.states.grammar;
    if (grammar.isKernelItem(item)) {
      this.addOrigin(this.states.findKernelItem(this.state, item));
      return false;
    }
    const rule = grammar.ruleOfItem[item];
    this.lalr.follows.select(this.states.closureOf[this.state]);
    for (let at = grammar.heads.start(rule); at < grammar.heads.end(rule); at++) {
      const head = this.lalr.follows.positionOf(grammar.heads.values[at]);
      if (head !== NONE && this.traceFollow(head)) return true;
    }
    return false;
  }

  private traceFollow(head: i32): bool {
    const lalr = this.lalr;
    if (lalr.sets.has(lalr.graph.solve(lalr.follows.inner(head)), this.token)) return true;
    const grammar = this.states.grammar;
    const items = this.states.kernelItems;
    const kernel = this.states.kernelOf[this.state];
    const seeds = lalr.follows.seedsOf(head);
    for (let index = items.start(kernel); index < items.end(kernel); index++) {
      const item = items.values[index];
      const symbol = grammar.items[item];
      if (symbol < grammar.terminalCount || !lalr.sets.has(seeds, lalr.follows.positionOf(symbol))) continue;
      if (lalr.sets.has(lalr.firstOfRest(item + 1), this.token)) return true;
      if (lalr.firstSets.restIsNullable[item + 1]) this.addOrigin(index);
    }
    return false;
  }

  private addOrigin(index: i32): void {
    if (!this.lalr.sets.has(this.lalr.ofKernelItem(index), this.token)) return;
    this.origins.add(index - this.states.kernelItems.start(this.states.kernelOf[this.state]));
  }

  private addContribution(isAlways: bool): void {
    this.origins.drain(this.positions);
    if (!isAlways && this.positions.length > 0) this.possible.push(this.present.length);
    this.present.push(isAlways ? 1 : 0);
    this.draft.push(isAlways ? ALWAYS : this.positions.length);
    if (!isAlways) this.draft.append(this.positions);
  }

  private finish(inadequacy: i32): void {
    const annotations = this.annotations;
    const state = this.state;
    if (this.isSplitStable(inadequacy)) return;
    const annotation = annotations.intern(this.draft);
    if (annotation < annotations.earlier.length) return;
    if (annotations.latestOf[state] === this.carried[state]) this.queue.push(state);
    annotations.earlier.push(annotations.latestOf[state]);
    annotations.latestOf[state] = annotation;
  }

  /** If no one contribution changes the outcome, then no several do. */
  private isSplitStable(inadequacy: i32): bool {
    if (this.possible.length === 0) return true;
    const inadequacies = this.annotations.inadequacies;
    const outcome = inadequacies.outcome(inadequacy, this.present);
    for (let i = 0; i < this.possible.length; i++) {
      this.present[this.possible[i]] = 1;
      if (inadequacies.outcome(inadequacy, this.present) !== outcome) return false;
      this.present[this.possible[i]] = 0;
    }
    return true;
  }
}
