// The syntax tree of a syntax file. A statement that has an error is kept as far as it was read.

import type { Assignment } from "../../../config/settings";
import type { Code, Span } from "../../../text/source";

export interface Name {
  kind: "name";
  text: string;
  span: Span;
}

export interface Range {
  kind: "range";
  low: number;
  high: number;
  /** It is written with a character of several bytes. */
  isMultiByte: boolean;
  span: Span;
}

/** `'\p{NAME}'` */
export interface Property {
  kind: "property";
  name: string;
  span: Span;
}

export type SetExpression =
  Name | Range | Property | { kind: "complement"; operand: SetExpression; span: Span } | Chain;

/** Operators of one level, applied from left to right. */
export interface Chain {
  kind: "chain";
  first: SetExpression;
  rest: { operator: "+" | "-" | "&"; operand: SetExpression }[];
  span: Span;
}

export interface Keyword {
  kind: "keyword";
  /** One for each byte that is written out, and each escape. */
  codes: number[];
  /** If it has a character of several bytes, the same with one code for that character. */
  codePoints?: number[];
  span: Span;
}

/** `{a | b}`, or with `alternating`, `{a | b}/...`. Square brackets are an optional choice. */
export interface Choice {
  kind: "choice";
  rules: RuleNode[];
  alternating: boolean;
  span: Span;
}

/** `X?` or `X...`. `X?...` is an optional repetition. */
interface Quantified {
  kind: "optional" | "repeated";
  operand: Term;
  span: Span;
}

export interface ImmediateAction {
  kind: "action";
  procedure: Procedure;
  span: Span;
}

export type Term = SetExpression | Keyword | Choice | Quantified | ImmediateAction;

export interface Procedure extends Code {
  form: "expression" | "block";
}

export interface RuleNode {
  elements: { term: Term; parameter?: Name }[];
  procedure?: Procedure;
  span: Span;
}

/** With no rules, this only declares the names' type or marks the goal. */
export interface Production {
  type?: string;
  typeSpan?: Span;
  heads: Name[];
  goal?: Name;
  rules: RuleNode[];
  span: Span;
}

export interface Definition {
  name: Name;
  term: Term;
  isEnumerator?: boolean;
  span: Span;
}

export const LIST_ATTRIBUTES = [
  "lexeme",
  "left",
  "right",
  "nonassoc",
  "sticky",
  "distinguish keywords",
  "hidden",
  "subgrammar",
  "reserve keywords",
  "scanner",
  "soft keywords",
  "adjacent",
] as const;

export interface Attribute {
  kind: (typeof LIST_ATTRIBUTES)[number] | "disregard";
  terms: Term[];
  /** The words that open the statement. */
  keywordSpan: Span;
  span: Span;
}

export class SyntaxTree {
  readonly productions: Production[] = [];
  readonly definitions: Definition[] = [];
  readonly attributes: Attribute[] = [];
  readonly wrapperTypes: string[] = [];
  readonly controlBlockFields: Code[] = [];
  /** Embedded C that is the file's first statement. */
  prologue?: Code;
  readonly embedded: Code[] = [];
  /** Every reduction procedure and immediate action. */
  readonly procedures: Procedure[] = [];
  /** Every chain of `+` and `-`. */
  readonly sums: Chain[] = [];
  readonly sections: Span[] = [];
  readonly assignments: Assignment[] = [];
  /** Every range and keyword that goes beyond 0..255, or has a character of several bytes. */
  readonly unusualTerms: (Range | Keyword)[] = [];

  /** The rules, names, characters and keywords so far. */
  elementCount = 0;

  get hasScanner(): boolean {
    return this.attributes.some(({ kind }) => kind === "scanner");
  }

  range(first: number, last: number, span: Span, isMultiByte = false): Range {
    const range: Range = { kind: "range", low: Math.min(first, last), high: Math.max(first, last), isMultiByte, span };
    if (range.low < 0 || range.high > 255 || isMultiByte) this.unusualTerms.push(range);
    return range;
  }

  keyword(codes: number[], codePoints: number[] | undefined, span: Span): Keyword {
    const keyword: Keyword = { kind: "keyword", codes, codePoints, span };
    if (codePoints || codes.some((code) => code > 255)) this.unusualTerms.push(keyword);
    return keyword;
  }
}

export function isSetExpression(term: Term): term is SetExpression {
  const { kind } = term;
  return kind === "name" || kind === "range" || kind === "property" || kind === "complement" || kind === "chain";
}

/** What all the statements of one kind list. */
export function termsOf({ attributes }: SyntaxTree, kind: Attribute["kind"]): Term[] {
  return attributes.flatMap((attribute) => (attribute.kind === kind ? attribute.terms : []));
}

/** Every name that a term mentions, added to `names`. */
export function namesIn(term: Term, names: Name[] = []): Name[] {
  if (term.kind === "name") {
    names.push(term);
  } else if (term.kind === "chain") {
    namesIn(term.first, names);
    for (const { operand } of term.rest) namesIn(operand, names);
  } else if (term.kind === "choice") {
    for (const rule of term.rules) for (const element of rule.elements) namesIn(element.term, names);
  } else if ("operand" in term) {
    namesIn(term.operand, names);
  }
  return names;
}
