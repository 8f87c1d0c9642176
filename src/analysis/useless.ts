// Tokens and rules that take no part in any parse.
import { type Automaton, type Conflict, Resolution } from "../core/automaton";
import type { Reporter } from "../diagnostics/reporter";
import { describeRule, labelOf } from "../grammar/describe";
import { headsOf, type RuleId } from "../grammar/grammar";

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

/** Warns about rules that lose every conflict that they are in, and are reduced nowhere else. */
export function reportNeverReduced(automaton: Automaton, conflicts: Conflict[], reporter: Reporter): void {
  const { grammar, decisions } = automaton;
  const losers = new Set(
    conflicts.flatMap(({ rule, resolution }) => (resolution <= Resolution.UnresolvedReduce ? rule : [])),
  );
  for (const rule of decisions.mainRule) losers.delete(rule);
  for (let at = 1; at < decisions.overrides.values.length; at += 2) losers.delete(decisions.overrides.values[at]);
  for (const rule of losers) {
    if (grammar.rules[rule].written)
      reporter.warning(
        grammar.rules[rule].span,
        "never-reduced",
        `because of conflicts, this rule is never reduced: ${describeRule(grammar, rule)}`,
      );
  }
}
