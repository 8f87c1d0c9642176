import type { Reporter } from "../../../diagnostics/reporter";
import type { RuleId } from "../../../grammar/grammar";
import type { YaccGrammar } from "../grammar";
import { isMidRule, type YaccSymbol } from "../read/symbols";

/**
 * A value with a destructor that no action takes is leaked, and one that is never set is destroyed
 * unset. With `checksMidRules`, a mid-rule value that is only set or only read is reported too.
 */
export function checkUnusedValues(grammar: YaccGrammar, checksMidRules: boolean, reporter: Reporter): void {
  const { declared, written, items, ruleStart, ruleLhs } = grammar;
  const matters = (symbol: YaccSymbol): boolean =>
    symbol.destructor !== undefined || (checksMidRules && symbol.name[0] === "@");
  if (!declared.some(matters)) return;
  const isWatched = declared.map(matters);
  // A rule's mid-rule actions are the rules just before it.
  for (let first = 1, rule = 1; rule < grammar.writtenRuleLimit; rule++) {
    if (written.midRulePosition(rule) !== undefined) continue;
    let isInvolved = isWatched[ruleLhs[rule]];
    for (let item = ruleStart[rule]; items[item] >= 0; item++) isInvolved ||= isWatched[items[item]];
    if (isInvolved) checkRule(grammar, first, rule, isWatched, reporter);
    first = rule + 1;
  }
}

function checkRule(
  grammar: YaccGrammar,
  firstMidRule: RuleId,
  rule: RuleId,
  isWatched: boolean[],
  reporter: Reporter,
): void {
  const { declared, written, items, ruleStart, ruleLhs } = grammar;
  const codeFor = ({ destructor }: YaccSymbol): string => (destructor ? "unused-value" : "mid-rule-value");
  const used = new Set<number>();
  // Where the default action falls short, default-actions.ts says so.
  const hasDefaultAction = !written.hasAction(rule);
  if (hasDefaultAction) used.add(1);
  for (let action = firstMidRule; action <= rule; action++) {
    let isSet = action === rule && hasDefaultAction;
    for (const { kind, position } of written.referencesOf(action)) {
      if (kind === "value" && position !== undefined) used.add(position);
      isSet ||= kind === "value" && position === undefined;
    }
    const lhs = declared[ruleLhs[action]];
    if (isSet || !isWatched[lhs.id]) continue;
    const whose = isMidRule(lhs) ? "this action's value is used" : `${lhs.name} has a destructor`;
    reporter.warning(written.spanOf(action), codeFor(lhs), `$$ is never set, though ${whose}`);
  }
  for (let position = 1, item = ruleStart[rule]; items[item] >= 0; position++, item++) {
    if (used.has(position) || !isWatched[items[item]]) continue;
    const symbol = declared[items[item]];
    const why = symbol.destructor ? "so nothing frees it" : "though its action sets it";
    reporter.warning(written.elementAt(rule, position), codeFor(symbol), `$${position} is never used, ${why}`);
  }
}
