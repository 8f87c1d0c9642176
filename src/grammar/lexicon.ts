// How text becomes terminals, in a grammar that goes down to characters: the classes of codes, and the keywords.
import { rank } from "../collections/lists";
import type { CaseFolding, CharacterSet } from "./character-set";
import { END, type SymbolId } from "./grammar";

export interface LexiconKeyword {
  token: SymbolId;
  /** With its case folded. */
  text: string;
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
  folding: CaseFolding;
  /** Ascending by text. */
  keywords: LexiconKeyword[];
  /** The codes at which error recovery gives up. */
  endOfFile: CharacterSet;
  /** False if those are only the usual ones, because the grammar has no end-of-file token. */
  hasEndOfFile: boolean;
}

export function terminalOf(lexicon: Pick<Lexicon, "starts" | "tokens">, code: number): SymbolId {
  return lexicon.tokens[rank(lexicon.starts, code) - 1] ?? END;
}
