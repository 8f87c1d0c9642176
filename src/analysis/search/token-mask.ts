// Sets of terminals as bits. A search follows all the look-aheads that behave alike at once.
import type { SymbolId } from "../../grammar/grammar";

export type TokenMask = bigint;

export const NO_TOKENS: TokenMask = 0n;
export const ANY_TOKEN: TokenMask = -1n;

export function maskOf(tokens: Iterable<SymbolId>): TokenMask {
  const words: number[] = [];
  for (const token of tokens) {
    while (words.length <= token >> 5) words.push(0);
    words[token >> 5] |= 1 << (token & 31);
  }
  return words.reduceRight((mask, word) => (mask << 32n) | BigInt(word >>> 0), NO_TOKENS);
}

export function bitOf(token: SymbolId): TokenMask {
  return 1n << BigInt(token);
}

/** The mask must not be empty. */
export function firstToken(mask: TokenMask): SymbolId {
  const digits = (mask & -mask).toString(16);
  return 4 * (digits.length - 1) + Math.log2(Number(digits[0]));
}
