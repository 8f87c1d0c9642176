// What the stepper asks of its input. readers.ts makes one from text.
import { END, type StateId, type SymbolId } from "../grammar/grammar";

export interface LookAhead {
  token: SymbolId;
  /** Offsets in the input. Past its end, each offset stands for one end-of-file. */
  start: number;
  end: number;
  /** Why the input is no token here, if it is none. The parser stops on it. */
  problem?: string;
}

export interface TokenSource {
  /** The offset at which the input ends. */
  length: number;
  /** `canShift` says whether the parser could shift a terminal next, after any reductions. */
  lookAhead(state: StateId, offset: number, canShift: (token: SymbolId) => boolean): LookAhead;
  /** Whether a token is read once after each shift. Otherwise it is read afresh after each reduction. */
  keepsLookAhead?: boolean;
}

/** Text, and how to speak of what is read from it. */
export interface Input extends TokenSource {
  /** A byte string. */
  text: string;
  describe(lookAhead: LookAhead): string;
  /** How a compiled parser might have read the text otherwise so far, each with the first offset at which it might. */
  doubts?: Map<string, number>;
  /** What an error should call the input at an offset, if its code alone would puzzle a reader. */
  describeStray?(offset: number): string | undefined;
}

/** A grammar that takes end-of-file as an ordinary character would read it for ever. */
export const MAX_READS_PAST_END = 64;

/** Terminals that need no reading. END follows them. */
export function tokenSource(tokens: readonly SymbolId[]): TokenSource {
  return {
    length: tokens.length,
    lookAhead: (_state, start) => ({ token: tokens[start] ?? END, start, end: start + 1 }),
  };
}
