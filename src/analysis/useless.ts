// Tokens and rules that take no part in any parse.

import type { Automaton } from "../core/automaton";
import type { Reporter } from "../diagnostics/reporter";
import { describeRule, labelOf } from "../grammar/describe";
import { leftSides, rightSide } from "../grammar/flat";
import type { RuleId } from "../grammar/grammar";
import type { Built, DialectChecks, Listed } from "./contract";
import { deadRulesOf } from "./dead-rules";

/** Warns about useless nonterminals, and returns the rules that they make useless. */
export function reportUseless(automaton: Automaton, needsSentence: boolean, reporter: Reporter): Set<RuleId> {
  const { grammar, productive, predicted } = automaton;
  const useless = uselessRulesOf(automaton);
  if (useless.length === 0 && !productive.includes(0)) return new Set();

  const { symbols, rules, terminalCount } = grammar;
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
  return new Set(useless);
}

/** The rules that the goal does not lead to, or that can never be finished. */
export function uselessRulesOf({ grammar, productive, predicted }: Automaton): RuleId[] {
  predicted[grammar.ruleLhs[0]] = 1;
  if (!productive.includes(0) && !predicted.includes(0, grammar.terminalCount)) return [];
  const isUseful = (rule: RuleId): boolean =>
    leftSides(grammar, rule).some((head) => predicted[head]) &&
    rightSide(grammar, rule).every((symbol) => productive[symbol]);
  return Array.from(grammar.ruleLhs.keys()).filter((rule) => rule > 0 && !isUseful(rule));
}

/** Warns about the useful rules that no input makes the parser reduce, once conflicts are settled. */
export function reportNeverReduced(
  { grammar, automaton, unresolved }: Built,
  listed: Listed[],
  checks: DialectChecks,
  reporter: Reporter,
): void {
  const rules = checks.keywords?.wrapsTokens(grammar) ? deadRulesOf(automaton) : Array.from(automaton.unreducedRules);
  const dead = rules.filter((rule) => grammar.ruleAt(rule).written);
  if (dead.length === 0) return;
  const losers = new Set(unresolved.map(({ rule }) => rule));
  // What one bad rule does to others is told with that rule.
  const blamed = new Set(listed.flatMap(({ culprit }) => culprit?.deadRules ?? []));
  for (const rule of dead.filter((other) => !blamed.has(other))) {
    const reason = losers.has(rule) ? "conflicts" : "how conflicts are settled, by precedence or the like";
    const message = `because of ${reason}, this rule is never reduced: ${describeRule(grammar, rule)}`;
    reporter.warning(grammar.ruleAt(rule).span, "never-reduced", message);
  }
}
