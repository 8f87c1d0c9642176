// Procedures are copied as they are, so yacc's `$$` and `$1` would reach the C compiler.
import type { Reporter } from "../../../diagnostics/reporter";
import type { CToken } from "../../../text/c-tokens";
import { cTokens } from "../../../text/c-tokens";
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
  // Some compilers allow a dollar within a name.
  const isReference = ({ start }: CToken): boolean =>
    /^\$[$\d]/.test(text.slice(start, start + 2)) && !/\w/.test(text[start - 1] ?? "");
  return cTokens(text).find(isReference)?.start;
}
