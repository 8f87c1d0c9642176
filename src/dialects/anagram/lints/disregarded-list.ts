// `disregard` takes one token, so braces after it are a virtual production, and their commas make a sequence.
import type { Reporter } from "../../../diagnostics/reporter";
import type { SyntaxTree } from "../read/tree";

export function warnOfDisregardedLists({ attributes }: SyntaxTree, reporter: Reporter): void {
  for (const { kind, terms } of attributes) {
    const term = terms[0];
    if (kind !== "disregard" || term?.kind !== "choice" || term.rules.length > 1) continue;
    const { elements } = term.rules[0];
    // A comment that is written out here has a repetition in it.
    if (elements.length < 2 || elements.some((element) => ["optional", "repeated"].includes(element.term.kind)))
      continue;
    const message = 'this disregards these tokens only one after another; to disregard each, put "|" between them';
    reporter.warning(term.span, "disregarded-sequence", message);
  }
}
