// Applies attribute statements to tokens, and gives each rule its precedence.

import { type CharacterSet, difference } from "../../../grammar/character-set";
import { SymbolFlag } from "../../../grammar/grammar";
import { commaAdvice } from "../lints/missing-comma";
import { NOT_WITH_A_SCANNER } from "../scanner/statements";
import { isTerminal, type Token } from "./draft";
import type { Lowering } from "./lowering";
import { classesOf } from "./partition";
import { type Term, termsOf } from "./tree";

const ASSOCIATIVITY = { left: SymbolFlag.Left, right: SymbolFlag.Right, nonassoc: SymbolFlag.Nonassoc } as const;
const ANY_ASSOCIATIVITY = SymbolFlag.Left | SymbolFlag.Right | SymbolFlag.Nonassoc;

/** Sets must have been partitioned, so that precedence can reach their classes. */
export function applyAttributes(lowering: Lowering): void {
  const { attributes, hasScanner } = lowering.tree;
  let level = 0;
  for (const { kind, terms } of attributes) {
    if (kind === "disregard" || kind === "distinguish keywords" || kind === "scanner") continue;
    if (hasScanner && kind in NOT_WITH_A_SCANNER) continue;
    if (kind === "left" || kind === "right" || kind === "nonassoc") {
      level++;
      for (const term of terms) setPrecedence(term, level, ASSOCIATIVITY[kind], lowering);
      continue;
    }
    for (const term of terms) {
      const token = lookUp(term, lowering);
      if (!token) continue;
      if (kind === "lexeme") token.isLexeme = true;
      else if (kind === "hidden") token.hidden = true;
      else if (kind === "sticky") token.flags |= SymbolFlag.Sticky;
      else if (kind === "subgrammar") token.flags |= SymbolFlag.Subgrammar;
      else if (kind === "adjacent") markAdjacent(token, term, lowering);
      else if (token.keyword !== undefined) token[kind === "soft keywords" ? "isSoft" : "isReserved"] = true;
      else warnOfValue(term, `${token.label} is not a keyword`, lowering);
    }
  }
  for (const rule of level > 0 ? lowering.draft.rules : []) {
    rule.precedence = rule.elements.findLast(({ token }) => token.precedence > 0)?.token.precedence ?? 0;
  }
}

function markAdjacent(token: Token, term: Term, lowering: Lowering): void {
  if (token.set || isTerminal(token)) for (const terminal of classesOf(token)) terminal.isAdjacent = true;
  else warnOfValue(term, `${token.label} is not a token of the scanner`, lowering);
}

/** The sets of the `distinguish keywords` statements. */
export function keywordWordSets(lowering: Lowering): CharacterSet[] {
  return termsOf(lowering.tree, "distinguish keywords").flatMap((term) => {
    const meaning = lowering.definitions.meaning(term);
    if (meaning.kind === "set") return [meaning.set];
    warnOfValue(term, '"distinguish keywords" needs sets of characters', lowering);
    return [];
  });
}

function warnOfValue({ span }: Term, reason: string, { reporter }: Lowering): void {
  reporter.warning(span, "inappropriate-value", `inappropriate value: ${reason}`);
}

function lookUp(term: Term, lowering: Lowering): Token | undefined {
  const token = lowering.table.existing(term);
  const meaning = lowering.definitions.meaning(term);
  if (token || meaning.kind !== "name") return token;
  const message = `"${meaning.text}" is not a token of this grammar${commaAdvice(meaning.text, lowering)}`;
  lowering.reporter.warning(term.span, "undefined-name", message);
  return undefined;
}

function setPrecedence(term: Term, level: number, associativity: SymbolFlag, lowering: Lowering): void {
  const { draft, definitions, reporter } = lowering;
  const meaning = definitions.meaning(term);
  const named = lookUp(term, lowering);
  // A set gives its level to every class within it, whether or not a rule uses the set as a whole.
  const isWithin = (token: Token, set: CharacterSet): boolean =>
    token.set !== undefined && isTerminal(token) && difference(token.set, set).length === 0;
  const isDivided = meaning.kind === "set" && !(named && isTerminal(named));
  const classes = isDivided ? draft.tokens.filter((token) => isWithin(token, meaning.set)) : [];
  if (named && named.precedence > 0 && named.precedence !== level)
    reporter.warning(term.span, "redefinition", `${named.label} already has a precedence; this one replaces it`);
  for (const token of named ? [named, ...classes] : classes) {
    token.precedence = level;
    token.flags = (token.flags & ~ANY_ASSOCIATIVITY) | associativity;
  }
}
