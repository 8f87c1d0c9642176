// Reads annotations, to tell which look-aheads matter and which isocores may merge (Denny and Malloy's phase 3).
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { NONE } from "../protocol";
import { States } from "../states";
import { EMPTY_SET, TokenSets } from "../token-sets";
import { ALWAYS, Annotations, FIRST_CONTRIBUTION } from "./annotations";
import { Outcome } from "./inadequacies";
import { SetAlgebra } from "./set-algebra";

export class Compatibility {
  /** For each entry of the cores' `kernelItems.values`, the terminals for which an annotation depends on it. */
  filters: Ints;

  /** Lists of the outcomes of a state's annotations, and each LR(1) kernel's list, or NONE. */
  private outcomes: Interner = new Interner();
  private outcomesOf: Ints = new Ints();
  private list: Ints = new Ints();
  private tokens: Ints = new Ints();
  private present: Ints = new Ints();
  private algebra: SetAlgebra;

  /** `kernels` are LR(1) kernels, as Propagator has them. */
  constructor(
    private cores: States,
    private sets: TokenSets,
    private annotations: Annotations,
    private kernels: Lists,
  ) {
    this.algebra = new SetAlgebra(sets);
    this.filters = Ints.filled(cores.kernelItems.values.length, EMPTY_SET);
    for (let annotation = 0; annotation < annotations.count; annotation++) this.addToFilters(annotation);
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
        this.sets.list(annotations.tokens[annotation], this.tokens);
        for (let i = 0; i < this.tokens.length; i++) this.list.push(this.outcome(annotation, this.tokens[i], kernel));
      }
      this.outcomesOf[kernel] = this.outcomes.intern(this.list);
    }
    return this.outcomesOf[kernel];
  }

  private outcome(annotation: i32, token: i32, kernel: i32): i32 {
    const annotations = this.annotations;
    const values = annotations.values;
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
    return annotations.contests.outcome(annotations.contestOf(annotation), this.present);
  }

  private addToFilters(annotation: i32): void {
    const annotations = this.annotations;
    const state = annotations.values[annotations.start(annotation)];
    const firstItem = this.cores.kernelItems.start(this.cores.kernelOf[state]);
    for (let at = annotations.start(annotation) + FIRST_CONTRIBUTION; at < annotations.end(annotation); ) {
      for (let count = annotations.values[at++]; count > 0; count--) {
        const index = firstItem + annotations.values[at++];
        this.filters[index] = this.algebra.union(this.filters[index], annotations.tokens[annotation]);
      }
    }
  }
}
