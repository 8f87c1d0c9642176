// A short text that each of a scanner's tokens matches, such as "a" for a name, to show in examples of conflicts.
import { listAt } from "../../../collections/lists";
import type { Reporter } from "../../../diagnostics/reporter";
import { NONE } from "../../../grammar/grammar";
import { bytesOfCodes } from "../../../grammar/lexicon";
import { classOf, type Scanner } from "../../../grammar/scanner";
import { codesOfPath, paths, sampleCodes } from "../../../grammar/scanner-paths";
import type { Alphabet } from "../read/alphabet";
import type { Token } from "../read/draft";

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
