// Text as test input. It is cut into terminals as a compiled parser would cut it.

import { groupedBy } from "../collections/maps";
import { accepts } from "../core/actions";
import { contains, foldCase } from "../grammar/character-set";
import { type Labelled, labelOf } from "../grammar/describe";
import { SymbolFlag } from "../grammar/grammar";
import { type Lexicon, terminalOf } from "../grammar/lexicon";
import { describeCode, describeNonAscii } from "./characters";
import type { Input } from "./input";
import { InputCodes } from "./input-codes";
import type { Tables } from "./step";

export function textReader(
  tables: Tables & { grammar: Labelled },
  lexicon: Lexicon,
  endCode: number,
): (text: string) => Input {
  const longestFirst = lexicon.keywords.toSorted((a, b) => b.codes.length - a.codes.length);
  const byInitial = groupedBy(longestFirst, ({ codes }) => codes[0]);
  return (text) => {
    const codes = new InputCodes(text, lexicon.isWide);
    const codeAt = (offset: number): number =>
      offset < text.length ? (codes.at(offset) ?? text.charCodeAt(offset)) : endCode;
    const foldedAt = (offset: number): number => foldCase(codeAt(offset), lexicon.folding);
    return {
      text,
      length: text.length,
      lookAhead(state, start) {
        for (const { token, codes: keyword, notBefore } of byInitial.get(foldedAt(start)) ?? []) {
          const end = codes.endOfKeyword(keyword, start, foldedAt);
          if (end !== undefined && !contains(notBefore, codeAt(end)) && accepts(tables, state, token))
            return { token, start, end };
        }
        return { token: terminalOf(lexicon, codeAt(start)), start, end: start + codes.widthAt(start) };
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
