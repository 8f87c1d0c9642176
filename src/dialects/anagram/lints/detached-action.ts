// A block on the line below a rule is embedded C, and not the rule's procedure.
import type { Reporter } from "../../../diagnostics/reporter";
import type { SyntaxTree } from "../read/tree";

export function warnOfDetachedActions({ embedded, productions }: SyntaxTree, reporter: Reporter): void {
  for (const { span, text } of embedded) {
    const { source } = span;
    const brace = span.start - 1;
    // Embedded C starts at the margin, and an action is indented.
    if (source.text[brace - 1] === "\n") continue;
    const rule = productions.findLast((production) => production.span.start < brace)?.rules.at(-1);
    if (!rule || rule.procedure || !/^[ \t]*\n[ \t]+$/.test(source.text.slice(rule.span.end, brace))) continue;
    // C at the top level has statements only within functions, which have braces of their own.
    if (!/^\s*(?:return\b|\$|[\w.]+\s*(?:[(=]|\+\+|->))/.test(text)) continue;
    const message = "this block is embedded C, and not the action of the rule above; to make it that, write ={ ... }";
    reporter.warning(source.span(brace, brace + 1), "detached-action", message);
  }
}
