// The one grammar that every reader produces. Terminals come first among the symbols, terminal 0 is
// END, and rule 0 is the start rule. assembly/grammar.ts describes the flat form that the core takes.
import { type DefaultReductions, END, GrammarFlag, NONE, type StateMerging } from "../../assembly/protocol";
import type { Source, Span } from "../text/source";

export { DefaultReductions, END, GrammarFlag, NONE, RuleFlag, StateMerging, SymbolFlag } from "../../assembly/protocol";

/** Any number will do for an index, but not an index of another kind. */
type Index<Kind extends string> = number & { readonly indexes?: Kind };
export type SymbolId = Index<"symbol">;
export type RuleId = Index<"rule">;
export type ItemId = Index<"item">;
export type StateId = Index<"state">;

/**
 * - named: the user's name for a token.
 * - literal: a character, set or keyword, labelled as it is written.
 * - virtual: a virtual production, labelled as it is written.
 * - action: an action in the middle of a rule.
 * - internal: what the reader has put in the place of another symbol, and labelled as that.
 * - start: the left side of rule 0.
 */
export type SymbolKind = "named" | "literal" | "virtual" | "action" | "internal" | "start";

export interface GrammarSymbol {
  /** In the user's own terms, as a byte string. */
  label: string;
  kind: SymbolKind;
  span: Span;
  /** Zero for none; higher binds tighter. */
  precedence: number;
  /** SymbolFlag bits. */
  flags: number;
  /** For a keyword, the terminal of its first character. */
  initial?: SymbolId;
  /** For a set of characters that is not one terminal, the terminals that make it up. */
  classes?: SymbolId[];
  /** Input that this terminal matches, where the input is text. */
  sample?: string;
  /** For an internal symbol, the one that the user knows it as. Its one rule begins with that. */
  standsFor?: SymbolId;
  /** For the hidden nonterminal `D?...` that skips disregarded input, the symbol `D...`. */
  blank?: SymbolId;
}

export interface Rule {
  lhs: SymbolId;
  /** The further left sides of a semantically determined production. */
  alternates?: SymbolId[];
  rhs: SymbolId[];
  precedence: number;
  /** RuleFlag bits. */
  flags: number;
  span: Span;
  /** Whether the user wrote the rule out. Only those are counted for coverage. */
  written: boolean;
}

/** How the user writes a rule. It is plain data, so that workers and the explorer can describe rules too. */
export interface Notation {
  /** What follows the left side. */
  arrow: string;
  /** What stands between two symbols. */
  separator: string;
  /** The right side of an empty rule. */
  empty: string;
}

/** The choices that the core leaves to its caller. */
export interface Policies {
  defaultReductions: DefaultReductions;
  stateMerging: StateMerging;
  /** GrammarFlag bits. */
  flags: number;
}

/** The grammar as integers, with an element for each rule or symbol. It is all that the core needs. */
export interface FlatGrammar {
  terminalCount: number;
  /** Each rule's symbols, then ~rule. An item is an index into this. */
  items: Int32Array;
  /** Each rule's first item, and then the number of items. */
  ruleStart: Int32Array;
  ruleLhs: Int32Array;
  /** Pairs of a rule and a further left side. */
  alternateLhs: Int32Array;
  rulePrecedence: Int32Array;
  ruleFlags: Int32Array;
  symbolPrecedence: Int32Array;
  symbolFlags: Int32Array;
  /** For a keyword, the terminal of its first character; otherwise NONE. */
  keywordInitial: Int32Array;
}

export interface Grammar extends FlatGrammar {
  source: Source;
  notation: Notation;
  policies: Policies;
  /**
   * A reader may make these two when they are first asked for, which takes a tenth of a large grammar's
   * build. A build that has nothing to report uses only the flat arrays.
   */
  readonly symbols: GrammarSymbol[];
  readonly rules: Rule[];
  /** One of `rules`, without making the others. */
  ruleAt(rule: RuleId): Rule;
  disambiguation?: Disambiguation;
}

/** For a GLR parser, the rules' %dprec and %merge. A merger is the name of a C function. */
export interface Disambiguation {
  dynamicPrecedence: Map<RuleId, number>;
  merger: Map<RuleId, string>;
}

/** For a reader that has its symbols and rules as objects. */
export function makeGrammar(parts: Omit<Grammar, keyof FlatGrammar | "ruleAt"> & { terminalCount: number }): Grammar {
  const { rules, symbols } = parts;
  const ruleStart = new Int32Array(rules.length + 1);
  for (let rule = 0; rule < rules.length; rule++) ruleStart[rule + 1] = ruleStart[rule] + rules[rule].rhs.length + 1;
  const items = new Int32Array(ruleStart[rules.length]);
  const alternates: number[] = [];
  for (let rule = 0; rule < rules.length; rule++) {
    items.set(rules[rule].rhs, ruleStart[rule]);
    items[ruleStart[rule + 1] - 1] = ~rule;
    for (const head of rules[rule].alternates ?? []) alternates.push(rule, head);
  }
  return {
    ...parts,
    ruleAt: (rule) => rules[rule],
    items,
    ruleStart,
    ruleLhs: new Int32Array(rules.map((rule) => rule.lhs)),
    alternateLhs: new Int32Array(alternates),
    rulePrecedence: new Int32Array(rules.map((rule) => rule.precedence)),
    ruleFlags: new Int32Array(rules.map((rule) => rule.flags)),
    symbolPrecedence: new Int32Array(symbols.map((symbol) => symbol.precedence)),
    symbolFlags: new Int32Array(symbols.map((symbol) => symbol.flags)),
    keywordInitial: new Int32Array(symbols.map((symbol) => symbol.initial ?? NONE)),
  };
}

/** Whether the parser takes every reading of a conflict that precedence does not settle. */
export function isGeneralized({ policies }: Pick<Grammar, "policies">): boolean {
  return (policies.flags & GrammarFlag.Generalized) !== 0;
}

export function ruleCountOf(grammar: FlatGrammar): number {
  return grammar.ruleLhs.length;
}

export function symbolCountOf(grammar: FlatGrammar): number {
  return grammar.symbolFlags.length;
}

/** Whether END is a token that input ends with, and does not stand for "anything else". */
export function hasEndMarker({ items, ruleStart }: Pick<FlatGrammar, "items" | "ruleStart">): boolean {
  return items[ruleStart[1] - 2] === END;
}

export function headsOf(rule: Pick<Rule, "lhs" | "alternates">): SymbolId[] {
  return rule.alternates ? [rule.lhs, ...rule.alternates] : [rule.lhs];
}

export function ruleOfItem(grammar: Pick<Grammar, "items">, item: ItemId): RuleId {
  let end: number = item;
  while (grammar.items[end] >= 0) end++;
  return ~grammar.items[end];
}
