// %dprec and %merge, which tell a GLR parser what to do when two rules derive the same stretch of input.

import type { Disambiguation, RuleId } from "../../../grammar/grammar";
import { textOf } from "../../../text/source";
import { type Mark, MarkKind, type WrittenRules } from "../written-rules";
import { numberAt } from "./arguments";
import type { ReadContext } from "./context";

/** `typeOf` gives the type of a rule's left side. */
export function readDisambiguation(
  context: ReadContext,
  written: WrittenRules,
  typeOf: (rule: RuleId) => string | undefined,
): Disambiguation {
  const { reporter, tree } = context;
  const dynamicPrecedence = new Map<RuleId, number>();
  for (const { rule, argument } of marksOf(context, written.marks(MarkKind.DynamicPrecedence), "%dprec")) {
    const level = numberAt(argument);
    if (level === 0) reporter.error(argument, "inappropriate-value", "%dprec needs a number above 0");
    dynamicPrecedence.set(rule, level);
  }

  const merger = new Map<RuleId, string>();
  const resultTypes = new Map<string, string | undefined>();
  for (const { rule, argument } of marksOf(context, written.marks(MarkKind.Merge), "%merge")) {
    if (!tree.isGlr) continue;
    const name = textOf(argument).slice(1, -1).replace(/\s+/g, " ").trim();
    const own = typeOf(rule);
    const type = resultTypes.get(name) ?? own;
    if (name === "") reporter.error(argument, "syntax", "%merge needs a function's name");
    else if (type !== own)
      reporter.error(argument, "merge-type", `${name} merges <${type}> in an earlier rule, and <${own ?? ""}> here`);
    resultTypes.set(name, type);
    merger.set(rule, name);
  }
  return { dynamicPrecedence, merger };
}

function marksOf({ reporter, tree }: ReadContext, marks: Mark[], directive: string): Mark[] {
  marks.forEach(({ rule, span }, index) => {
    if (!tree.isGlr) reporter.warning(span, "needs-glr", `${directive} has an effect only with %glr-parser`);
    if (marks[index - 1]?.rule === rule) reporter.error(span, "syntax", `a rule may have only one ${directive}`);
  });
  return marks;
}
