// Where a rule's right side stands in the file.
import type { RuleId } from "../../../grammar/grammar";
import type { YaccGrammar } from "../grammar";

export interface Extent {
  start: number;
  end: number;
}

/** The elements, or else `%empty`, or else the place after the colon or bar. */
export function bodyOf(grammar: YaccGrammar, rule: RuleId): Extent {
  const { rhs, span } = grammar.rules[rule];
  if (rhs.length > 0)
    return {
      start: grammar.written.outerElementAt(rule, 1).start,
      end: grammar.written.outerElementAt(rule, rhs.length).end,
    };
  return { start: grammar.source.text[span.start] === "%" ? span.start : span.end, end: span.end };
}
