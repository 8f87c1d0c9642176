// Carries each inadequacy back through the states that lead to it (Denny and Malloy's phase 2).
//
// An annotation says, of a state s and an inadequacy on the terminal t, how each contribution depends
// on s: it is present whatever s's look-aheads are, or if one of certain kernel items has t, or never.
// One whose outcome is the same whatever the look-aheads is split-stable: it is dropped, and goes no
// further back.
//
// The paper has an annotation for each terminal. Here one stands for all the terminals that it is true
// of, since a rule for one of n operators contends with n terminals in the same way.
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lookaheads } from "../lookaheads";
import { NONE } from "../protocol";
import { States } from "../states";
import { EMPTY_SET } from "../token-sets";
import { Contests, findInadequacies, Inadequacies } from "./inadequacies";
import { Origins } from "./origins";
import { Predecessors } from "./predecessors";
import { SetAlgebra } from "./set-algebra";

export const ALWAYS = -1;
export const FIRST_CONTRIBUTION = 2;

/**
 * Each is a list: its state, its contest, and then for each contribution either ALWAYS, or a count and
 * that many positions in the state's kernel.
 */
export class Annotations extends Interner {
  contests: Contests = new Contests();
  /** Each one's stored set of terminals. */
  tokens: Ints = new Ints();
  /** A chain for each state, from its latest annotation back to NONE. */
  latestOf: Ints = new Ints();
  earlier: Ints = new Ints();

  @inline
  contestOf(annotation: i32): i32 {
    return this.values[this.start(annotation) + 1];
  }
}

export function annotate(states: States, lalr: Lookaheads): Annotations {
  const annotations = new Annotations();
  annotations.latestOf.extend(states.count, NONE);
  const inadequacies = findInadequacies(states, lalr, annotations.contests);
  const annotator = new Annotator(states, lalr, annotations);
  for (let i = 0; i < inadequacies.count; i++) annotator.annotateOwnState(inadequacies, i);
  for (let next = 0; next < annotator.queue.length; next++) annotator.annotatePredecessors(annotator.queue[next]);
  return annotations;
}

enum Presence {
  Never = 0,
  Always = 1,
  Possible = 2,
}

class Annotator {
  /** States, each time that they come to have terminals in annotations that have not been carried back. */
  queue: Ints = new Ints();
  private isQueued: Ints;
  /** Those terminals, for each annotation. */
  private uncarried: Ints = new Ints();
  /** Pairs of an annotation and the terminals that are being carried back. */
  private batch: Ints = new Ints();
  private predecessors: Predecessors;
  private sources: Ints = new Ints();

  // The annotations being made, which differ in the Presence of their contributions.
  private origins: Origins;
  private presence: Ints = new Ints();
  /** Triples of a contribution, its Presence, and the terminals for which that and the earlier ones hold. */
  private cases: Ints = new Ints();
  private present: Ints = new Ints();
  private draft: Ints = new Ints();
  private algebra: SetAlgebra;

  constructor(
    private states: States,
    lalr: Lookaheads,
    private annotations: Annotations,
  ) {
    this.algebra = new SetAlgebra(lalr.sets);
    this.isQueued = Ints.filled(states.count, 0);
    this.predecessors = new Predecessors(states);
    this.origins = new Origins(states, lalr);
  }

  annotateOwnState(inadequacies: Inadequacies, inadequacy: i32): void {
    this.origins.begin(inadequacies.stateOf(inadequacy));
    for (let at = inadequacies.firstRule(inadequacy); at < inadequacies.end(inadequacy); at++) {
      this.origins.trace(this.states.grammar.lastItemOf(inadequacies.values[at]));
      this.origins.endContribution();
    }
    this.addCases(inadequacies.contestOf(inadequacy), inadequacies.tokens[inadequacy]);
  }

  annotatePredecessors(state: i32): void {
    const annotations = this.annotations;
    const batch = this.batch;
    batch.clear();
    for (let each = annotations.latestOf[state]; each !== NONE; each = annotations.earlier[each]) {
      if (this.uncarried[each] === EMPTY_SET) continue;
      batch.push(each);
      batch.push(this.uncarried[each]);
      this.uncarried[each] = EMPTY_SET;
    }
    this.isQueued[state] = 0;
    this.predecessors.list(state, this.sources);
    for (let i = 0; i < this.sources.length; i++) {
      for (let at = 0; at < batch.length; at += 2) this.carryBack(batch[at], batch[at + 1], state, this.sources[i]);
    }
  }

