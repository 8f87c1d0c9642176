// How text becomes terminals, in a grammar that goes down to characters: the classes of codes, and the keywords.
import { rank } from "../collections/lists";
import type { CaseFolding, CharacterSet } from "./character-set";
import { END, type SymbolId } from "./grammar";
import type { Scanner } from "./scanner";

export interface LexiconKeyword {
  token: SymbolId;
  /** With their case folded. */
  codes: number[];
  /** The keyword does not match where one of these follows it. */
  notBefore: CharacterSet;
}

/** Plain data, since the explorer takes it to the browser. */
export interface Lexicon {
  /** False if input codes are the terminals' own numbers. */
  readsCharacters: boolean;
  lowestCode: number;
  highestCode: number;
  /** Codes from starts[i] up to the next start are terminal tokens[i]. Codes outside them are END. */
  starts: number[];
  tokens: SymbolId[];
  /** Whether a code is a whole character, where otherwise it is a byte. */
  isWide: boolean;
  folding: CaseFolding;
  /** Ascending by their codes. */
  keywords: LexiconKeyword[];
  /** The codes at which error recovery gives up. */
  endOfFile: CharacterSet;
  /** False if those are only the usual ones, because the grammar has no end-of-file token. */
  hasEndOfFile: boolean;
  /** With this, a terminal can be a whole token, and the fields above describe only the sets and keywords among them. */
  scanner?: Scanner;
}

export function terminalOf(lexicon: Pick<Lexicon, "starts" | "tokens">, code: number): SymbolId {
  return lexicon.tokens[rank(lexicon.starts, code) - 1] ?? END;
}

/** The byte string that stands for some codes in a file: UTF-8, if they are whole characters. */
export function bytesOfCodes(codes: readonly number[], { isWide }: Pick<Lexicon, "isWide">): string {
  let bytes = "";
  for (const code of codes) bytes += isWide && code > 127 ? sequenceOf(code) : String.fromCharCode(code);
  return bytes;
}

/** The explorer has no Buffer. What is no character becomes the replacement character. */
function sequenceOf(code: number): string {
  const bytes = new TextEncoder().encode(String.fromCodePoint(code > 0x10ffff ? 0xfffd : code));
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}
