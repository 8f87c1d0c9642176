import type { SymbolId } from "./grammar";
import type { Lexicon } from "./lexicon";

/** How a test file stands for a parser's input: as its text, or as the names of tokens. */
export type InputForm =
  | { kind: "text"; lexicon: Lexicon /** What the parser is given once the text is used up. */; endCode: number }
  | { kind: "names"; spellings: [spelling: string, token: SymbolId][]; endToken: SymbolId };
