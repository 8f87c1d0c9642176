// Stacks and derivations as text that a person can check.

import { memoized } from "../collections/maps";
import type { Automaton } from "../core/automaton";
import { DOT, labelOf } from "../grammar/describe";
import { type Grammar, type ItemId, ruleOfItem, type StateId, type SymbolId } from "../grammar/grammar";
import type { Lexicon } from "../grammar/lexicon";
import { joinTokens } from "../grammar/scanner";
import { generatorFor } from "../sentences/generator";
import { piecesOf, withBlanks } from "../sentences/spelling";
import { escapeByte } from "../text/c-text";
import { listOf } from "../text/wording";
import { symbolsOn } from "./derivations";
import { dotOf } from "./items";
import { bracket, type Word } from "./outline";

/** A longer example keeps only its end. */
const MAX_EXAMPLE_TOKENS = 60;
/** Control characters, and the backslash. */
const UNPRINTABLE = /[^ -[\]-~\x80-\xff]/g;

/** The symbols on either side of the place where the parser stands. A nonterminal stands for its shortest input. */
export interface Example {
  before: SymbolId[];
  after: SymbolId[];
}

export function exampleOf({ structure }: Automaton, stack: StateId[], token: SymbolId): Example {
  return { before: symbolsOn(structure, stack), after: [token] };
}

/** An example as input, with a dot. */
export function describeExample(automaton: Automaton, { before, after }: Example): string {
  const trees = before.flatMap((symbol) => generatorFor(automaton).shortest(symbol) ?? []);
  const head: SymbolId[] = [];
  for (const piece of piecesOf(automaton.grammar, trees, "backwards"))
    if (head.unshift(piece) > MAX_EXAMPLE_TOKENS) break;
  const parts = [
    head.length > MAX_EXAMPLE_TOKENS ? "..." : "",
    spell(automaton, head.slice(-MAX_EXAMPLE_TOKENS)),
    DOT,
    spell(automaton, after.slice(0, MAX_EXAMPLE_TOKENS)),
    after.length > MAX_EXAMPLE_TOKENS ? "..." : "",
  ];
  return parts.filter((part) => part !== "").join(" ");
}

/** For reading, and so with escapes, and with labels for what cannot be typed. */
function spell(automaton: Automaton, pieces: SymbolId[]): string {
  const grammar: Grammar & { lexicon?: Lexicon } = automaton.grammar;
  if (!isText(grammar))
    return pieces.flatMap((piece) => (piece < grammar.terminalCount ? labelOf(grammar, piece) : [])).join(" ");
  const escaped = (character: string): string => escapeByte(character.charCodeAt(0), "");
  const terminals = withBlanks(generatorFor(automaton), pieces, "between words");
  const texts = terminals.map(
    (token) => grammar.symbols[token].sample?.replace(UNPRINTABLE, escaped) ?? `<${labelOf(grammar, token)}>`,
  );
  const scanner = grammar.lexicon?.scanner;
  return scanner ? joinTokens({ ...scanner, separator: " " }, terminals, texts) : texts.join("");
}

const isText = memoized(({ symbols }: Grammar) => symbols.some(({ sample }) => sample !== undefined));

/** "a, b or c". */
export function listLabels(grammar: Grammar, symbols: SymbolId[], conjunction: "and" | "or", limit?: number): string {
  const labels = symbols.map((symbol) => labelOf(grammar, symbol));
  return listOf(labels, conjunction, limit);
}

/** A chain of items in brackets. What the disregard rewrite added, and chains of unit rules, are left out. */
export function wordsOfChain(grammar: Grammar, chain: ItemId[]): Word[] {
  const labels = (symbols: SymbolId[]): Word[] =>
    symbols.flatMap((symbol) => (grammar.symbols[symbol].blank !== undefined ? [] : labelOf(grammar, symbol)));
  let words: Word[] = [DOT];
  let isBracketed = false;
  chain.forEach((item, index) => {
    const { lhs, rhs } = grammar.ruleAt(ruleOfItem(grammar, item));
    const dot = dotOf(grammar, item);
    const isHidden = isPlumbing(grammar, lhs) || (isBracketed && rhs.length === 1);
    const [left, right] = [labels(rhs.slice(0, dot)), labels(rhs.slice(index === 0 ? dot : dot + 1))];
    if (left.length + right.length > 0) words = left.concat(words, right);
    if (!isHidden) words = bracket(labelOf(grammar, lhs), words);
    isBracketed ||= !isHidden;
  });
  return words;
}

/** Whether a nonterminal is the reader's own, so that the user sees no rule for it. */
export function isPlumbing(grammar: Grammar, symbol: SymbolId): boolean {
  const { kind, classes, blank } = grammar.symbols[symbol];
  return kind === "internal" || kind === "start" || blank !== undefined || classes !== undefined;
}
