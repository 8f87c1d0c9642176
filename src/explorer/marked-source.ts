// The grammar's text as the page shows it, with a colour and a destination for each name.
import { remembered } from "../collections/maps";
import { definitionsOf, type Entity, type FileIndex, isSymbol, type Occurrence, styleOf } from "../dialects/editor";
import { readable } from "../text/bytes";
import type { Source } from "../text/source";
import { MARK_FIELDS, type MarkedSource, MarkTarget } from "./data";

export function markedSource(source: Source, index: FileIndex): MarkedSource {
  const styles = [...new Set(index.marks.map(styleOf))];
  const definitions = new Map<Entity, Occurrence[]>();
  const targetOf = (occurrence: Occurrence): number => {
    const { entity } = occurrence;
    if (!isSymbol(entity)) return MarkTarget.Nowhere;
    const own = remembered(definitions, entity, () => definitionsOf(entity).filter((found) => found.source === source));
    if (own.length === 0 && occurrence.role === "indirect") return MarkTarget.Nowhere;
    return own.length === 0 || own.includes(occurrence) ? MarkTarget.Token : source.lineAt(own[0].start);
  };

  const marks = new Int32Array(MARK_FIELDS * index.marks.length);
  let text = "";
  let copied = 0;
  const copyTo = (offset: number): number => {
    text += readable(source.text.slice(copied, offset));
    copied = offset;
    return text.length;
  };
  index.marks.forEach((mark, number) => {
    const target = "entity" in mark ? targetOf(mark) : MarkTarget.Nowhere;
    marks.set([copyTo(mark.start), copyTo(mark.end), styles.indexOf(styleOf(mark)), target], MARK_FIELDS * number);
  });
  copyTo(source.text.length);
  return { text, styles, marks };
}
