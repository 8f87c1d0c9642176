// Runs a grammar's tables on a sentence, and goes back to try the other readings of conflicts where that fails.

import { appendTo, remembered } from "../../collections/maps";
import { type Action, accepts, actionOn, readsInput } from "../../core/actions";
import type { Automaton, Conflict } from "../../core/automaton";
import { successor } from "../../core/navigation";
import { contains, foldCase } from "../../grammar/character-set";
import { leftSides, lengthOf } from "../../grammar/flat";
import { END, NONE, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import { type Lexicon, type LexiconKeyword, terminalOf } from "../../grammar/lexicon";
import type { Budget } from "../../stepper/budget";

/** Ascending: a fix must not lower any sentence's. */
export enum Verdict {
  Rejected,
  /** Only with a reading that the parser does not take. */
  Derivable,
  Accepted,
}

interface Entry {
  id: number;
  state: StateId;
  below: Entry | undefined;
}

interface Attempt {
  top: Entry;
  offset: number;
  hasStrayed: boolean;
}

export class Recognizer {
  private readonly losers = new Map<number, RuleId[]>();
  /** By their first code, the longest first. */
  private readonly keywords = new Map<number, LexiconKeyword[]>();

  /** With a lexicon, input is character codes. Without one, it is terminals. */
  constructor(
    private readonly automaton: Automaton,
    unresolved: Conflict[],
    private readonly lexicon: Lexicon | undefined,
    private readonly budget: Budget,
  ) {
    const { terminalCount } = automaton.grammar;
    for (const { state, token, rule } of unresolved) appendTo(this.losers, state * terminalCount + token, rule);
    for (const keyword of lexicon?.keywords.toSorted((a, b) => b.codes.length - a.codes.length) ?? [])
      appendTo(this.keywords, keyword.codes[0], keyword);
  }

  /** A sentence that takes more than `stepsPerToken`, or than the budget has left, counts as rejected. */
  judge(input: number[], stepsPerToken: number): Verdict {
    const { automaton } = this;
    const { grammar, structure, stateLimit } = automaton;
    const entries = new Map<number, Entry>();
    const push = (below: Entry, state: StateId): Entry =>
      remembered(entries, below.id * stateLimit + state, () => ({ id: entries.size + 1, state, below }));
    const seen = new Set<number>();
    // What is pushed last is tried first, so the parser's own way comes before any other.
    const attempts: Attempt[] = [{ top: { id: 0, state: 0, below: undefined }, offset: 0, hasStrayed: false }];
    const reduce = ({ top, offset }: Attempt, rule: RuleId, hasStrayed: boolean): void => {
      let below = top;
      for (let left = lengthOf(grammar, rule); left > 0 && below.below; left--) below = below.below;
      for (const symbol of leftSides(grammar, rule).toReversed()) {
        const target = successor(structure, below.state, symbol);
        if (target !== NONE) attempts.push({ top: push(below, target), offset, hasStrayed });
      }
    };

    for (let steps = stepsPerToken * (input.length + 10); steps > 0; steps--) {
      const attempt = attempts.pop();
      if (!attempt || this.budget.isSpent) break;
      this.budget.spend(1);
      const { top, offset, hasStrayed } = attempt;
      const key = top.id * (input.length + 2) + offset;
      if (seen.has(key) || offset > input.length) continue;
      seen.add(key);
      const { token, length } = this.lookAhead(top.state, input, offset);
      for (const rule of this.losers.get(top.state * grammar.terminalCount + token) ?? []) reduce(attempt, rule, true);
      const action = this.actionOn(top.state, token);
      if (action.kind === "shift") attempts.push({ top: push(top, action.state), offset: offset + length, hasStrayed });
      else if (action.kind === "reduce" && action.rule !== 0) reduce(attempt, action.rule, hasStrayed);
      else if (action.kind === "reduce" && offset === input.length)
        return hasStrayed ? Verdict.Derivable : Verdict.Accepted;
    }
    return Verdict.Rejected;
  }

  private actionOn(state: StateId, token: SymbolId): Action {
    const { automaton } = this;
    const rule = automaton.decisions.mainRule[state];
    return readsInput(automaton, state) || rule === NONE ? actionOn(automaton, state, token) : { kind: "reduce", rule };
  }

  private lookAhead(state: StateId, input: number[], offset: number): { token: SymbolId; length: number } {
    const { automaton, lexicon } = this;
    if (!lexicon || offset === input.length) return { token: input[offset] ?? END, length: 1 };
    const folded = (at: number): number => foldCase(input[at] ?? NONE, lexicon.folding);
    const keyword = this.keywords
      .get(folded(offset))
      ?.find(
        ({ token, codes, notBefore }) =>
          codes.every((code, at) => folded(offset + at) === code) &&
          !contains(notBefore, input[offset + codes.length] ?? NONE) &&
          accepts(automaton, state, token),
      );
    return { token: keyword?.token ?? terminalOf(lexicon, input[offset]), length: keyword?.codes.length ?? 1 };
  }
}
