// The grammar while it is being lowered: tokens and rules as objects, which the passes rewrite.

import type { CharacterSet } from "../../../grammar/character-set";
import type { SymbolKind } from "../../../grammar/grammar";
import type { Span } from "../../../text/source";
import type { Name, Procedure } from "./tree";

export class Token {
  /** The user's names for it. Messages use the one that is also its label. */
  names: string[] = [];
  readonly rules: DraftRule[] = [];
  set: CharacterSet | undefined;
  /** The set as it was last written in a rule, before case folding added to it. */
  spelling: CharacterSet | undefined;
  /** A keyword's text, as first written. */
  keyword: string | undefined;
  /** The token that a wrapper wraps, or the set of which this is a copy. */
  original: Token | undefined;
  /** The C type of its value. */
  type: string | undefined;
  precedence = 0;
  /** SymbolFlag bits. */
  flags = 0;
  hidden = false;
  isLexeme = false;
  isReserved = false;
  /** Its code comes from an `enum` statement, and is not a character. */
  isEnumerator = false;

  /** `serial` is the order of creation, and not yet a symbol number. */
  constructor(
    readonly serial: number,
    public kind: SymbolKind,
    public label: string,
    public span: Span,
  ) {}
}

export interface Element {
  token: Token;
  parameter?: Name;
}

export interface DraftRule {
  heads: Token[];
  elements: Element[];
  procedure?: Procedure;
  /** For an immediate action, the elements to its left. */
  leftContext?: Element[];
  span: Span;
  written: boolean;
  precedence: number;
  /** RuleFlag bits. */
  flags: number;
}

export class Draft {
  readonly tokens: Token[] = [];
  /** In the order of their numbers, without the start rule. */
  readonly rules: DraftRule[] = [];

  addToken(kind: SymbolKind, label: string, span: Span, more?: Partial<Token>): Token {
    const token = Object.assign(new Token(this.tokens.length, kind, label, span), more);
    this.tokens.push(token);
    return token;
  }

  addRule({
    heads,
    elements,
    procedure,
    leftContext,
    span,
    written = false,
  }: Pick<DraftRule, "heads" | "elements" | "span"> & Partial<DraftRule>): DraftRule {
    const rule: DraftRule = { heads, elements, procedure, leftContext, span, written, precedence: 0, flags: 0 };
    for (const head of rule.heads) head.rules.push(rule);
    this.rules.push(rule);
    return rule;
  }

  addStartRule(goal: Token): DraftRule {
    this.addPlainRule(this.addToken("start", "$accept", goal.span, { type: "void" }), [goal]);
    return this.rules.pop() as DraftRule;
  }

  /** A rule that the user did not write out. */
  addPlainRule(head: Token, tokens: Token[]): DraftRule {
    return this.addRule({ heads: [head], elements: tokens.map((token) => ({ token })), span: head.span });
  }
}

/** Labels a token with a name, unless it already goes by one. */
export function callBy(token: Token, name: string): void {
  if (token.names.length > 0) return;
  token.names.push(name);
  token.label = name;
  if (token.kind === "literal") token.kind = "named";
}

export function isTerminal(token: Token): boolean {
  return token.rules.length === 0;
}

/** The tokens that `roots` can derive, and the roots themselves. */
export function derivable(roots: Iterable<Token>): Set<Token> {
  const found = new Set(roots);
  for (const token of found) {
    for (const rule of token.rules) for (const element of rule.elements) found.add(element.token);
  }
  return found;
}
