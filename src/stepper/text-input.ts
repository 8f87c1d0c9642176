// Text as test input. It is cut into terminals as a compiled parser would cut it.

import { appendTo } from "../collections/maps";
import { accepts } from "../core/actions";
import { contains, foldCase } from "../grammar/character-set";
import { type Labelled, labelOf } from "../grammar/describe";
import { SymbolFlag } from "../grammar/grammar";
import { type Lexicon, type LexiconKeyword, terminalOf } from "../grammar/lexicon";
import { characterAt } from "../text/bytes";
import { describeCode, describeNonAscii, sequenceAt } from "./characters";
import type { Input } from "./input";
import type { Tables } from "./step";

export function textReader(
  tables: Tables & { grammar: Labelled },
  lexicon: Lexicon,
  endCode: number,
): (text: string) => Input {
  const byInitial = new Map<number, LexiconKeyword[]>();
  for (const keyword of lexicon.keywords.toSorted((a, b) => b.codes.length - a.codes.length))
    appendTo(byInitial, keyword.codes[0], keyword);
  return (text) => {
    const wideAt = (offset: number): number | undefined =>
      lexicon.isWide && text.charCodeAt(offset) > 127 ? sequenceAt(text, offset) : undefined;
    const widthAt = (offset: number): number => (wideAt(offset) === undefined ? 1 : characterAt(text, offset).length);
    const codeAt = (offset: number): number =>
      offset < text.length ? (wideAt(offset) ?? text.charCodeAt(offset)) : endCode;
    /** The offset after the keyword, if it stands at `start`. */
    const endOf = ({ codes, notBefore }: LexiconKeyword, start: number): number | undefined => {
      let offset = start;
      for (const code of codes) {
        if (foldCase(codeAt(offset), lexicon.folding) !== code) return undefined;
        offset += widthAt(offset);
      }
      return contains(notBefore, codeAt(offset)) ? undefined : offset;
    };
    return {
      text,
      length: text.length,
      lookAhead(state, start) {
        for (const keyword of byInitial.get(foldCase(codeAt(start), lexicon.folding)) ?? []) {
          const end = endOf(keyword, start);
          if (end !== undefined && accepts(tables, state, keyword.token)) return { token: keyword.token, start, end };
        }
        return { token: terminalOf(lexicon, codeAt(start)), start, end: start + widthAt(start) };
      },
      describe({ token, start }) {
        if (start >= text.length) return "end of file";
        if (tables.grammar.symbolFlags[token] & SymbolFlag.Keyword) return labelOf(tables.grammar, token);
        return describeCode(codeAt(start), lexicon);
      },
      describeStray: (start) => (text.charCodeAt(start) > 127 ? describeNonAscii(text, start, lexicon) : undefined),
    };
  };
}
