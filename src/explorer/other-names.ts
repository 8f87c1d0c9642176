// The names in a grammar's text that are not the label of one of its symbols, or whose rules the tables lack.
import { appendTo } from "../collections/maps";
import { type DialectEditor, definitionsOf, type Entity, type FileIndex, isSymbol } from "../dialects/editor";
import type { Grammar } from "../grammar/grammar";
import type { Scanner } from "../grammar/scanner";
import { isScanned } from "../stepper/readers";
import type { Span } from "../text/source";
import type { OtherName } from "./data";

export function otherNames(grammar: Grammar, editor: DialectEditor, index: FileIndex, scanner?: Scanner): OtherName[] {
  const { source, symbols } = grammar;
  const labels = new Set(symbols.flatMap(({ label }, symbol) => (isScanned(scanner, symbol) ? [] : label)));
  const statements = new Map<Entity, Span[]>();
  for (const { name, span } of index.outline) appendTo(statements, name.entity, span);
  return [...statements].flatMap(([entity, spans]) => {
    const { name, kind, occurrences } = entity;
    if (!isSymbol(entity) || kind === "literal" || labels.has(name)) return [];
    const referent = editor.referent(grammar, name);
    if (referent.symbol === undefined && referent.characters === undefined && !scanner) return [];
    const definitions = definitionsOf(entity);
    const uses = occurrences.filter((found) => found.source === source && !definitions.includes(found));
    return {
      name,
      definedAt: spans.map(({ start, end }) => ({ first: source.lineAt(start), last: source.lineAt(end - 1) })),
      usedAt: [...new Set(uses.map(({ start }) => source.lineAt(start)))],
      ...referent,
    };
  });
}