  private carryBack(annotation: i32, tokens: i32, state: i32, predecessor: i32): void {
    const annotations = this.annotations;
    const values = annotations.values;
    const items = this.states.kernelItems;
    const firstItem = items.start(this.states.kernelOf[state]);
    this.origins.begin(predecessor);
    for (let at = annotations.start(annotation) + FIRST_CONTRIBUTION; at < annotations.end(annotation); ) {
      let count = values[at++];
      if (count === ALWAYS) this.origins.addCertain(tokens);
      for (; count > 0; count--) this.origins.trace(items.values[firstItem + values[at++]] - 1);
      this.origins.endContribution();
    }
    this.addCases(annotations.contestOf(annotation), tokens);
  }

  /** Divides the terminals by the Presence of each contribution in turn, and annotates each part. */
  private addCases(contest: i32, tokens: i32): void {
    const count = this.origins.certain.length;
    this.presence.resize(count);
    this.divide(0, tokens);
    while (this.cases.length > 0) {
      const part = this.cases.pop();
      const presence = this.cases.pop();
      const contribution = this.cases.pop();
      this.presence[contribution] = presence;
      if (contribution + 1 < count) this.divide(contribution + 1, part);
      else if (!this.isSplitStable(contest)) this.add(contest, part);
    }
  }

  private divide(contribution: i32, tokens: i32): void {
    const uncertain = this.algebra.difference(tokens, this.origins.certain[contribution]);
    const absent = this.algebra.difference(uncertain, this.origins.possible[contribution]);
    this.addCase(contribution, Presence.Always, this.algebra.difference(tokens, uncertain));
    this.addCase(contribution, Presence.Possible, this.algebra.difference(uncertain, absent));
    this.addCase(contribution, Presence.Never, absent);
  }

  private addCase(contribution: i32, presence: Presence, tokens: i32): void {
    if (tokens === EMPTY_SET) return;
    this.cases.push(contribution);
    this.cases.push(presence);
    this.cases.push(tokens);
  }

  /** If no one contribution changes the outcome, then no several do. */
  private isSplitStable(contest: i32): bool {
    const contests = this.annotations.contests;
    const presence = this.presence;
    const present = this.present;
    present.clear();
    for (let i = 0; i < presence.length; i++) present.push(presence[i] === Presence.Always ? 1 : 0);
    const outcome = contests.outcome(contest, present);
    for (let i = 0; i < presence.length; i++) {
      if (presence[i] !== Presence.Possible) continue;
      present[i] = 1;
      if (contests.outcome(contest, present) !== outcome) return false;
      present[i] = 0;
    }
    return true;
  }

  private add(contest: i32, tokens: i32): void {
    const annotations = this.annotations;
    const state = this.origins.state;
    const annotation = this.intern(state, contest);
    const added = this.algebra.difference(tokens, annotations.tokens[annotation]);
    if (added === EMPTY_SET) return;
    annotations.tokens[annotation] = this.algebra.union(annotations.tokens[annotation], added);
    this.uncarried[annotation] = this.algebra.union(this.uncarried[annotation], added);
    if (!this.isQueued[state]) this.queue.push(state);
    this.isQueued[state] = 1;
  }

  private intern(state: i32, contest: i32): i32 {
    const annotations = this.annotations;
    const positions = this.origins.positions;
    const draft = this.draft;
    draft.clear();
    draft.push(state);
    draft.push(contest);
    for (let i = 0; i < this.presence.length; i++) {
      const isPossible = this.presence[i] === Presence.Possible;
      draft.push(isPossible ? positions.size(i) : this.presence[i] === Presence.Always ? ALWAYS : 0);
      if (isPossible) draft.appendRun(positions.values, positions.start(i), positions.end(i));
    }
    const annotation = annotations.intern(draft);
    if (annotation === annotations.tokens.length) {
      annotations.tokens.push(EMPTY_SET);
      this.uncarried.push(EMPTY_SET);
      annotations.earlier.push(annotations.latestOf[state]);
      annotations.latestOf[state] = annotation;
    }
    return annotation;
  }
}
