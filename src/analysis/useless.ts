// Tokens and rules that take no part in any parse.
import type { Automaton, Conflict } from "../core/automaton";
import type { Reporter } from "../diagnostics/reporter";
import { describeRule, labelOf } from "../grammar/describe";
import { headsOf, NONE, type RuleId, ruleCountOf } from "../grammar/grammar";

/** Warns about useless nonterminals, and returns the rules that they make useless. */
export function reportUseless(automaton: Automaton, needsSentence: boolean, reporter: Reporter): Set<RuleId> {
  const { grammar, productive, predicted } = automaton;
  const { terminalCount } = grammar;
  predicted[grammar.ruleLhs[0]] = 1;
  if (!productive.includes(0) && !predicted.includes(0, terminalCount)) return new Set();

  const { symbols, rules } = grammar;
  for (let symbol = terminalCount; symbol < symbols.length; symbol++) {
    const { kind, span, classes } = symbols[symbol];
    const label = labelOf(grammar, symbol);
    if (kind !== "named" || classes) continue;
    if (productive[symbol]) {
      if (!predicted[symbol])
        reporter.warning(span, "unused-name", `"${label}" is never used: the goal does not lead to it`);
    } else if (needsSentence && symbol === rules[0].rhs[0]) {
      reporter.error(span, "derives-nothing", `the start symbol "${label}" derives no sentence`);
    } else {
      reporter.warning(span, "derives-nothing", `"${label}" derives nothing: none of its rules can ever be finished`);
    }
  }
  const isUseful = (id: RuleId): boolean =>
    headsOf(rules[id]).some((head) => predicted[head]) && rules[id].rhs.every((symbol) => productive[symbol]);
  return new Set(rules.flatMap((_, id) => (id === 0 || isUseful(id) ? [] : id)));
}

/** Warns about the useful rules that no input makes the parser reduce, once conflicts are settled. */
export function reportNeverReduced(
  automaton: Automaton,
  unresolved: Conflict[],
  uselessRules: Set<RuleId>,
  reporter: Reporter,
): void {
  const { grammar } = automaton;
  const dead = unreducedRules(automaton).filter((rule) => !uselessRules.has(rule) && grammar.rules[rule].written);
  if (dead.length === 0) return;
  const losers = new Set(unresolved.map(({ rule }) => rule));
  for (const rule of dead) {
    const reason = losers.has(rule) ? "conflicts" : "how conflicts are settled, by precedence or the like";
    reporter.warning(
      grammar.rules[rule].span,
      "never-reduced",
      `because of ${reason}, this rule is never reduced: ${describeRule(grammar, rule)}`,
    );
  }
}

export function unreducedRules(automaton: Automaton): RuleId[] {
  const { mainRule, overrides } = automaton.decisions;
  const isReduced = new Uint8Array(ruleCountOf(automaton.grammar));
  for (let state = 0; state < mainRule.length; state++) {
    if (!automaton.isReachable(state)) continue;
    if (mainRule[state] !== NONE) isReduced[mainRule[state]] = 1;
    for (let at = overrides.starts[state] + 1; at < overrides.starts[state + 1]; at += 2)
      if (overrides.values[at] >= 0) isReduced[overrides.values[at]] = 1;
  }
  const rules: RuleId[] = [];
  for (let rule = isReduced.indexOf(0, 1); rule >= 0; rule = isReduced.indexOf(0, rule + 1)) rules.push(rule);
  return rules;
}
