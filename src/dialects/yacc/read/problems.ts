// Words for the faults that the WASM module finds.
import { Problem } from "../../../../assembly/yacc/protocol";
import { type Span, textOf } from "../../../text/source";
import { shortened, strayCharacter } from "../../../text/wording";

const EXPECTED: Partial<Record<Problem, string>> = {
  [Problem.ExpectedRule]: "a rule, which starts with a name and a colon",
  [Problem.ExpectedRulePart]: 'a symbol, an action, "|" or ";"',
  [Problem.ExpectedCode]: "code in braces",
  [Problem.ExpectedNumber]: "a number",
  [Problem.ExpectedTag]: "a function's name in angle brackets",
  [Problem.ExpectedPrecedenceToken]: "a token after %prec",
};

const MESSAGES: Partial<Record<Problem, string>> = {
  [Problem.UnclosedComment]: "this comment is never closed",
  [Problem.UnclosedQuote]: "the closing quote is missing",
  [Problem.SecondPrecedence]: "a rule may have only one %prec",
  [Problem.SecondEmpty]: "a rule may have only one %empty",
  [Problem.NotEmpty]: "%empty stands in a rule that is not empty",
};

/** An empty span is the end of the file. */
export function describeUnexpected(wanted: string, span: Span): string {
  const found = shortened(textOf(span).split("\n")[0], 40);
  return `expected ${wanted}, ${found === "" ? "but the file ends" : `not ${found}`}`;
}

/** A fault in a token, or in the order of a rule's parts. */
export function describeInvalid(problem: Problem, span: Span): string {
  if (problem === Problem.StrayCharacter) return strayCharacter(span.source.text, span.start);
  if (problem !== Problem.UnclosedBracket)
    return MESSAGES[problem] ?? describeUnexpected(EXPECTED[problem] ?? "", span);
  return textOf(span) === "[" ? 'one name and "]" must follow this "["' : `this "${textOf(span)}" is never closed`;
}

export function describeStray(span: Span): string {
  return `this ${textOf(span)} starts no reference, so it is copied as it is`;
}
