// Orders the terminals, and makes the Lexicon, which says how input codes become terminals.

import { type CharacterSet, contains, rangeSet, rangesOf, union } from "../../../grammar/character-set";
import { END, NONE, type SymbolId } from "../../../grammar/grammar";
import { bytesOfCodes, type Lexicon, type LexiconKeyword } from "../../../grammar/lexicon";
import type { Scanner } from "../../../grammar/scanner";
import { quoted } from "../../../text/c-text";
import { type Alphabet, foldCodes } from "./alphabet";
import type { Token } from "./draft";
import type { SpecialTokens } from "./names";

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

/** `terminals` are in the order of their numbers, and `wordSets` are the sets of `distinguish keywords`. */
export function makeLexicon(
  terminals: Token[],
  { eof, error, endOfFile: defined }: SpecialTokens,
  wordSets: CharacterSet[],
  alphabet: Alphabet,
  scanner: Scanner | undefined,
): Lexicon {
  const readsCharacters = terminals.some((token) => token.set || token.codes);
  const eofNumber = eof && !readsCharacters ? terminals.indexOf(eof) : -1;
  const endOfFile = defined?.length ? defined : eofNumber < 0 ? undefined : rangeSet(eofNumber, eofNumber);
  return {
    readsCharacters,
    lowestCode: readsCharacters ? alphabet.lowestCode : 0,
    highestCode: readsCharacters ? alphabet.highestCode : terminals.length - 1,
    ...classifyCodes(terminals, readsCharacters, error),
    isWide: alphabet.isWide,
    folding: alphabet.folding,
    keywords: terminals.flatMap(({ codes }, token) => {
      if (!codes) return [];
      const notBefore = union(wordSets.filter((set) => codes.every((code) => contains(set, code))));
      return { token, codes: foldCodes(codes, alphabet), notBefore };
    }),
    // Recovery that never gave up would never return, so it falls back on what ends files and strings.
    endOfFile: endOfFile ?? rangeSet(-1, 0),
    hasEndOfFile: endOfFile !== undefined,
    scanner,
  };
}

function classifyCodes(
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
