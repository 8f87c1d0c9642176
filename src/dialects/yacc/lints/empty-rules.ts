import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";
import type { Warnings } from "../warnings";
import { MarkKind } from "../written-rules";

/** Empty rules without `%empty`. A grammar that marks some is taken to want all marked. */
export function checkEmptyRules(grammar: YaccGrammar, warnings: Warnings, reporter: Reporter): void {
  const { written, items, ruleStart } = grammar;
  if (!warnings.mayShow("empty-rule")) return;
  const marked = new Set(written.marks(MarkKind.Empty).map(({ rule }) => rule));
  if (marked.size === 0 && !warnings.wants("empty-rule")) return;
  for (let rule = 1; rule < grammar.writtenRuleLimit; rule++) {
    if (items[ruleStart[rule]] >= 0 || marked.has(rule) || written.midRulePosition(rule) !== undefined) continue;
    const span = written.spanOf(rule);
    reporter.warning(span, "unmarked-empty-rule", "this rule is empty; say so with %empty");
    const at = written.actionOf(rule)?.start ?? span.end;
    reporter.corrections.push({ span: span.source.span(at, at), text: " %empty " });
  }
}
