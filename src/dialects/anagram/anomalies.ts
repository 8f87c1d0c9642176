// Keyword anomalies: a state reduces because it sees a keyword, but in some context the keyword is
// then refused, although its characters would have been accepted without the reduction. LALR(1)
// causes this by merging the look-aheads of different contexts.

import { readingOf } from "../../analysis/conflicts";
import { Contexts } from "../../analysis/contexts";
import { enclose, routeTo } from "../../analysis/derivations";
import { exampleInput } from "../../analysis/examples";
import { appendTo } from "../../collections/maps";
import { accepts, actionOn, readsInput } from "../../core/actions";
import type { Automaton } from "../../core/automaton";
import { successor } from "../../core/navigation";
import { printable, type Reporter } from "../../diagnostics/reporter";
import { labelOf } from "../../grammar/describe";
import {
  headsOf,
  type ItemId,
  NONE,
  type RuleId,
  ruleOfItem,
  type StateId,
  type SymbolId,
} from "../../grammar/grammar";
import { type LexiconKeyword, terminalOf } from "../../grammar/lexicon";
import { listOf } from "../../text/wording";
import type { SynGrammar } from "./read/numbering";

/** The search gives up after this many steps for one state and keyword, and for the whole grammar. */
const CANDIDATE_STEP_LIMIT = 2_000;
const TOTAL_STEP_LIMIT = 100_000;

export interface Anomaly {
  keyword: LexiconKeyword;
  rule: RuleId;
  stack: StateId[];
}

/** The anomalies, grouped by the rule that is reduced. */
export function findAnomalies(grammar: SynGrammar, automaton: Automaton): Anomaly[][] {
  const byInitial = new Map<SymbolId, LexiconKeyword[]>();
  for (const keyword of grammar.lexicon.keywords) {
    const { initial } = grammar.symbols[keyword.token];
    if (initial !== undefined && !grammar.tokens[keyword.token].isReserved) appendTo(byInitial, initial, keyword);
  }
  if (byInitial.size === 0) return [];

  const search = new Search(grammar, automaton);
  const groups = new Map<RuleId, Anomaly[]>();
  for (let state = 0; state < automaton.stateLimit && search.hasSteps; state++) {
    if (automaton.decisions.mainRule[state] === NONE || !readsInput(automaton, state) || !automaton.isReachable(state))
      continue;
    for (const [initial, keywords] of byInitial) {
      for (const anomaly of search.inState(state, initial, keywords)) appendTo(groups, anomaly.rule, anomaly);
    }
  }
  return [...groups.values()];
}

class Search {
  private steps = 0;
  private contexts?: Contexts;

  constructor(
    private readonly grammar: SynGrammar,
    private readonly automaton: Automaton,
  ) {}

  get hasSteps(): boolean {
    return this.steps < TOTAL_STEP_LIMIT;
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
      this.steps++;
      const action =
        this.hasSteps && accepts(automaton, state, keyword.token)
          ? actionOn(automaton, state, keyword.token)
          : undefined;
      const stack =
        action?.kind === "reduce" && action.rule !== sameRule ? this.findContext(state, keyword) : undefined;
      return action?.kind === "reduce" && stack ? { keyword, rule: action.rule, stack } : [];
    });
  }

  /** Follows the keyword's reductions, trying every predecessor when they pop below what is known. */
  private findContext(start: StateId, keyword: LexiconKeyword): StateId[] | undefined {
    this.contexts ??= new Contexts(this.automaton);
    const { automaton, contexts } = this;
    const limit = Math.min(TOTAL_STEP_LIMIT, this.steps + CANDIDATE_STEP_LIMIT);
    // `before` is the top of the stack as it was, and `after` what the reductions have made of it.
    const pending = [{ before: [start], after: [start] }];
    const seen = new Set<string>();
    for (const { before, after } of pending) {
      if (this.steps++ >= limit) break;
      const state = after[after.length - 1];
      if (readsInput(automaton, state) && !accepts(automaton, state, keyword.token)) {
        const stack = [...routeTo(contexts, before[0]), ...before.slice(1)];
        if (this.acceptsAsText(stack, keyword.text)) return stack;
        continue;
      }
      const action = actionOn(automaton, state, keyword.token);
      if (action.kind !== "reduce" || action.rule === 0) continue;
      const needsMore = this.grammar.rules[action.rule].rhs.length >= after.length;
      const next = needsMore
        ? contexts.predecessors(after[0]).map((source) => ({ before: [source, ...before], after: [source, ...after] }))
        : [{ before, after: this.reduced(after, action.rule) }];
      for (const candidate of next) if (seen.size < seen.add(String(candidate.after)).size) pending.push(candidate);
    }
    return undefined;
  }

  private acceptsAsText(start: StateId[], text: string): boolean {
    let stack = start;
    for (let at = 0, steps = 0; at < text.length; steps++, this.steps++) {
      const action = actionOn(
        this.automaton,
        stack[stack.length - 1],
        terminalOf(this.grammar.lexicon, text.charCodeAt(at)),
      );
      if (action.kind === "error" || (action.kind === "reduce" && action.rule === 0) || steps > CANDIDATE_STEP_LIMIT)
        return false;
      stack = action.kind === "shift" ? [...stack, action.state] : this.reduced(stack, action.rule);
      if (action.kind === "shift") at++;
    }
    return true;
  }

  private reduced(stack: StateId[], id: RuleId): StateId[] {
    const rule = this.grammar.rules[id];
    const rest = stack.slice(0, stack.length - rule.rhs.length);
    const targets = headsOf(rule).map((head) => successor(this.automaton.structure, rest[rest.length - 1], head));
    return [...rest, ...targets.filter((target) => target !== NONE).slice(0, 1)];
  }
}

export function explainAnomalies(contexts: Contexts, group: Anomaly[], reporter: Reporter): void {
  const { grammar, automaton } = contexts;
  const { keyword, rule, stack } = group[0];
  const state = stack[stack.length - 1];
  const keywords = [...new Set(group.map((anomaly) => labelOf(grammar, anomaly.keyword.token)))];
  const chain = enclose(contexts, [grammar.ruleStart[rule + 1] - 1], stack, 0);
  const readings = [readingOf(contexts, "reduce", chain, true, reporter)];
  const shifter: ItemId | undefined = contexts.itemsBefore(state, grammar.symbols[keyword.token].initial ?? NONE)[0];
  if (shifter !== undefined)
    readings.push(readingOf(contexts, "shift", enclose(contexts, [shifter], stack, 0), false, reporter));

  const { span } =
    chain.map((item) => grammar.rules[ruleOfItem(grammar, item)]).find(({ written }) => written) ?? grammar.rules[rule];
  const message = `keyword anomaly: ${listOf(keywords, "or", 6)} ends a token here even where the keyword cannot follow, and its characters could`;
  const entered = automaton.enteredOn[state];
  reporter.add("warning", span, "keyword-anomaly", message).conflict = {
    states: [...new Set(group.map((anomaly) => anomaly.stack[anomaly.stack.length - 1]))],
    tokens: keywords.map(printable),
    example: printable(exampleInput(automaton, stack, keyword.token)),
    readings,
    remedies: [
      ...(entered === NONE
        ? []
        : [
            `to read the characters: [ sticky {${labelOf(grammar, entered)}} ], or with disregard, [ distinguish lexemes ]`,
          ]),
      "to match keywords only as whole words: [ distinguish keywords {'a-z' + 'A-Z'} ]",
      `if the text never occurs except as the keyword: [ reserve keywords {${keywords.slice(0, 6).join(", ")}} ]`,
    ].map(printable),
  };
}
