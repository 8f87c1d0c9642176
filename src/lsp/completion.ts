// What the dialect suggests at the cursor, as the protocol's completion items.
import { type CompletionItem, CompletionItemKind, type Position } from "vscode-languageserver";
import { type EntityKind, styleOf } from "../dialects/editor";
import { readable } from "../text/bytes";
import type { Client } from "./client";
import { offsetAt, rangeOf } from "./positions";
import type { Snapshot } from "./snapshot";

const KINDS: Record<EntityKind, CompletionItemKind> = {
  nonterminal: CompletionItemKind.Function,
  token: CompletionItemKind.Constant,
  literal: CompletionItemKind.Value,
  value: CompletionItemKind.Variable,
  type: CompletionItemKind.TypeParameter,
  setting: CompletionItemKind.Property,
  directive: CompletionItemKind.Keyword,
};

export function completions(
  { source, index, encoding }: Snapshot,
  position: Position,
  client: Client,
): CompletionItem[] {
  const offset = offsetAt(source, position);
  const mark = index.marks.findLast(({ start }) => start < offset);
  if (mark && offset <= mark.end && ["comment", "string", "literal"].includes(styleOf(mark))) return [];
  const { start, suggestions } = index.complete(offset);
  // The editor's idea of a word would not take in a name's earlier words, or a directive's sign.
  const range = rangeOf(source.span(start, offset));
  const shown = (text: string): string => encoding.decode(readable(text));
  return suggestions.map(({ text, kind, detail, meaning }) =>
    client.completion({
      label: shown(text),
      kind: KINDS[kind],
      detail: detail && shown(detail),
      documentation: meaning,
      textEdit: { range, newText: shown(text) },
    }),
  );
}
