import type { SymbolId } from "./grammar";
import type { Lexicon } from "./lexicon";

/** How a test file stands for a parser's input: as its text, or as the names of tokens. */
export type InputForm =
  | { kind: "text"; lexicon: Lexicon /** What the parser is given once the text is used up. */; endCode: number }
  | NamedInput;

export type Spelling = [spelling: string, token: SymbolId];

export interface NamedInput {
  kind: "names";
  /** Of two equal spellings, the later one counts. */
  spellings: Spelling[];
  endToken: SymbolId;
  /** With several start symbols, the token that chooses each. Input that begins with none gets the first. */
  selectors?: SymbolId[];
}
