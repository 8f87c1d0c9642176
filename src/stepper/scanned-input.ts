// Text as the input of a grammar with a scanner. It finds every token's matches and takes the best that the parser can
// shift. No procedure runs, so no token refuses or grows, and an empty one is never read.
import { listAt } from "../collections/lists";
import { groupedBy, remembered } from "../collections/maps";
import { type Labelled, labelOf } from "../grammar/describe";
import { END, NONE, type SymbolId } from "../grammar/grammar";
import { type Lexicon, terminalOf } from "../grammar/lexicon";
import { classOf, type ScannedKeyword, type Scanner } from "../grammar/scanner";
import { characterAt } from "../text/bytes";
import { escapeByte } from "../text/c-text";
import { describeCode, describeNonAscii } from "./characters";
import type { Input, LookAhead } from "./input";
import { InputCodes } from "./input-codes";

const MAX_QUOTED_BYTES = 30;

interface Match {
  /** NONE for disregarded text. */
  token: SymbolId;
  end: number;
  /** Among matches of one length, the lower the better. For a listed or disregarded token it is the pattern. */
  rank: number;
}

/** A listed token that has been begun and not finished. */
interface Attempt {
  pattern: number;
  end: number;
}

export function scannedReader(grammar: Labelled, lexicon: Lexicon, scanner: Scanner): (text: string) => Input {
  const byInitial = groupedBy(scanner.keywords, ({ classes }) => classes[0]);
  return (text) => new ScannedInput(text, grammar, lexicon, scanner, byInitial);
}

class ScannedInput implements Input {
  readonly keepsLookAhead = true;
  readonly length: number;
  readonly doubts = new Map<string, number>();
  private readonly codes: InputCodes;

  constructor(
    readonly text: string,
    private readonly grammar: Labelled,
    private readonly lexicon: Lexicon,
    private readonly scanner: Scanner,
    private readonly byInitial: Map<number, ScannedKeyword[]>,
  ) {
    this.length = text.length;
    this.codes = new InputCodes(text, lexicon.isWide);
  }

  lookAhead(_state: number, offset: number, canShift: (token: SymbolId) => boolean): LookAhead {
    const { adjacent, endToken } = this.scanner;
    const skips = !adjacent.some(canShift);
    for (let start = offset; ; ) {
      const best = this.bestMatch(start, (token) => (token === NONE ? skips : canShift(token)));
      this.noteDoubts(best, start, canShift);
      if (start >= this.length) return { token: endToken, start, end: start + 1 };
      if (best && best.token !== NONE) return { token: best.token, start, end: best.end };
      // END stands for any other input, on which a goal that does not end with eof is accepted.
      if (!best)
        return { token: END, start, end: this.unexpectedMatch(start)?.end ?? start + this.codes.widthAt(start) };
      start = best.end;
    }
  }

  describe({ token, start, end }: LookAhead): string {
    if (start >= this.length) return "end of input";
    const match = token === END ? this.unexpectedMatch(start) : { token, end };
    const attempt = token === END ? this.longestAttempt(start) : undefined;
    if (attempt && attempt.end > (match?.end ?? start))
      return `unfinished ${this.scanner.patterns[attempt.pattern].label} ${this.quote(start, attempt.end)}`;
    const kind = this.scanner.patterns.find((pattern) => pattern.token === match?.token)?.kind;
    if (match && kind === "keyword") return labelOf(this.grammar, match.token);
    if (match && kind === "listed") return `${labelOf(this.grammar, match.token)} ${this.quote(start, match.end)}`;
    if (this.text[start] > "\x7f") return describeNonAscii(this.text, start, this.lexicon);
    return describeCode(this.text.charCodeAt(start), this.lexicon);
  }

