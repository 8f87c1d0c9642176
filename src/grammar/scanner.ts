// How text becomes terminals in a grammar with a scanner. It is plain data, since the explorer takes it to the browser.
import { type Lists, rank } from "../collections/lists";
import { NONE, type SymbolId } from "./grammar";

/** One way of matching a token. Of two patterns that match the same text, the earlier in a Scanner's list is the better. */
export interface Pattern {
  /** `word` is a second pattern for the word token. Its match is looked up in the table of words, to find keywords. */
  kind: "word" | "keyword" | "set" | "listed" | "disregarded";
  /** NONE for the first kind and the last. */
  token: SymbolId;
  label: string;
  /** What its procedure could do, to judge by its code. */
  canRefuse: boolean;
  canMove: boolean;
}

export interface ScannedKeyword {
  token: SymbolId;
  /** The class of each of its characters. */
  classes: number[];
  /** A word is a keyword that the word token matches. A reserved one is never read as that token. */
  role: "plain" | "reserved word" | "soft word";
}

/** Codes from starts[i] up to the next start are in classes[i]. No pattern takes class 0. */
export interface CharacterClasses {
  starts: number[];
  classes: number[];
  count: number;
}

export interface Scanner {
  characters: CharacterClasses;
  patterns: Pattern[];
  /** The automaton of the listed and the disregarded tokens, with a start for each. Keywords and sets are not in it. */
  tokens: { starts: Int32Array; next: Int32Array; matches: Lists };
  /** For each of those starts, one of its token's patterns. */
  startPatterns: number[];
  keywords: ScannedKeyword[];
  /** NONE if there is none. */
  wordToken: SymbolId;
  endToken: SymbolId;
  /** Where one of these is a candidate, nothing is skipped. */
  adjacent: SymbolId[];
  /** The tokens that can match the empty text, in the order of the list. */
  emptyTokens: SymbolId[];
  /** Disregarded text that can stand between two tokens, or nothing if there is none. */
  separator: string;
}

export function classOf({ starts, classes }: CharacterClasses, code: number): number {
  return classes[rank(starts, code) - 1] ?? 0;
}

/** The state of `tokens` after some classes, or NONE. */
export function stateAfter({ tokens, characters }: Scanner, start: number, classes: readonly number[]): number {
  let state = start;
  for (let at = 0; at < classes.length && state !== NONE; at++)
    state = tokens.next[state * characters.count + classes[at]];
  return state;
}

/** The texts of some terminals as one input, with disregarded text between them where it is allowed. */
export function joinTokens(
  { separator, adjacent }: Scanner,
  terminals: readonly SymbolId[],
  texts: readonly (string | undefined)[],
): string {
  let input = "";
  texts.forEach((text, at) => {
    if (text) input += input === "" || adjacent.includes(terminals[at]) ? text : separator + text;
  });
  return input;
}
