// Procedures are copied as they are, so yacc's `$$` and `$1` would reach the C compiler.
import type { Reporter } from "../../../diagnostics/reporter";
import { skipOpaque } from "../../../text/c-text";
import type { SyntaxTree } from "../read/tree";

export function warnOfYaccReferences({ procedures }: SyntaxTree, reporter: Reporter): void {
  for (const { text, span } of procedures) {
    const at = text.includes("$") ? findReference(text) : undefined;
    if (at === undefined) continue;
    const message = `${text.slice(at, at + 2)} is yacc's; name an element's value as in sum:a, and give the rule's as in =a + b; or with return`;
    reporter.warning(span.source.span(span.start + at, span.start + at + 2), "bad-reference", message);
  }
}

function findReference(text: string): number | undefined {
  for (let at = 0; at < text.length; at = Math.max(at + 1, skipOpaque(text, at))) {
    // Some compilers allow a dollar within a name.
    if (text[at] === "$" && /[$\d]/.test(text[at + 1] ?? "") && !/\w/.test(text[at - 1] ?? "")) return at;
  }
  return undefined;
}