  private noteDoubts(best: Match | undefined, start: number, canShift: (token: SymbolId) => boolean): void {
    const { patterns, emptyTokens } = this.scanner;
    const note = (label: string, what: string): void => {
      remembered(this.doubts, `the procedure of ${label} is not run, and could have ${what}`, () => start);
    };
    const pattern = best && patterns[best.rank];
    if (pattern?.canRefuse) note(pattern.label, "refused the token");
    if (pattern?.canMove) note(pattern.label, "made the token longer");
    for (const token of best?.token === NONE ? [] : emptyTokens.filter(canShift))
      note(labelOf(this.grammar, token), "taken an empty token here");
  }

  /** The best match of any token, for an offset where none matches that the parser could shift. */
  private unexpectedMatch(start: number): Match | undefined {
    const { adjacent, keywords } = this.scanner;
    const isSoft = (token: SymbolId): boolean =>
      keywords.some((word) => word.token === token && word.role === "soft word");
    return this.bestMatch(start, (token) => token !== NONE && !adjacent.includes(token) && !isSoft(token));
  }

  private bestMatch(start: number, isCandidate: (token: SymbolId) => boolean): Match | undefined {
    return this.matchesAt(start)
      .sort((a, b) => b.end - a.end || a.rank - b.rank)
      .find(({ token }) => isCandidate(token));
  }

  /** The longest match of each terminal and of disregarded text. */
  private matchesAt(start: number): Match[] {
    const { patterns, tokens, wordToken } = this.scanner;
    const ends = new Map<number, number>();
    for (const first of tokens.starts)
      for (const [state, end] of this.walk(first, start))
        for (const pattern of listAt(tokens.matches, state)) ends.set(pattern, end);
    const wordEnd = patterns[0]?.kind === "word" ? ends.get(0) : undefined;

    const matches: Match[] = [];
    let isReserved = false;
    for (const { token, classes, role } of this.byInitial.get(this.classAt(start)) ?? []) {
      const end = this.codes.endOfKeyword(classes, start, (at) => this.classAt(at));
      if (end === undefined || (role !== "plain" && end !== wordEnd)) continue;
      matches.push({ token, end, rank: -2 });
      isReserved ||= role === "reserved word";
    }
    const code = this.codes.at(start);
    const terminal = code === undefined ? END : terminalOf(this.lexicon, code);
    if (terminal !== END) matches.push({ token: terminal, end: start + this.codes.widthAt(start), rank: -1 });
    for (const [rank, end] of ends) {
      const { kind, token } = patterns[rank];
      if (kind !== "word" && !(isReserved && token === wordToken)) matches.push({ token, end, rank });
    }
    return matches;
  }

  private longestAttempt(start: number): Attempt | undefined {
    const { tokens, adjacent, patterns, startPatterns } = this.scanner;
    let longest: Attempt | undefined;
    tokens.starts.forEach((first, index) => {
      const pattern = startPatterns[index];
      if (adjacent.includes(patterns[pattern].token)) return;
      for (const [state, end] of this.walk(first, start))
        if (end > (longest?.end ?? start) && listAt(tokens.matches, state).length === 0) longest = { pattern, end };
    });
    return longest;
  }

  /** Each state that the text leads to, with the offset there. */
  private *walk(first: number, start: number): Generator<[state: number, end: number]> {
    const { tokens, characters } = this.scanner;
    for (let state = first, at = start; ; ) {
      state = tokens.next[state * characters.count + this.classAt(at)];
      if (state === NONE) return;
      at += this.codes.widthAt(at);
      yield [state, at];
    }
  }

  private classAt(offset: number): number {
    const code = this.codes.at(offset);
    return code === undefined ? 0 : classOf(this.scanner.characters, code);
  }

  private quote(start: number, end: number): string {
    let shown = "";
    let at = start;
    for (; at < end && at < start + MAX_QUOTED_BYTES; at += characterAt(this.text, at).length)
      shown += this.text[at] < " " ? escapeByte(this.text.charCodeAt(at), "") : characterAt(this.text, at);
    return `'${shown}${at < end ? "..." : ""}'`;
  }
}
