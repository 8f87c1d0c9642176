// The names in a grammar that are no symbol's label, so that the page can find those too.
import { type DialectEditor, definitionsOf, type FileIndex, isSymbol } from "../dialects/editor";
import type { Grammar } from "../grammar/grammar";
import type { OtherName } from "./data";

export function otherNames(grammar: Grammar, editor: DialectEditor, { outline }: FileIndex): OtherName[] {
  const labels = new Set(grammar.symbols.map(({ label }) => label));
  return [...new Set(outline.map(({ name }) => name.entity))].flatMap((entity) => {
    const { name, kind, occurrences } = entity;
    if (!isSymbol(entity) || kind === "literal" || labels.has(name)) return [];
    const definitions = definitionsOf(entity);
    const lines = (some: typeof occurrences): number[] => [
      ...new Set(some.flatMap(({ source, start }) => (source === grammar.source ? source.lineAt(start) : []))),
    ];
    const usedAt = lines(occurrences.filter((occurrence) => !definitions.includes(occurrence)));
    const referent = editor.referent(grammar, name);
    const isKnown = referent.symbol !== undefined || referent.characters !== undefined;
    return isKnown ? { name, line: lines(definitions)[0], usedAt, ...referent } : [];
  });
}
