// Orders the terminals, and works out the parts of the Lexicon.

import { type CaseFolding, type CharacterSet, contains, rangesOf, union } from "../../../grammar/character-set";
import { END, type SymbolId } from "../../../grammar/grammar";
import type { Lexicon, LexiconKeyword } from "../../../grammar/lexicon";
import type { Token } from "./draft";
import { foldText } from "./productions";

/** Keywords come last, in the order of their text, so that those with a common prefix are a range. */
export function orderTerminals(terminals: Token[], folding: CaseFolding): Token[] {
  const keywords = terminals.flatMap((token) =>
    token.keyword === undefined ? [] : { token, text: foldText(token.keyword, folding) },
  );
  keywords.sort((a, b) => (a.text < b.text ? -1 : 1));
  return [...terminals.filter((token) => token.keyword === undefined), ...keywords.map(({ token }) => token)];
}

/** `terminals` are in the order of their numbers. */
export function classifyCodes(
  terminals: Token[],
  readsCharacters: boolean,
  errorToken: Token | undefined,
): Pick<Lexicon, "starts" | "tokens"> {
  const ranges = terminals.flatMap((terminal, token) => {
    const ownNumber = token === END || terminal === errorToken ? [] : [token, token + 1];
    return rangesOf(readsCharacters ? (terminal.set ?? []) : ownNumber).map(([low, high]) => ({ low, high, token }));
  });
  const starts: number[] = [];
  const tokens: SymbolId[] = [];
  for (const { low, high, token } of ranges.sort((a, b) => a.low - b.low)) {
    if (starts.at(-1) === low) {
      starts.pop();
      tokens.pop();
    }
    starts.push(low, high + 1);
    tokens.push(token, END);
  }
  return { starts, tokens };
}

export function listKeywords(terminals: Token[], alphabets: CharacterSet[], folding: CaseFolding): LexiconKeyword[] {
  return terminals.flatMap(({ keyword }, token) => {
    if (keyword === undefined) return [];
    const spells = (alphabet: CharacterSet): boolean =>
      [...keyword].every((letter) => contains(alphabet, letter.charCodeAt(0)));
    return { token, text: foldText(keyword, folding), notBefore: union(alphabets.filter(spells)) };
  });
}
