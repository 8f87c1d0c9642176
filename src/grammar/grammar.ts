// The one grammar that both readers produce. Terminals come first among the symbols, terminal 0 is
// END, and rule 0 is the start rule. assembly/grammar.ts describes the flat form that the core takes.
import type { Source, Span } from "../text/source";

export { END, GrammarFlag, NONE, RuleFlag, SymbolFlag } from "../../assembly/protocol";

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
 * - wrapper: a token followed by disregarded input, labelled as that token.
 * - skip: the disregarded input itself.
 * - start: the left side of rule 0.
 */
export type SymbolKind = "named" | "literal" | "virtual" | "action" | "wrapper" | "skip" | "start";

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

export interface Grammar {
  dialect: "anagram" | "yacc";
  source: Source;
  terminalCount: number;
  symbols: GrammarSymbol[];
  rules: Rule[];
  /** GrammarFlag bits. */
  flags: number;
  /** Each rule's symbols, then ~rule. An item is an index into this. */
  items: Int32Array;
  /** Each rule's first item. */
  ruleStart: Int32Array;
}

export function makeGrammar(parts: Omit<Grammar, "items" | "ruleStart">): Grammar {
  const { rules } = parts;
  const ruleStart = new Int32Array(rules.length + 1);
  for (let rule = 0; rule < rules.length; rule++) ruleStart[rule + 1] = ruleStart[rule] + rules[rule].rhs.length + 1;
  const items = new Int32Array(ruleStart[rules.length]);
  for (let rule = 0; rule < rules.length; rule++) {
    items.set(rules[rule].rhs, ruleStart[rule]);
    items[ruleStart[rule + 1] - 1] = ~rule;
  }
  return { ...parts, items, ruleStart };
}

export function headsOf(rule: Pick<Rule, "lhs" | "alternates">): SymbolId[] {
  return rule.alternates ? [rule.lhs, ...rule.alternates] : [rule.lhs];
}

export function ruleOfItem(grammar: Pick<Grammar, "items">, item: ItemId): RuleId {
  let end: number = item;
  while (grammar.items[end] >= 0) end++;
  return ~grammar.items[end];
}
