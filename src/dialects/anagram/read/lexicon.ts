// Orders the terminals, and works out the parts of the Lexicon.

import { type CharacterSet, contains, rangesOf, union } from "../../../grammar/character-set";
import { END, NONE, type SymbolId } from "../../../grammar/grammar";
import { bytesOfCodes, type Lexicon, type LexiconKeyword } from "../../../grammar/lexicon";
import { quoted } from "../../../text/c-text";
import { type Alphabet, foldCodes } from "./alphabet";
import type { Token } from "./draft";

/** A keyword as the messages of a parser without a scanner give it: folded, and in quotes. */
export function keywordName({ codes = [] }: Token, lexicon: Lexicon): string {
  return quoted(bytesOfCodes(foldCodes(codes, lexicon), lexicon), '"');
}

/** Keywords come last, in the order of their codes, so that those with a common prefix are a range. */
export function orderTerminals(terminals: Token[], alphabet: Alphabet): Token[] {
  const keywords = terminals
    .filter(({ codes }) => codes)
    .map((token) => ({ token, codes: foldCodes(token.codes ?? [], alphabet) }));
  keywords.sort((a, b) => compareCodes(a.codes, b.codes));
  return terminals.filter(({ codes }) => !codes).concat(keywords.map(({ token }) => token));
}

function compareCodes(a: number[], b: number[]): number {
  for (let at = 0; at < a.length && at < b.length; at++) if (a[at] !== b[at]) return a[at] - b[at];
  return a.length - b.length;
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

/** `wordSets` are those of `distinguish keywords`. */
export function listKeywords(terminals: Token[], wordSets: CharacterSet[], alphabet: Alphabet): LexiconKeyword[] {
  const keywords: LexiconKeyword[] = [];
  terminals.forEach(({ codes }, token) => {
    if (!codes) return;
    const spelling = wordSets.filter((set) => codes.every((code) => contains(set, code)));
    const folded = foldCodes(codes, alphabet);
    keywords.push({ token, codes: folded, notBefore: union(spelling) });
  });
  return keywords;
}

export function keywordPrefixes({ keywords }: Lexicon, symbolCount: number): Int32Array {
  const prefixOf = new Int32Array(symbolCount).fill(NONE);
  // Keywords are in order, so each one's prefixes are among those of the one before it, or are that one.
  const prefixes: LexiconKeyword[] = [];
  for (const keyword of keywords) {
    while (prefixes.at(-1)?.codes.some((code, at) => code !== keyword.codes[at])) prefixes.pop();
    prefixOf[keyword.token] = prefixes.at(-1)?.token ?? NONE;
    prefixes.push(keyword);
  }
  return prefixOf;
}
