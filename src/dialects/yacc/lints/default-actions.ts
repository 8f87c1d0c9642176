import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";
import { MarkKind } from "../written-rules";

/** A typed rule without an action gets `$$ = $1`, which needs a first symbol of the same type. */
export function checkDefaultActions(grammar: YaccGrammar, reporter: Reporter): void {
  const { tree, declared, written, items, ruleStart, ruleLhs } = grammar;
  for (const { span } of written.marks(MarkKind.FinalType))
    reporter.warning(span, "typed-final-action", "only a mid-rule action can have a type of its own");
  if (!tree.usesTags) return;
  for (let rule = 1; rule < ruleLhs.length; rule++) {
    const { type, name } = declared[ruleLhs[rule]];
    const first = items[ruleStart[rule]];
    if (type === undefined || (first >= 0 && declared[first].type === type) || written.hasAction(rule)) continue;
    const message =
      first < 0
        ? `this empty rule has no action, so the <${type}> value of ${name} is not set`
        : `the default action $$ = $1 copies <${declared[first].type ?? ""}> to <${type}>`;
    reporter.warning(written.spanOf(rule), "default-action", message);
  }
}
