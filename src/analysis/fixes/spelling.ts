import { type Grammar, NONE, type SymbolId } from "../../grammar/grammar";
import type { Lexicon } from "../../grammar/lexicon";
import type { Filler, Tree } from "../search/trees";

/** With `words`, there is white space wherever it may be skipped, except inside those tokens. */
export function terminalsOf(grammar: Grammar, root: Tree, fill: Filler, words?: SymbolId[]): SymbolId[] {
  const terminals: SymbolId[] = [];
  const visit = ({ symbol, rule, children }: Tree, skipped: { skip?: SymbolId } | undefined): void => {
    if (rule === NONE) {
      terminals.push(symbol);
    } else if (words && grammar.symbols[symbol].kind === "skip") {
      if (skipped) skipped.skip = symbol;
      else addSpace(symbol);
    } else {
      const word: typeof skipped = !skipped && words?.includes(symbol) ? {} : undefined;
      for (const child of children) visit(child, skipped ?? word);
      if (word?.skip !== undefined) addSpace(word.skip);
    }
  };
  const addSpace = (skip: SymbolId): void => {
    const space = fill(grammar.rules[grammar.ruleLhs.lastIndexOf(skip)].rhs[0]);
    if (space) terminals.push(...terminalsOf(grammar, space, fill));
  };
  visit(root, undefined);
  return terminals;
}

/** Gives a sentence of `original` as input for `target`, unless it has a terminal that no input can stand for. */
export type Translator = (terminals: SymbolId[]) => number[] | undefined;

export function translator(original: Grammar, lexicon: Lexicon | undefined, target: Grammar): Translator {
  const inputs = lexicon ? codesOf(original, lexicon) : numbersIn(original, target);
  return (terminals) =>
    terminals.every((token) => inputs.has(token)) ? terminals.flatMap((token) => inputs.get(token) ?? []) : undefined;
}

function codesOf(grammar: Grammar, { starts, tokens, keywords }: Lexicon): Map<SymbolId, number[]> {
  const codes = new Map(keywords.map((keyword) => [keyword.token, keyword.codes]));
  tokens.forEach((token, index) => {
    const code =
      grammar.symbols[token].sample?.length === 1 ? grammar.symbols[token].sample.charCodeAt(0) : starts[index];
    if (!codes.has(token)) codes.set(token, [code]);
  });
  return codes;
}

/** An edit can renumber the terminals, but leaves their labels. */
function numbersIn(original: Grammar, target: Grammar): Map<SymbolId, number[]> {
  const labelsOf = ({ symbols, terminalCount }: Grammar): string[] =>
    symbols.slice(0, terminalCount).map(({ label }) => label);
  const numbers = new Map(labelsOf(target).map((label, token) => [label, token]));
  return new Map(
    labelsOf(original).flatMap((label, token) => (numbers.has(label) ? [[token, [numbers.get(label) ?? NONE]]] : [])),
  );
}
