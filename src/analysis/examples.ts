// Stacks and derivations as text that a person can check.
import type { Automaton } from "../core/automaton";
import { enteredOn } from "../core/navigation";
import { DOT, labelOf } from "../grammar/describe";
import { type Grammar, type ItemId, ruleOfItem, type StateId, type SymbolId } from "../grammar/grammar";
import { escapeByte } from "../text/c-text";

/** A longer example keeps only its end. */
const MAX_EXAMPLE_TOKENS = 60;
const MAX_EXPANSION_STEPS = 100_000;
const MAX_DERIVATION_WORDS = 120;

/** The shortest input that builds `stack`, a dot, and `token`. */
export function exampleInput(automaton: Automaton, stack: StateId[], token: SymbolId): string {
  const { grammar } = automaton;
  const symbols = stack.slice(1).map((state) => enteredOn(automaton.structure, state));
  const { pieces, isWhole } = shortestInput(automaton, symbols);
  const isText = grammar.symbols.some(({ sample }) => sample !== undefined);
  const spell = (symbol: SymbolId): string => {
    const { sample } = grammar.symbols[symbol];
    if (!isText) return `${labelOf(grammar, symbol)} `;
    return (
      sample?.replace(/[^ -[\]-~\x80-\xff]/g, (character) => escapeByte(character.charCodeAt(0), "")) ??
      `<${labelOf(grammar, symbol)}>`
    );
  };
  let text = isWhole ? "" : "... ";
  pieces.forEach((symbol, index) => {
    if (symbol < grammar.terminalCount) {
      text += spell(symbol);
      return;
    }
    // Where input may be skipped, words that would run together are kept apart.
    const next = pieces.slice(index + 1).find((piece) => piece < grammar.terminalCount);
    if (next !== undefined && /\w$/.test(text) && /^\w/.test(spell(next)))
      text += shortestInput(automaton, grammar.rules[automaton.routes.yieldRule[symbol] + 1].rhs)
        .pieces.map(spell)
        .join("");
  });
  return `${isText ? `${text} ` : text}${DOT} ${spell(token)}`.trim();
}

/** The terminals of the symbols' shortest sentence, with the skip token wherever it stands. */
function shortestInput({ grammar, routes }: Automaton, symbols: SymbolId[]): { pieces: SymbolId[]; isWhole: boolean } {
  const pending = [...symbols];
  const pieces: SymbolId[] = [];
  for (let steps = 0; steps < MAX_EXPANSION_STEPS && pieces.length < MAX_EXAMPLE_TOKENS; steps++) {
    const symbol = pending.pop();
    if (symbol === undefined) break;
    if (symbol < grammar.terminalCount || grammar.symbols[symbol].kind === "skip") pieces.push(symbol);
    else if (routes.yieldLength[symbol] > 0)
      for (const part of grammar.rules[routes.yieldRule[symbol]]?.rhs ?? []) pending.push(part);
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
    const { lhs, rhs } = grammar.rules[id];
    const dot = item - grammar.ruleStart[id];
    const { kind, classes } = grammar.symbols[lhs];
    const isHidden =
      kind === "wrapper" ||
      kind === "skip" ||
      kind === "start" ||
      classes !== undefined ||
      (isBracketed && rhs.length === 1);
    words = [...labels(rhs.slice(0, dot)), ...words, ...labels(rhs.slice(index === 0 ? dot : dot + 1))];
    if (!isHidden) words = [`[${labelOf(grammar, lhs)}:`, ...words, "]"];
    isBracketed ||= !isHidden;
  });
  const centre = words.indexOf(DOT);
  const from = Math.max(0, centre - MAX_DERIVATION_WORDS / 2);
  const shown = words
    .slice(from, from + MAX_DERIVATION_WORDS)
    .join(" ")
    .replaceAll(" ]", "]");
  return `${from > 0 ? "... " : ""}${shown}${from + MAX_DERIVATION_WORDS < words.length ? " ..." : ""}`;
}
