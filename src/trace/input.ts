// Test input as the interpreter sees it: text that is classified as a compiled parser would, or
// token names separated by white space.

import { appendTo } from "../collections/maps";
import { accepts } from "../core/actions";
import { contains, describeSet, foldCase, rangeSet } from "../grammar/character-set";
import { labelOf } from "../grammar/describe";
import { END, type StateId, type SymbolId } from "../grammar/grammar";
import { type Lexicon, type LexiconKeyword, terminalOf } from "../grammar/lexicon";
import type { Position } from "../text/source";
import { shortened, suggestion } from "../text/wording";
import type { Machine } from "./machine";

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
}

/** Returns a function that makes an Input of each byte string. */
export function inputReader(machine: Machine): (text: string) => Input {
  const { input } = machine;
  const open =
    input.kind === "text"
      ? textReader(machine, input.lexicon, input.endCode)
      : nameReader(machine, new Map(input.spellings), input.endToken);
  return (text) => open(machine.keepsCarriageReturns ? text : text.replaceAll("\r", ""));
}

function textReader(machine: Machine, lexicon: Lexicon, endCode: number): (text: string) => Input {
  const byInitial = new Map<number, LexiconKeyword[]>();
  for (const keyword of lexicon.keywords.toSorted((a, b) => b.text.length - a.text.length))
    appendTo(byInitial, keyword.text.charCodeAt(0), keyword);
  return (text) => {
    const codeAt = (offset: number): number => (offset < text.length ? text.charCodeAt(offset) : endCode);
    const matches = (keyword: LexiconKeyword, start: number): boolean => {
      for (let at = 1; at < keyword.text.length; at++)
        if (foldCase(codeAt(start + at), lexicon.folding) !== keyword.text.charCodeAt(at)) return false;
      return !contains(keyword.notBefore, codeAt(start + keyword.text.length));
    };
    return {
      text,
      lookAhead(state, start) {
        const candidates = byInitial.get(foldCase(codeAt(start), lexicon.folding));
        const keyword = candidates?.find(
          (candidate) => matches(candidate, start) && accepts(machine, state, candidate.token),
        );
        return {
          token: keyword?.token ?? terminalOf(lexicon, codeAt(start)),
          start,
          end: start + (keyword?.text.length ?? 1),
        };
      },
      describe({ token, start }) {
        if (start >= text.length) return "end of file";
        const isKeyword = token >= (lexicon.keywords[0]?.token ?? Number.POSITIVE_INFINITY);
        return isKeyword ? labelOf(machine.grammar, token) : describeSet(rangeSet(codeAt(start), codeAt(start)));
      },
    };
  };
}

function nameReader(machine: Machine, tokens: Map<string, SymbolId>, endToken: SymbolId): (text: string) => Input {
  const mostWords = [...tokens.keys()].reduce((most, spelling) => Math.max(most, spelling.split(" ").length), 1);
  const word = /[ \t\n\r\f\v]*('(?:\\.|[^\\])'(?!\S)|[^ \t\n\r\f\v]+)/y;
  return (text) => ({
    text,
    lookAhead(_state, offset) {
      // A name may be several words, and the longest one that is known wins.
      const words: string[] = [];
      let found: LookAhead | undefined;
      word.lastIndex = offset;
      for (let match = word.exec(text); match && words.push(match[1]) <= mostWords; match = word.exec(text)) {
        const token = tokens.get(words.join(" "));
        const start = found?.start ?? word.lastIndex - match[1].length;
        if (token !== undefined) found = { token, start, end: word.lastIndex };
        found ??= { token: END, start, end: word.lastIndex, problem: words[0] };
      }
      if (found?.problem === undefined)
        return (
          found ?? { token: endToken, start: Math.max(offset, text.length), end: Math.max(offset, text.length) + 1 }
        );
      return {
        ...found,
        problem: `${shortened(found.problem, 60)} is not a token of this grammar${suggestion(found.problem, tokens.keys())}`,
      };
    },
    describe: ({ token, start }) => (start >= text.length ? "end of file" : labelOf(machine.grammar, token)),
  });
}

/** The line and column that a compiled parser would give. */
export function positionIn(text: string, offset: number, tabSpacing: number): Position {
  let line = 1;
  let column = 1;
  for (let at = 0; at < offset; at++) {
    if (text[at] === "\n") [line, column] = [line + 1, 1];
    else if (text[at] === "\t") column += tabSpacing - ((column - 1) % tabSpacing);
    else if (text[at] !== "\r" && text[at] !== "\f") column++;
  }
  return { line, column };
}
