// Takes the scanner's tokens out of the parser's grammar. After this pass each listed token is a terminal, which has its
// rules in `scanned`, and the draft has no token or rule that only the scanner uses.

import { rangeSet } from "../../../grammar/character-set";
import { SymbolFlag } from "../../../grammar/grammar";
import { END_CODE } from "../read/alphabet";
import { derivable, isTerminal, Token } from "../read/draft";
import type { Lowering } from "../read/lowering";
import { termsOf } from "../read/tree";
import { findWordToken } from "./statements";

export interface ScannedTokens {
  /** Terminals, in the order of the list. */
  listed: Token[];
  disregarded: Token[];
  end: Token;
  word: Token | undefined;
}

export function separateTokens(goal: Token, disregarded: Token[], lowering: Lowering): ScannedTokens {
  const { source, tree, draft, table, reporter } = lowering;
  const terms = termsOf(tree, "scanner");
  const listed = new Set(terms.map((term) => table.tokenFor(term)));
  const end = table.classToken(rangeSet(END_CODE, END_CODE), source.span(0, 0));
  const complaint = `the goal ${goal.label} cannot be a token of the scanner; add a rule that uses it`;
  for (const term of terms) if (table.tokenFor(term) === goal) reporter.error(term.span, "no-goal", complaint);
  // The end of the text is the scanner's own token.
  listed.delete(end);

  const inner = derivable([...listed, ...disregarded]);
  // A name that nothing uses stays in the parser's grammar, and gets the usual warning.
  const outer = new Set([goal, end, ...listed, ...draft.tokens.filter((token) => !inner.has(token))]);
  for (const token of outer) {
    if (disregarded.includes(token) && !isTerminal(token)) listed.add(token);
    if (listed.has(token)) makeTerminal(token);
    for (const { elements } of token.rules) for (const element of elements) outer.add(element.token);
    // A keyword is found in the text once, like any token, and not afresh in each state.
    token.flags &= ~SymbolFlag.Keyword;
  }
  draft.keepOnly(outer);
  table.keepOnly(outer);
  return { listed: [...listed], disregarded, end, word: findWordToken(lowering) };
}

function makeTerminal(token: Token): void {
  const scanned = new Token(token.serial, token.kind, token.label, token.span);
  scanned.rules = token.rules;
  scanned.set = token.set;
  scanned.codes = token.codes;
  token.scanned = scanned;
  token.rules = [];
  token.set = token.spelling = token.codes = token.keyword = undefined;
  token.kind = "named";
}

/** What the scanner matches for a token: its rules, its set or its codes. */
export function definitionOf(token: Token): Token {
  return token.scanned ?? token;
}

/** A set's rules are for the parser, which takes it one class at a time. */
export function rulesOf(token: Token): Token["rules"] {
  const { set, rules } = definitionOf(token);
  return set ? [] : rules;
}

/** Whether a token's procedures make its value. Otherwise that is its text, or it has none. */
export function makesValue({ scanned }: Token): boolean {
  return scanned?.type !== undefined && scanned.type !== "void";
}
