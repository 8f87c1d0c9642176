// The syntax tree of a syntax file.

import type { Code, Span } from "../../../text/source";

export interface Name {
  kind: "name";
  text: string;
  span: Span;
}

export type SetExpression =
  | Name
  | { kind: "range"; low: number; high: number; span: Span }
  | { kind: "complement"; operand: SetExpression; span: Span }
  /** Operators of one level, applied from left to right. */
  | { kind: "chain"; first: SetExpression; rest: { operator: "+" | "-" | "&"; operand: SetExpression }[]; span: Span };

export interface Keyword {
  kind: "keyword";
  text: string;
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
export interface Quantified {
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
  heads: Name[];
  goal?: Name;
  rules: RuleNode[];
}

export interface Definition {
  name: Name;
  term: Term;
  isEnumerator?: boolean;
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
] as const;

export interface Attribute {
  kind: (typeof LIST_ATTRIBUTES)[number] | "disregard";
  terms: Term[];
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
  /** The universe: 0..255, widened to every code that is named. */
  lowestCode = 0;
  highestCode = 255;

  range(first: number, last: number, span: Span): SetExpression {
    const low = Math.min(first, last);
    const high = Math.max(first, last);
    this.lowestCode = Math.min(this.lowestCode, low);
    this.highestCode = Math.max(this.highestCode, high);
    return { kind: "range", low, high, span };
  }
}

export function isSetExpression(term: Term): term is SetExpression {
  return term.kind === "name" || term.kind === "range" || term.kind === "complement" || term.kind === "chain";
}
