// Keyword anomalies: a state reduces because it sees a keyword, but in some context the keyword is
// then refused, although its characters would have been accepted without the reduction. LALR(1)
// causes this by merging the look-aheads of different contexts.

import { Contexts } from "../../analysis/contexts";
import type { Anomaly } from "../../analysis/contract";
import { routeTo } from "../../analysis/derivations";
import { appendTo, remembered } from "../../collections/maps";
import { accepts, actionOn, readsInput } from "../../core/actions";
import type { Automaton } from "../../core/automaton";
import { successor } from "../../core/navigation";
import { difference } from "../../grammar/character-set";
import { headsOf, NONE, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import { type LexiconKeyword, terminalOf } from "../../grammar/lexicon";
import type { SynGrammar } from "./read/numbering";

/** The search for one state and keyword gives up after this share of the whole search's steps. */
const CANDIDATE_SHARE = 1 / 10;

/** A move copies its stack, which empty rules can make grow for ever. So a long stack takes more steps. */
function stepsFor(stack: StateId[]): number {
  return 1 + (stack.length >> 4);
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
    if (
      sameRule !== NONE &&
      automaton.structure.reductions.starts[state + 1] - automaton.structure.reductions.starts[state] === 1
    )
      return [];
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
    const pending = [{ before: [start], after: [start] }];
    const seen = new Set<string>();
    const safe = remembered(this.safe, keyword.token, () => new Set<string>());
    let isEverRefused = false;
    for (const { before, after } of pending) {
      this.steps += stepsFor(after);
      if (this.steps > limit) {
        this.gaveUp = true;
        return undefined;
      }
      const state = after[after.length - 1];
      if (readsInput(automaton, state) && !accepts(automaton, state, keyword.token)) {
        const stack = [...routeTo(contexts, before[0]), ...before.slice(1)];
        if (this.acceptsAsText(stack, keyword)) return stack;
        isEverRefused = true;
        continue;
      }
      const action = actionOn(automaton, state, keyword.token);
      if (action.kind !== "reduce" || action.rule === 0) continue;
      const needsMore = this.grammar.rules[action.rule].rhs.length >= after.length;
      const next = needsMore
        ? contexts.predecessors(after[0]).map((source) => ({ before: [source, ...before], after: [source, ...after] }))
        : [{ before, after: this.reduced(after, action.rule) }];
      for (const candidate of next) {
        const key = String(candidate.after);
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
  private acceptsAsText(start: StateId[], keyword: LexiconKeyword): boolean {
    const stack = this.charactersOf(keyword).reduce<StateId[] | undefined>(
      (at, token) => at && this.after(at, token),
      start,
    );
    if (!stack || keyword.notBefore.length === 0) return stack !== undefined;
    const { starts, tokens } = this.grammar.lexicon;
    const delimiters = tokens.filter(
      (_, index) => difference([starts[index], starts[index + 1] ?? starts[index] + 1], keyword.notBefore).length > 0,
    );
    return [...new Set(delimiters)].some((token) => this.after(stack, token, true));
  }

  /** The stack once `token` is shifted, if it is. With `mayEnd`, the parse may also end before it. */
  private after(start: StateId[], token: SymbolId, mayEnd = false): StateId[] | undefined {
    let stack = start;
    for (let left = this.stepLimit * CANDIDATE_SHARE; left > 0; left -= stepsFor(stack)) {
      this.steps += stepsFor(stack);
      const action = actionOn(this.automaton, stack[stack.length - 1], token);
      if (action.kind === "shift") return [...stack, action.state];
      if (action.kind === "error") return undefined;
      if (action.rule === 0) return mayEnd ? stack : undefined;
      stack = this.reduced(stack, action.rule);
    }
    this.gaveUp = true;
    return undefined;
  }

  private reduced(stack: StateId[], id: RuleId): StateId[] {
    const rule = this.grammar.rules[id];
    const rest = stack.slice(0, stack.length - rule.rhs.length);
    const targets = headsOf(rule).map((head) => successor(this.automaton.structure, rest[rest.length - 1], head));
    return [...rest, ...targets.filter((target) => target !== NONE).slice(0, 1)];
  }
}
