// Where the parts of a rule stand in the file.
import type { RuleId } from "../../../grammar/grammar";
import type { YaccGrammar } from "../grammar";
import { MarkKind } from "../written-rules";

/** No tag or bracketed name, with the space around it, is longer than this. */
const REACH = 200;

export interface Extent {
  start: number;
  end: number;
}

/** An element, counting from 0, with its bracketed name and an action's tag. */
export function elementOf({ source: { text }, written }: YaccGrammar, rule: RuleId, position: number): Extent {
  const { start, end } = written.elementAt(rule, position + 1);
  const tag = text[start] === "{" ? /<[^<>]*>\s*$/.exec(text.slice(Math.max(0, start - REACH), start))?.[0] : "";
  const name = /^\s*\[[^\]]*\]/.exec(text.slice(end, end + REACH))?.[0];
  return { start: start - (tag?.length ?? 0), end: end + (name?.length ?? 0) };
}

/** The elements, or else `%empty`, or else the place after the colon or bar. */
export function bodyOf(grammar: YaccGrammar, rule: RuleId): Extent {
  const { rhs, span } = grammar.rules[rule];
  if (rhs.length > 0)
    return { start: elementOf(grammar, rule, 0).start, end: elementOf(grammar, rule, rhs.length - 1).end };
  return { start: grammar.source.text[span.start] === "%" ? span.start : span.end, end: span.end };
}

/** Where the rule ends, with its action and its %prec. */
export function endOf(grammar: YaccGrammar, rule: RuleId): number {
  const { written } = grammar;
  const mark = written.marks(MarkKind.Precedence).find((candidate) => candidate.rule === rule);
  return Math.max(bodyOf(grammar, rule).end, written.actionOf(rule)?.end ?? 0, mark?.span.end ?? 0);
}
