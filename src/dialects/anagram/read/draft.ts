// The grammar while it is being lowered: tokens and rules as objects, which the passes rewrite.

import type { CharacterSet } from "../../../grammar/character-set";
import { RuleFlag, type SymbolKind } from "../../../grammar/grammar";
import type { Span } from "../../../text/source";
import type { Name, Procedure } from "./tree";

/** A wrapper is a token with the disregarded input after it, and skip is that input. */
type TokenKind = Exclude<SymbolKind, "internal"> | "wrapper" | "skip";

export class Token {
  /** The user's names for it. Messages use the one that is also its label. */
  names: string[] = [];
  rules: DraftRule[] = [];
  set: CharacterSet | undefined;
  /** The set as it was last written in a rule, before case folding added to it. */
  spelling: CharacterSet | undefined;
  /** A keyword's codes as first written, and its text as a byte string. */
  codes: number[] | undefined;
  keyword: string | undefined;
  /** The label by which count and trace files know it. It does not depend on how a set or keyword is spelled. */
  storedLabel: string;
  /** The token that a wrapper wraps, or the set of which this is a copy. */
  original: Token | undefined;
  /** A token that `scanner` lists becomes a terminal. This copy keeps its definition and its declared type. */
  scanned: Token | undefined;
  /** The C type of its value. */
  type: string | undefined;
  precedence = 0;
  /** SymbolFlag bits. */
  flags = 0;
  hidden = false;
  isLexeme = false;
  isReserved = false;
  isSoft = false;
  isAdjacent = false;
  /** Its code comes from an `enum` statement, and is not a character. */
  isEnumerator = false;

  /** `serial` is the order of creation, and not yet a symbol number. */
  constructor(
    public serial: number,
    public kind: TokenKind,
    public label: string,
    public span: Span,
  ) {
    this.storedLabel = label;
  }
}

export interface Element {
  token: Token;
  parameter?: Name;
}

export interface DraftRule {
  heads: Token[];
  elements: Element[];
  procedure?: Procedure;
  /** An immediate action sees the first `count` elements of the rule in which it stands. */
  leftContext?: { elements: Element[]; count: number };
  span: Span;
  written: boolean;
  precedence: number;
  /** RuleFlag bits. */
  flags: number;
}

export type Alternative = Pick<DraftRule, "elements" | "procedure" | "span" | "written">;
export type Labels = Pick<Token, "label" | "storedLabel">;

export class Draft {
  tokens: Token[] = [];
  /** In the order of their numbers, without the start rule. */
  rules: DraftRule[] = [];

  addToken(kind: TokenKind, labels: Labels | string, span: Span): Token {
    const token = new Token(this.tokens.length, kind, typeof labels === "string" ? labels : labels.label, span);
    if (typeof labels !== "string") token.storedLabel = labels.storedLabel;
    this.tokens.push(token);
    return token;
  }

  /** Drops all other tokens, and the rules that no token has any more. */
  keepOnly(kept: Set<Token>): void {
    this.tokens = this.tokens.filter((token) => kept.has(token));
    this.rules = this.rules.filter(({ heads }) => heads.some((head) => kept.has(head) && !head.scanned));
    for (let serial = 0; serial < this.tokens.length; serial++) this.tokens[serial].serial = serial;
  }

  /** A token that the user knows as `token`, with its names and its type. */
  addStandIn(kind: TokenKind, token: Token): Token {
    const standIn = this.addToken(kind, token, token.span);
    standIn.original = token.original ?? token;
    standIn.names = token.names;
    standIn.type = token.type;
    standIn.hidden = token.hidden;
    return standIn;
  }

  addRule(heads: Token[], { elements, procedure, span, written }: Alternative): DraftRule {
    const rule: DraftRule = {
      heads,
      elements,
      procedure,
      leftContext: undefined,
      span,
      written,
      precedence: 0,
      flags: 0,
    };
    for (const head of heads) head.rules.push(rule);
    this.rules.push(rule);
    return rule;
  }

  addStartRule(goal: Token): DraftRule {
    const start = this.addToken("start", "$accept", goal.span);
    start.type = "void";
    const rule = this.addPlainRule(start, [goal]);
    this.rules.pop();
    return rule;
  }

  addSetMember(set: Token, terminal: Token): DraftRule {
    const rule = this.addPlainRule(set, [terminal]);
    rule.flags = RuleFlag.SetMember;
    return rule;
  }

  /** A rule that the user did not write out. */
  addPlainRule(head: Token, tokens: Token[]): DraftRule {
    const elements = tokens.map((token) => ({ token, parameter: undefined }));
    return this.addRule([head], { elements, procedure: undefined, span: head.span, written: false });
  }
}

/** Labels a token with a name, unless it already goes by one. */
export function callBy(token: Token, name: string): void {
  if (token.names.length > 0) return;
  token.names.push(name);
  token.label = token.storedLabel = name;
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
