// Keyword anomalies: a state reduces because it sees a keyword, but in some context the keyword is then refused,
// although its characters would have been accepted without the reduction. Take
//   line -> '<', word, "end" | '>', word, ';'      word -> 'a-z'...
// One state reads a word in both contexts, since LALR(1) merges them. So in ">bend;" the word stops before "end".

import { Contexts } from "../../analysis/contexts";
import type { Anomaly } from "../../analysis/contract";
import { routeTo } from "../../analysis/derivations";
import { appendTo, remembered } from "../../collections/maps";
import { accepts, actionOn, readsInput } from "../../core/actions";
import type { Automaton } from "../../core/automaton";
import { difference } from "../../grammar/character-set";
import { lengthOf } from "../../grammar/flat";
import { NONE, type StateId, type SymbolId } from "../../grammar/grammar";
import { type LexiconKeyword, terminalOf } from "../../grammar/lexicon";
import { type Stack, stackOf, statesOf } from "../../stepper/stack";
import { type Advance, advance, reduce } from "../../stepper/step";
import type { SynGrammar } from "./read/numbering";

/** The search for one state and keyword gives up after this share of the whole search's steps. */
const CANDIDATE_SHARE = 1 / 10;

/** A long stack costs more steps, since it takes longer to compare, and empty rules can make it grow for ever. */
function stepsFor({ depth }: Stack): number {
  return 1 + ((depth + 1) >> 4);
}

export function findAnomalies(
  automaton: Automaton,
  grammar: SynGrammar,
  stepLimit: number,
): { anomalies: Anomaly[]; isComplete: boolean } {
  const byInitial = new Map<SymbolId, LexiconKeyword[]>();
  for (const keyword of grammar.lexicon.keywords) {
    const { initial } = grammar.symbols[keyword.token];
    if (initial !== undefined && !grammar.tokens[keyword.token].isReserved) appendTo(byInitial, initial, keyword);
  }
  const anomalies: Anomaly[] = [];
  if (byInitial.size === 0) return { anomalies, isComplete: true };

  const search = new Search(grammar, automaton, stepLimit);
  for (let state = 0; state < automaton.stateLimit && search.hasSteps; state++) {
    if (automaton.decisions.mainRule[state] === NONE || !readsInput(automaton, state) || !automaton.isReachable(state))
      continue;
    for (const [initial, keywords] of byInitial) {
      for (const anomaly of search.inState(state, initial, keywords)) anomalies.push(anomaly);
    }
  }
  return { anomalies, isComplete: search.hasSteps && !search.gaveUp };
}

class Search {
  gaveUp = false;
  private steps = 0;
  /** For each keyword, the tops of stacks from which no context refuses it. */
  private readonly safe = new Map<SymbolId, Set<string>>();
  private contexts?: Contexts;

  constructor(
    private readonly grammar: SynGrammar,
    private readonly automaton: Automaton,
    private readonly stepLimit: number,
  ) {}

  get hasSteps(): boolean {
    return this.steps < this.stepLimit;
  }

  inState(state: StateId, initial: SymbolId, keywords: LexiconKeyword[]): Anomaly[] {
    const { automaton } = this;
    if (!accepts(automaton, state, initial)) return [];
    const onCharacter = actionOn(automaton, state, initial);
    // If the character leads to the same reduction, the look-ahead is found afresh after it.
    const sameRule = onCharacter.kind === "reduce" ? onCharacter.rule : NONE;
    const { starts } = automaton.structure.reductions;
    if (sameRule !== NONE && starts[state + 1] - starts[state] === 1) return [];
    return keywords.flatMap((keyword) => {
      const { token } = keyword;
      this.steps++;
      if (!this.hasSteps || !accepts(automaton, state, token)) return [];
      const action = actionOn(automaton, state, token);
      if (action.kind !== "reduce" || action.rule === sameRule) return [];
      const stack = this.findContext(state, keyword);
      return stack ? { stack, rule: action.rule, token, instead: this.charactersOf(keyword) } : [];
    });
  }

  /** Follows the keyword's reductions, trying every predecessor when they pop below what is known. */
  private findContext(start: StateId, keyword: LexiconKeyword): StateId[] | undefined {
    this.contexts ??= new Contexts(this.automaton);
    const { automaton, contexts } = this;
    const limit = Math.min(this.stepLimit, this.steps + this.stepLimit * CANDIDATE_SHARE);
    // `before` is the top of the stack as it was, and `after` what the reductions have made of it.
    const pending = [{ before: [start], after: stackOf([start]) }];
    const seen = new Set<string>();
    const safe = remembered(this.safe, keyword.token, () => new Set<string>());
    let isEverRefused = false;
    for (const { before, after } of pending) {
      this.steps += stepsFor(after);
      if (this.steps > limit) {
        this.gaveUp = true;
        return undefined;
      }
      const { state } = after;
      if (readsInput(automaton, state) && !accepts(automaton, state, keyword.token)) {
        const stack = [...routeTo(automaton, before[0]), ...before.slice(1)];
        if (this.acceptsAsText(stackOf(stack), keyword)) return stack;
        isEverRefused = true;
        continue;
      }
      const action = actionOn(automaton, state, keyword.token);
      if (action.kind !== "reduce" || action.rule === 0) continue;
      const needsMore = lengthOf(this.grammar, action.rule) > after.depth;
      const next = needsMore
        ? contexts
            .predecessors(before[0])
            .map((source) => ({ before: [source, ...before], after: stackOf([source, ...statesOf(after)]) }))
        : [{ before, after: reduce(automaton, after, action.rule) }];
      for (const candidate of next) {
        const key = String(statesOf(candidate.after));
        if (!seen.has(key) && !safe.has(key)) pending.push(candidate);
        seen.add(key);
      }
    }
    if (!isEverRefused) for (const key of seen) safe.add(key);
    return undefined;
  }

  private charactersOf({ codes }: LexiconKeyword): SymbolId[] {
    return codes.map((code) => terminalOf(this.grammar.lexicon, code));
  }

  /** Whether the keyword's characters can be read, and then one before which it would have matched. */
  private acceptsAsText(start: Stack, keyword: LexiconKeyword): boolean {
    let stack = start;
    for (const token of this.charactersOf(keyword)) {
      const next = this.after(stack, token);
      if (next.kind !== "shift") return false;
      stack = next.stack;
    }
    if (keyword.notBefore.length === 0) return true;
    const { starts, tokens } = this.grammar.lexicon;
    const delimiters = tokens.filter(
      (_, index) => difference([starts[index], starts[index + 1] ?? starts[index] + 1], keyword.notBefore).length > 0,
    );
    return [...new Set(delimiters)].some((token) => ["shift", "accept"].includes(this.after(stack, token).kind));
  }

  /** What comes of a terminal. */
  private after(start: Stack, token: SymbolId): Advance {
    this.steps += stepsFor(start);
    const next = advance(this.automaton, start, token, (_, stack) => {
      this.steps += stepsFor(stack);
    });
    this.gaveUp ||= next.kind === "loop";
    return next;
  }
}
