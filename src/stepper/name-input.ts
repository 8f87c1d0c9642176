// Names of tokens, separated by white space, as test input.

import { type Labelled, labelOf } from "../grammar/describe";
import { END } from "../grammar/grammar";
import type { NamedInput } from "../grammar/input-form";
import { shortened, suggestion } from "../text/wording";
import type { Input, LookAhead } from "./input";

export function nameReader(
  grammar: Labelled,
  { spellings, endToken, selectors = [] }: NamedInput,
): (text: string) => Input {
  const tokens = new Map(spellings);
  let mostWords = 1;
  for (const spelling of tokens.keys()) mostWords = Math.max(mostWords, spelling.split(" ").length);

  const read = (text: string, offset: number): LookAhead => {
    const words = wordsAt(text, offset, mostWords);
    const atEnd = Math.max(offset, text.length);
    if (words.length === 0) return { token: endToken, start: atEnd, end: atEnd + 1 };
    const [{ word, start, end }] = words;
    // A name may be several words, and the longest one that is known wins.
    for (; words.length > 0; words.pop()) {
      const token = tokens.get(words.map((part) => part.word).join(" "));
      if (token !== undefined) return { token, start, end: words[words.length - 1].end };
    }
    const problem = `${shortened(word, 60)} is not a token of this grammar${suggestion(word, tokens.keys())}`;
    return { token: END, start, end, problem };
  };
  return (text) => ({
    text,
    length: text.length,
    keepsLookAhead: true,
    lookAhead(state, offset) {
      const next = read(text, offset);
      const needsSelector = state === 0 && selectors.length > 0 && !selectors.includes(next.token);
      return needsSelector ? { token: selectors[0], start: offset, end: offset } : next;
    },
    describe: ({ token, start, end }) =>
      start >= text.length && end > start ? "end of file" : labelOf(grammar, token),
  });
}

/** A quoted character is one word even if it is a blank. */
function wordsAt(text: string, offset: number, limit: number): { word: string; start: number; end: number }[] {
  const pattern = /[ \t\n\r\f\v]*('(?:\\.|[^\\])'(?!\S)|[^ \t\n\r\f\v]+)/y;
  const words = [];
  pattern.lastIndex = offset;
  while (words.length < limit) {
    const word = pattern.exec(text)?.[1];
    if (word === undefined) break;
    words.push({ word, start: pattern.lastIndex - word.length, end: pattern.lastIndex });
  }
  return words;
}
