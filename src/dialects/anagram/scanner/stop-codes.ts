// What the generated scanner can conclude from the state in which its automaton stops.
//
// The automaton starts from a parser state's look-aheads, which may be too many. That does no harm where the longest
// match has no rival, for if it is not a true candidate then nothing else is. Only a token that has a rival, such as
// `>>` where `>` could come too, is checked against the parser's stack.
import { listAt } from "../../../collections/lists";
import type { Dfa } from "../../../core/token-automaton";
import { NONE } from "../../../grammar/grammar";
import type { ScannerSource, SourcePattern } from "./patterns";

const UNSEEN = -3;
const SEVERAL = -2;

/** A stop code is a terminal or one of the numbers after them. */
export class StopCodes {
  readonly skip: number;
  readonly word: number;
  readonly ask: number;
  /** Plus a pattern: run its procedure. */
  readonly firstRun: number;

  constructor(
    terminalCount: number,
    private readonly source: ScannerSource,
  ) {
    this.skip = terminalCount;
    this.word = terminalCount + 1;
    this.ask = terminalCount + 2;
    this.firstRun = terminalCount + 3;
  }

  tokenOf({ kind, token }: SourcePattern): number {
    return kind === "word" ? this.word : kind === "disregarded" ? this.skip : token;
  }

  /** The code of a word that is no keyword. */
  get plainWord(): number {
    const { patterns, scanner } = this.source;
    const own = [...patterns.keys()].filter((at) => patterns[at].token === scanner.wordToken);
    return own.length === 1 ? this.ofPattern(own[0]) : this.ask;
  }

  /** For each state. */
  of(dfa: Dfa): Int32Array {
    return this.tokensMatched(dfa).map((matched, state) => {
      if (dfa.matches.starts[state] === dfa.matches.starts[state + 1]) return this.ask;
      const code = this.ofPattern(dfa.matches.values[dfa.matches.starts[state]]);
      // Disregarded text is a candidate everywhere.
      return matched === SEVERAL && code !== this.skip ? this.ask : code;
    });
  }

  private ofPattern(number: number): number {
    const pattern = this.source.patterns[number];
    if (!pattern.rule?.procedure) return this.tokenOf(pattern);
    return pattern.canRefuse || pattern.kind === "disregarded" ? this.ask : this.firstRun + number;
  }

  /** For each state, the token that has matched there or on the way there: NONE, one token, or SEVERAL. */
  private tokensMatched({ starts, next, matches }: Dfa): Int32Array {
    const { patterns, scanner } = this.source;
    const { count } = scanner.characters;
    const tokens = patterns.map((pattern) => (pattern.kind === "word" ? scanner.wordToken : this.tokenOf(pattern)));
    const both = (a: number, b: number): number =>
      a === UNSEEN || a === NONE ? b : b === NONE || a === b ? a : SEVERAL;
    const matched = new Int32Array(next.length / count).fill(UNSEEN);
    const changed: number[] = [];
    const reach = (state: number, before: number): void => {
      let after = both(matched[state], before);
      if (matched[state] === UNSEEN) for (const pattern of listAt(matches, state)) after = both(after, tokens[pattern]);
      if (after !== matched[state]) changed.push(state);
      matched[state] = after;
    };
    for (const start of starts.subarray(1)) reach(start, NONE);
    for (const state of changed)
      for (let cell = state * count; cell < (state + 1) * count; cell++)
        if (next[cell] !== NONE) reach(next[cell], matched[state]);
    return matched;
  }
}

/** For each state, the listed or disregarded pattern that the least further text would complete, or NONE. */
export function begunPatterns({ next, matches }: Dfa, { patterns, scanner }: ScannerSource): Int32Array {
  const { count } = scanner.characters;
  const isToken = (pattern: number): boolean =>
    patterns[pattern].kind === "listed" || patterns[pattern].kind === "disregarded";
  const begun = new Int32Array(next.length / count).map((_, state) => listAt(matches, state).find(isToken) ?? NONE);
  const sources = Array.from(begun, (): number[] => []);
  for (let cell = 0; cell < next.length; cell++)
    if (next[cell] !== NONE) sources[next[cell]].push(Math.floor(cell / count));
  const known = [...begun.keys()].filter((state) => begun[state] !== NONE);
  for (const state of known) {
    for (const source of sources[state]) {
      if (begun[source] !== NONE) continue;
      begun[source] = begun[state];
      known.push(source);
    }
  }
  return begun;
}
