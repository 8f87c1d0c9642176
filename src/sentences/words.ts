// The many ways to spell a terminal that is a class of characters, or a token of a scanner. Results are byte strings.
import { listAt } from "../collections/lists";
import { remembered } from "../collections/maps";
import { END, NONE, type SymbolId } from "../grammar/grammar";
import { bytesOfCodes, type Lexicon, terminalOf } from "../grammar/lexicon";
import { classOf, type Pattern, type Scanner } from "../grammar/scanner";
import { codesOfPath, paths, sampleCodes } from "../grammar/scanner-paths";
import type { Random } from "./random";

const PRINTABLE = Array.from({ length: 95 }, (_, at) => 32 + at);
const MAX_RANDOM_STEPS = 8;
const MAX_WORDS_OF_A_TOKEN = 200;

/** Whether a match stands as it is, whatever its procedure does. */
export function isPlain({ canMove, canRefuse }: Pattern): boolean {
  return !canMove && !canRefuse;
}

export class Words {
  private readonly lists = new Map<SymbolId, string[]>();
  private readonly endings = new Map<number, number[] | undefined>();
  private readonly codes: ReturnType<typeof sampleCodes>;
  /** Each listed token's first state in the scanner. */
  private readonly starts = new Map<SymbolId, number>();
  /** The scanner's listed tokens. */
  readonly tokens: SymbolId[];

  constructor(private readonly lexicon: Lexicon) {
    const { scanner } = lexicon;
    this.codes = scanner ? sampleCodes(scanner.characters) : [];
    scanner?.startPatterns.forEach((pattern, at) => {
      const { token } = scanner.patterns[pattern];
      if (token !== NONE) this.starts.set(token, scanner.tokens.starts[at]);
    });
    this.tokens = [...this.starts.keys()];
  }

  /** Texts of a listed token, shortest first, that together take every transition of its automaton. All are plain. */
  of(token: SymbolId): string[] {
    return remembered(this.lists, token, () => {
      const { scanner } = this.lexicon;
      const start = this.starts.get(token) ?? NONE;
      if (!scanner || start === NONE) return [];
      const words = new Map<string, number[] | undefined>();
      for (const path of paths(scanner.tokens.next, [start], scanner.characters, this.codes)) {
        remembered(words, `${path.before?.state} ${path.state}`, () =>
          this.finished(scanner, codesOfPath(path), path.state),
        );
        if (words.size === MAX_WORDS_OF_A_TOKEN) break;
      }
      const texts = [...words.values()].flatMap((codes) => (codes ? bytesOfCodes(codes, this.lexicon) : []));
      return [...new Set(texts)].sort((a, b) => a.length - b.length);
    });
  }

  /** Whether the codes are a plain text of a listed token. */
  spell(token: SymbolId, codes: readonly number[]): boolean {
    const { scanner } = this.lexicon;
    if (!scanner) return false;
    const state = codes.reduce(
      (at, code) => (at === NONE ? NONE : stateOn(scanner, at, code)),
      this.starts.get(token) ?? NONE,
    );
    return state !== NONE && endsPlainly(scanner, state);
  }

  /** Gives nothing where the usual spelling is as good as any. */
  random(token: SymbolId, random: Random): string | undefined {
    const { lexicon } = this;
    const { scanner } = lexicon;
    let state = this.starts.get(token) ?? NONE;
    if (!scanner || state === NONE) {
      const members = PRINTABLE.filter((code) => terminalOf(lexicon, code) === token);
      return token === END || members.length === 0 ? undefined : String.fromCharCode(random.pick(members));
    }
    const codes: number[] = [];
    for (let left = 1 + random.below(MAX_RANDOM_STEPS); left > 0; left--) {
      const next = PRINTABLE.filter((code) => stateOn(scanner, state, code) !== NONE);
      if (next.length === 0) break;
      codes.push(random.pick(next));
      state = stateOn(scanner, state, codes[codes.length - 1]);
    }
    const word = this.finished(scanner, codes, state);
    return word && bytesOfCodes(word, lexicon);
  }

  /** Codes that lead to `state`, and then the fewest that make a plain match. */
  private finished(scanner: Scanner, codes: number[], state: number): number[] | undefined {
    if (codes.length > 0 && endsPlainly(scanner, state)) return codes;
    const ending = remembered(this.endings, state, () => {
      for (const path of paths(scanner.tokens.next, [state], scanner.characters, this.codes))
        if (endsPlainly(scanner, path.state)) return codesOfPath(path);
      return undefined;
    });
    return ending && [...codes, ...ending];
  }
}

/** The state of a scanner's tokens after a character, or NONE. */
export function stateOn({ tokens, characters }: Scanner, state: number, code: number): number {
  return tokens.next[state * characters.count + classOf(characters, code)];
}

function endsPlainly({ tokens, patterns }: Scanner, state: number): boolean {
  const matches = listAt(tokens.matches, state);
  return matches.length > 0 && matches.every((pattern) => isPlain(patterns[pattern]));
}
