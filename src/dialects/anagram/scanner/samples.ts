// Short texts that lead the tokens' automaton to its states, for examples in messages.
import { listAt } from "../../../collections/lists";
import { appendTo } from "../../../collections/maps";
import type { Reporter } from "../../../diagnostics/reporter";
import { readabilityOf, sampleOf } from "../../../grammar/character-set";
import { NONE } from "../../../grammar/grammar";
import { bytesOfCodes } from "../../../grammar/lexicon";
import { type CharacterClasses, classOf, type Scanner } from "../../../grammar/scanner";
import type { Alphabet } from "../read/alphabet";
import type { Token } from "../read/draft";

/** A text, as its last character and the text before that. */
export interface Path {
  state: number;
  code?: number;
  before?: Path;
}

/** A member of each class, with those that read best first. */
export function sampleCodes({ starts, classes }: CharacterClasses): { column: number; code: number }[] {
  const sets = new Map<number, number[]>();
  for (let at = 0; at + 1 < starts.length; at++)
    if (classes[at] !== 0) for (const boundary of [starts[at], starts[at + 1]]) appendTo(sets, classes[at], boundary);
  const samples = [...sets].map(([column, set]) => ({ column, code: sampleOf(set) }));
  return samples.sort((a, b) => readabilityOf(a.code) - readabilityOf(b.code) || a.code - b.code);
}

/** Texts from the shortest up, with the states that they lead to. A state is passed through for only one of them. */
export function* paths(
  next: Int32Array,
  starts: Iterable<number>,
  { count }: CharacterClasses,
  codes: ReturnType<typeof sampleCodes>,
): Generator<Path> {
  const reached = new Map<number, Path>(Array.from(starts, (state) => [state, { state }]));
  for (const before of reached.values()) {
    for (const { column, code } of codes) {
      const state = next[before.state * count + column];
      if (state === NONE) continue;
      const path = { state, code, before };
      if (!reached.has(state)) reached.set(state, path);
      yield path;
    }
  }
}

export function codesOfPath(path: Path): number[] {
  const codes: number[] = [];
  for (let at: Path | undefined = path; at?.code !== undefined; at = at.before) codes.push(at.code);
  return codes.reverse();
}

/** For each token, the shortest text that is no keyword. `owners` has each start's token. */
export function findSamples(
  scanner: Scanner,
  owners: Token[],
  alphabet: Alphabet,
  reporter: Reporter,
): Map<Token, string> {
  const { tokens, characters, keywords } = scanner;
  const codes = sampleCodes(characters);
  const matches = (state: number): boolean => state !== NONE && listAt(tokens.matches, state).length > 0;
  const isKeyword = (text: number[]): boolean =>
    keywords.some(
      ({ classes }) =>
        classes.length === text.length && text.every((code, at) => classOf(characters, code) === classes[at]),
    );
  const sampleFrom = (start: number): number[] | undefined => {
    let shortest: number[] | undefined;
    for (const path of paths(tokens.next, [start], characters, codes)) {
      if (!matches(path.state)) continue;
      const text = codesOfPath(path);
      if (!isKeyword(text)) return text;
      shortest ??= text;
    }
    return shortest ?? (matches(start) ? [] : undefined);
  };
  const samples = new Map<Token, string>();
  owners.forEach((owner, index) => {
    const text = sampleFrom(tokens.starts[index]);
    if (text) samples.set(owner, bytesOfCodes(text, alphabet));
    else reporter.warning(owner.span, "derives-nothing", `the token ${owner.label} matches no text`);
  });
  return samples;
}
