// The index's marks as the protocol's semantic tokens, by which an editor colours the text.
import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from "vscode-languageserver";
import { type Style, styleOf } from "../dialects/editor";
import { readable } from "../text/bytes";
import type { Snapshot } from "./snapshot";

/** Only the protocol's standard types, so that every theme has colours for them. */
const TYPES: Record<Style, string> = {
  nonterminal: "function",
  token: "enumMember",
  literal: "string",
  value: "parameter",
  type: "type",
  setting: "property",
  directive: "keyword",
  comment: "comment",
  string: "string",
  number: "number",
  operator: "operator",
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TYPES))],
  tokenModifiers: ["definition", "declaration"],
};

/** Not every editor takes a token of several lines, so those are cut at each line's end. */
export function semanticTokens({ source, index }: Snapshot, legend: SemanticTokensLegend): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const { text } = source;
  let line = 0;
  let character = 0;
  const advance = (piece: string, onLine?: (length: number) => void): void => {
    piece.split("\n").forEach((part, breaks) => {
      if (breaks > 0) [line, character] = [line + 1, 0];
      const { length } = readable(part);
      if (length > 0) onLine?.(length);
      character += length;
    });
  };
  let copied = 0;
  for (const mark of index.marks) {
    const type = legend.tokenTypes.indexOf(TYPES[styleOf(mark)]);
    const modifier = "role" in mark ? legend.tokenModifiers.indexOf(mark.role) : -1;
    if (type < 0) continue;
    advance(text.slice(copied, mark.start));
    advance(text.slice(mark.start, mark.end), (length) =>
      builder.push(line, character, length, type, modifier < 0 ? 0 : 1 << modifier),
    );
    copied = mark.end;
  }
  return { data: builder.build().data };
}
