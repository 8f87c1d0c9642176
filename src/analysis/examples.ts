// Stacks and derivations as text that a person can check.
import type { Automaton } from "../core/automaton";
import { enteredOn } from "../core/navigation";
import { DOT, labelOf } from "../grammar/describe";
import { rightSide } from "../grammar/flat";
import { type Grammar, type ItemId, NONE, ruleOfItem, type StateId, type SymbolId } from "../grammar/grammar";
import { escapeByte } from "../text/c-text";

/** A longer example keeps only its end. */
const MAX_EXAMPLE_TOKENS = 60;
const MAX_EXPANSION_STEPS = 100_000;
const MAX_DERIVATION_WORDS = 120;

/** The symbols on either side of the place where the parser stands. A nonterminal stands for its shortest input. */
export interface Example {
  before: SymbolId[];
  after: SymbolId[];
}

export function exampleOf({ structure }: Automaton, stack: StateId[], token: SymbolId): Example {
  return { before: stack.slice(1).map((state) => enteredOn(structure, state)), after: [token] };
}

/** An example as input, with a dot. */
export function describeExample(automaton: Automaton, { before, after }: Example): string {
  const head = shortestInput(automaton, before);
  const tail = after.slice(0, MAX_EXAMPLE_TOKENS);
  const parts = [
    head.isWhole ? "" : "...",
    spell(automaton, head.pieces),
    DOT,
    spell(automaton, tail),
    tail.length < after.length ? "..." : "",
  ];
  return parts.filter((part) => part !== "").join(" ");
}

/** `pieces` are terminals, and the skip token wherever input may be skipped. */
function spell(automaton: Automaton, pieces: SymbolId[]): string {
  const { grammar, routes } = automaton;
  if (!isText(grammar))
    return pieces.flatMap((piece) => (piece < grammar.terminalCount ? labelOf(grammar, piece) : [])).join(" ");
  const textOf = (token: SymbolId): string =>
    grammar.symbols[token].sample?.replace(/[^ -[\]-~\x80-\xff]/g, (character) =>
      escapeByte(character.charCodeAt(0), ""),
    ) ?? `<${labelOf(grammar, token)}>`;
  let text = "";
  let skip: SymbolId | undefined;
  for (const piece of pieces) {
    if (piece >= grammar.terminalCount) {
      skip = piece;
      continue;
    }
    // Words that would run together are kept apart, by the rule that follows the skip token's empty one.
    if (skip !== undefined && /\w$/.test(text) && /^\w/.test(textOf(piece)))
      text += shortestInput(automaton, grammar.ruleAt(routes.yieldRule[skip] + 1).rhs)
        .pieces.map(textOf)
        .join("");
    text += textOf(piece);
    skip = undefined;
  }
  return text;
}

const textGrammars = new WeakMap<Grammar, boolean>();

function isText(grammar: Grammar): boolean {
  const answer = textGrammars.get(grammar) ?? grammar.symbols.some(({ sample }) => sample !== undefined);
  textGrammars.set(grammar, answer);
  return answer;
}

/** The terminals of the symbols' shortest sentence, with the skip token wherever it stands. */
function shortestInput({ grammar, routes }: Automaton, symbols: SymbolId[]): { pieces: SymbolId[]; isWhole: boolean } {
  const pending = [...symbols];
  const pieces: SymbolId[] = [];
  for (let steps = 0; steps < MAX_EXPANSION_STEPS && pieces.length < MAX_EXAMPLE_TOKENS; steps++) {
    const symbol = pending.pop();
    if (symbol === undefined) break;
    if (symbol < grammar.terminalCount || grammar.symbols[symbol].kind === "skip") pieces.push(symbol);
    else if (routes.yieldLength[symbol] > 0 && routes.yieldRule[symbol] !== NONE)
      for (const part of rightSide(grammar, routes.yieldRule[symbol])) pending.push(part);
  }
  return { pieces: pieces.reverse(), isWhole: pending.length === 0 };
}

/** A chain of items in brackets. What the disregard rewrite added, and chains of unit rules, are left out. */
export function describeChain(grammar: Grammar, chain: ItemId[]): string {
  const labels = (symbols: SymbolId[]): string[] =>
    symbols.flatMap((symbol) => (grammar.symbols[symbol].kind === "skip" ? [] : labelOf(grammar, symbol)));
  let words = [DOT];
  let isBracketed = false;
  chain.forEach((item, index) => {
    const id = ruleOfItem(grammar, item);
    const { lhs, rhs } = grammar.ruleAt(id);
    const dot = item - grammar.ruleStart[id];
    const isHidden = isPlumbing(grammar, lhs) || (isBracketed && rhs.length === 1);
    const [left, right] = [labels(rhs.slice(0, dot)), labels(rhs.slice(index === 0 ? dot : dot + 1))];
    if (left.length + right.length > 0) words = left.concat(words, right);
    if (!isHidden) words = [`[${labelOf(grammar, lhs)}:`, ...words, "]"];
    isBracketed ||= !isHidden;
  });
  return aroundDot(words);
}

/** Whether a nonterminal is the reader's own, so that the user sees no rule for it. */
export function isPlumbing(grammar: Grammar, symbol: SymbolId): boolean {
  const { kind, classes } = grammar.symbols[symbol];
  return kind === "wrapper" || kind === "skip" || kind === "start" || classes !== undefined;
}

/** Joins the words of a derivation, keeping those nearest the dot. */
export function aroundDot(words: string[]): string {
  const centre = words.indexOf(DOT);
  const from = Math.max(0, centre - MAX_DERIVATION_WORDS / 2);
  const shown = words
    .slice(from, from + MAX_DERIVATION_WORDS)
    .join(" ")
    .replaceAll(" ]", "]");
  return `${from > 0 ? "... " : ""}${shown}${from + MAX_DERIVATION_WORDS < words.length ? " ..." : ""}`;
}
