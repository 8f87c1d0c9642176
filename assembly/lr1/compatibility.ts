// Reads annotations, to tell which look-aheads matter and which isocores may merge (Denny and Malloy's phase 3).
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { NONE } from "../protocol";
import { States } from "../states";
import { EMPTY_SET, TokenBits, TokenSets } from "../token-sets";
import { ALWAYS, Annotations, FIRST_CONTRIBUTION } from "./annotations";
import { Outcome } from "./inadequacies";

export class Compatibility {
  /** For each entry of the cores' `kernelItems.values`, the terminals for which an annotation depends on it. */
  filters: Ints;

  /** Lists of the outcomes of a state's annotations, and each LR(1) kernel's list, or NONE. */
  private outcomes: Interner = new Interner();
  private outcomesOf: Ints = new Ints();
  private list: Ints = new Ints();
  private present: Ints = new Ints();

  // For making the filters: each kernel item's terminals, as a chain of pairs of a terminal and the next pair.
  private firstPair: Ints = new Ints();
  private pairs: Ints = new Ints();
  private filter: TokenBits;

  /** `kernels` are LR(1) kernels, as Propagator has them. */
  constructor(
    private cores: States,
    private sets: TokenSets,
    private annotations: Annotations,
    private kernels: Lists,
  ) {
    this.filters = Ints.filled(cores.kernelItems.values.length, EMPTY_SET);
    this.filter = new TokenBits(cores.grammar.terminalCount);
    for (let state = 0; state < cores.count; state++) if (annotations.latestOf[state] !== NONE) this.addFilters(state);
  }

  /** Whether two LR(1) kernels with one core may be one state. */
  allows(first: i32, second: i32): bool {
    if (first === second) return true;
    const a = this.outcomesFor(first);
    const b = this.outcomesFor(second);
    const outcomes = this.outcomes;
    for (let i = 0; i < outcomes.size(a) && a !== b; i++) {
      const one = outcomes.values[outcomes.start(a) + i];
      const other = outcomes.values[outcomes.start(b) + i];
      if (one !== other && one !== Outcome.Indifferent && other !== Outcome.Indifferent) return false;
    }
    return true;
  }

  private outcomesFor(kernel: i32): i32 {
    this.outcomesOf.extend(this.kernels.count - this.outcomesOf.length, NONE);
    if (this.outcomesOf[kernel] === NONE) {
      const annotations = this.annotations;
      const state = this.cores.kernelState[this.kernels.values[this.kernels.start(kernel)]];
      this.list.clear();
      for (
        let annotation = annotations.latestOf[state];
        annotation !== NONE;
        annotation = annotations.earlier[annotation]
      ) {
        this.list.push(this.outcome(annotation, kernel));
      }
      this.outcomesOf[kernel] = this.outcomes.intern(this.list);
    }
    return this.outcomesOf[kernel];
  }

  private outcome(annotation: i32, kernel: i32): i32 {
    const annotations = this.annotations;
    const values = annotations.values;
    const inadequacy = annotations.inadequacyOf(annotation);
    const token = annotations.inadequacies.tokenOf(inadequacy);
    const firstSet = this.kernels.start(kernel) + 1;
    this.present.clear();
    for (let at = annotations.start(annotation) + FIRST_CONTRIBUTION; at < annotations.end(annotation); ) {
      const count = values[at++];
      let isPresent = count === ALWAYS;
      for (let i = 0; i < count && !isPresent; i++)
        isPresent = this.sets.has(this.kernels.values[firstSet + values[at + i]], token);
      this.present.push(isPresent ? 1 : 0);
      at += max(count, 0);
    }
    return annotations.inadequacies.outcome(inadequacy, this.present);
  }

  private addFilters(state: i32): void {
    const annotations = this.annotations;
    const items = this.cores.kernelItems;
    const kernel = this.cores.kernelOf[state];
    this.firstPair.fill(items.size(kernel), NONE);
    this.pairs.clear();
    for (
      let annotation = annotations.latestOf[state];
      annotation !== NONE;
      annotation = annotations.earlier[annotation]
    ) {
      this.addPairs(annotation);
    }
    for (let position = 0; position < items.size(kernel); position++) {
      this.filter.clear();
      for (let pair = this.firstPair[position]; pair !== NONE; pair = this.pairs[pair + 1])
        this.filter.add(this.pairs[pair]);
      this.filters[items.start(kernel) + position] = this.sets.store(this.filter);
    }
  }

  private addPairs(annotation: i32): void {
    const annotations = this.annotations;
    const token = annotations.inadequacies.tokenOf(annotations.inadequacyOf(annotation));
    for (let at = annotations.start(annotation) + FIRST_CONTRIBUTION; at < annotations.end(annotation); ) {
      for (let count = annotations.values[at++]; count > 0; count--) {
        const position = annotations.values[at++];
        this.pairs.push(token);
        this.pairs.push(this.firstPair[position]);
        this.firstPair[position] = this.pairs.length - 2;
      }
    }
  }
}
