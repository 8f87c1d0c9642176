// What the interpreter asks of its input.
import type { StateId, SymbolId } from "../grammar/grammar";

export interface LookAhead {
  token: SymbolId;
  /** Offsets in the text. Past its end, each offset stands for one end-of-file. */
  start: number;
  end: number;
  /** Set for a word that names no token. */
  problem?: string;
}

export interface Input {
  /** A byte string. */
  text: string;
  lookAhead(state: StateId, offset: number): LookAhead;
  describe(lookAhead: LookAhead): string;
  /** What an error should call the input at an offset, if its code alone would puzzle a reader. */
  describeStray?(offset: number): string | undefined;
}
