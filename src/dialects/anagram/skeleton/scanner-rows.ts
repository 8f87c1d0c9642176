// The generated scanner's automaton, as the rows of one array.
//
// Each state has a row, and each class of characters a column. An entry below `stop` is where the next state's row starts,
// and any other is `stop` plus a stop code. Row 0 and column 0 always say to ask the full scanner, so that the quick loop
// needs no test for the rare cases: a parser state with empty or adjacent candidates starts in that row, and a zero byte
// or a byte of UTF-8 is in that column.
import type { Dfa } from "../../../core/token-automaton";
import { NONE } from "../../../grammar/grammar";
import { classOf } from "../../../grammar/scanner";
import { CONTROL_CODES, type ScannerSource } from "../scanner/patterns";
import type { StopCodes } from "../scanner/stop-codes";

const BLANK = 0x20;

export class ScannerRows {
  readonly columns: number;
  /** The state of each row after row 0. */
  readonly states: number[];
  /** Where each state's row starts. */
  readonly rowOf: Int32Array;
  /** The rows from here on have no transitions, so the scanner need not look at the character after them. */
  readonly firstFinal: number;
  readonly stop: number;
  /** Added to a row where the character that leads there matters to lines and columns. */
  readonly note: number;
  readonly entries: Int32Array;

  constructor(
    private readonly dfa: Dfa,
    private readonly source: ScannerSource,
    private readonly stopCodes: StopCodes,
    countsLines: boolean,
  ) {
    const { characters } = source.scanner;
    const { count } = characters;
    const codes = stopCodes.of(dfa);
    const successors = (state: number): Int32Array => dfa.next.subarray(state * count, (state + 1) * count);
    const inner: number[] = [];
    const final: number[] = [];
    for (const state of codes.keys()) (successors(state).every((next) => next === NONE) ? final : inner).push(state);
    this.states = [...inner, ...final];
    this.columns = count + 1;
    this.rowOf = new Int32Array(codes.length);
    for (const [index, state] of this.states.entries()) this.rowOf[state] = (index + 1) * this.columns;
    this.firstFinal = (inner.length + 1) * this.columns;
    this.stop = (codes.length + 1) * this.columns;
    this.note = this.stop + stopCodes.firstRun + source.patterns.length;

    const notes = new Int32Array(count);
    for (const code of countsLines ? CONTROL_CODES : []) notes[classOf(characters, code)] = this.note;
    this.entries = new Int32Array(this.stop).fill(this.stop + stopCodes.ask);
    for (const state of this.states) {
      const row = successors(state).map((next, at) =>
        next === NONE ? this.stop + codes[state] : this.rowOf[next] + notes[at],
      );
      this.entries.set(row, this.rowOf[state] + 1);
    }
  }

  /** Whether a blank is always skipped by itself. They are so common that it then pays to give them a loop of their own. */
  get skipsBlanks(): boolean {
    const { adjacent, characters } = this.source.scanner;
    const skips = (start: number): boolean => {
      const row = this.entries[this.rowOf[start] + classOf(characters, BLANK) + 1];
      return row >= this.firstFinal && row < this.stop && this.entries[row + 1] === this.stop + this.stopCodes.skip;
    };
    return adjacent.length === 0 && this.dfa.starts.subarray(1).every(skips);
  }
}
