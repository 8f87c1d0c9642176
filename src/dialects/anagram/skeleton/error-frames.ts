// The error frame of each state: the innermost named token that it is certain to be building. With
//   value -> list | pair      list -> '(', 'a'..., ')'      pair -> '(', 'b', 'b', ')'
// the frame after "(" is `value`, since either rule may follow, and after "(a" it is `list`.
//
// A state is certain of a token if, in every context in which the state occurs, each of its unfinished
// rules leads to completing that token from one and the same stack entry. That entry may lie at most
// one below where the state's longest such rule began. A parser takes the topmost state that has a frame.
// AnaGram's own rule is not published; this is the one that comes closest to what its parsers report.

import { remembered } from "../../../collections/maps";
import { readsInput } from "../../../core/actions";
import type { Automaton } from "../../../core/automaton";
import { kernelItems, predecessors, successor } from "../../../core/navigation";
import { END, NONE, ruleOfItem, type StateId, type SymbolId } from "../../../grammar/grammar";
import { type Unfinished, unfinishedRules } from "./state-facts";

/**
 * Limits on the search, for a state and for the grammar, since states times contexts can be vast. Past them a
 * state gets no frame, so that one below it names an outer token. An assembler of 1,900 states takes 60,000.
 */
const MAX_STEPS = 20_000;
const MAX_TOTAL_STEPS = 1_000_000;

/** A token that begins `depth` entries below the state. END stands for no frame. */
interface ErrorFrame {
  token: SymbolId;
  depth: number;
}

/** The same in one context: the token begins in the state `origin`. */
interface Begun extends ErrorFrame {
  origin: StateId;
}

const NO_FRAME: ErrorFrame = { token: END, depth: 0 };

export class ErrorFrames {
  private readonly rules = new Map<StateId, Unfinished[]>();
  private readonly previous = new Map<StateId, StateId[]>();
  private stepsLeft = 0;
  private totalLeft = MAX_TOTAL_STEPS;

  constructor(
    private readonly automaton: Automaton,
    private readonly names: string[],
  ) {}

  of(state: StateId): ErrorFrame {
    const all = this.rulesOf(state);
    const unfinished = all.filter(({ isComplete }) => !isComplete);
    const rules = unfinished.length > 0 ? unfinished : all;
    // A state that only pops entries is never on the stack at an error. Only some engines have such states.
    if (rules.length === 0 || (unfinished.length === 0 && !readsInput(this.automaton, state))) return NO_FRAME;
    if (rules.length === 1 && this.isNamed(rules[0].token)) return rules[0];
    const allowance = Math.min(MAX_STEPS, this.totalLeft);
    this.stepsLeft = allowance;
    const frame = this.search(state, rules);
    this.totalLeft -= allowance - this.stepsLeft;
    return frame;
  }

  private search(state: StateId, rules: Unfinished[]): ErrorFrame {
    const longest = rules[rules.length - 1].depth;
    const starts = rules.flatMap(({ token, depth }) =>
      this.statesBelow(state, depth).map((origin) => ({ token, depth, origin })),
    );
    // A token that is certain encloses every start, so those that enclose one start are all the candidates.
    const first = starts.find((start) => this.after(start) !== NONE);
    const tried = new Set<string>();
    for (const candidate of this.enclosing(first ? [first] : [], longest + 1)) {
      if (!candidate || candidate.depth < longest || !this.isNamed(candidate.token)) continue;
      const key = `${candidate.token} ${candidate.depth}`;
      if (!tried.has(key) && this.isCertain(candidate, starts, longest + 1)) return candidate;
      tried.add(key);
    }
    return NO_FRAME;
  }

  private isCertain(frame: ErrorFrame, starts: Begun[], reach: number): boolean {
    for (const begun of this.enclosing(starts, reach, frame)) if (!begun) return false;
    return this.stepsLeft > 0;
  }

  /**
   * The starts and then, breadth first, the tokens that they may be part of, going no further than `stop`.
   * Yields undefined where one would begin below the `reach` topmost entries, or where the parse could end.
   */
  private *enclosing(starts: Begun[], reach: number, stop?: ErrorFrame): Generator<Begun | undefined> {
    const found = new Map<string, Begun>();
    const add = (begun: Begun): unknown => found.set(`${begun.origin} ${begun.token} ${begun.depth}`, begun);
    for (const start of starts) add(start);
    for (const begun of found.values()) {
      if (--this.stepsLeft <= 0) return;
      const next = this.after(begun);
      if (next === NONE || (begun.token === stop?.token && begun.depth === stop.depth)) continue;
      yield begun;
      if (this.isInStartRule(next)) yield undefined;
      for (const { token, depth: length } of this.rulesOf(next)) {
        const depth = begun.depth + length - 1;
        if (depth > reach) yield undefined;
        else for (const origin of this.statesBelow(begun.origin, length - 1)) add({ token, depth, origin });
      }
    }
  }

  /** NONE for a name of a semantically determined production that is not valid there. */
  private after({ origin, token }: Begun): StateId {
    return successor(this.automaton.structure, origin, token);
  }

  private isInStartRule(state: StateId): boolean {
    const { grammar, structure } = this.automaton;
    return ruleOfItem(grammar, kernelItems(structure, state)[0]) === 0;
  }

  private statesBelow(state: StateId, depth: number): StateId[] {
    const { grammar, structure } = this.automaton;
    let states = [state];
    for (let step = 0; step < depth && this.stepsLeft > 0; step++) {
      const lists = states.map((to) => remembered(this.previous, to, () => predecessors(grammar, structure, to)));
      states = lists.length === 1 ? lists[0] : [...new Set(lists.flat())];
      this.stepsLeft -= states.length;
    }
    return this.stepsLeft > 0 ? states : [];
  }

  private rulesOf(state: StateId): Unfinished[] {
    return remembered(this.rules, state, () => unfinishedRules(this.automaton, state));
  }

  private isNamed(token: SymbolId): boolean {
    return this.names[token] !== "" && this.automaton.grammar.symbols[token].kind !== "internal";
  }
}
