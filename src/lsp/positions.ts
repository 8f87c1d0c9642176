// Between the protocol's positions, which count UTF-16 units from 0, and offsets in a Source's bytes.
import type { Position, Range } from "vscode-languageserver";
import type { Location } from "../diagnostics/diagnostic";
import { characterAt, readable } from "../text/bytes";
import type { Source, Span } from "../text/source";

/** A diagnostic's columns are UTF-16 units too. */
export function fromOne({ start, end }: Location["range"]): Range {
  return {
    start: { line: start.line - 1, character: start.column - 1 },
    end: { line: end.line - 1, character: end.column - 1 },
  };
}

export function rangeOf({ source, start, end }: Span): Range {
  return fromOne({ start: source.position(start), end: source.position(end) });
}

/** A position past the end of its line is at that end. */
export function offsetAt(source: Source, { line, character }: Position): number {
  const { text } = source;
  let at = 0;
  for (let left = line; left > 0 && at < text.length; left--) at = source.lineEnd(at) + 1;
  const end = source.lineEnd(at);
  for (let units = 0; units < character && at < end; ) {
    const bytes = characterAt(text, at);
    units += readable(bytes).length;
    at += bytes.length;
  }
  return Math.min(at, text.length);
}

export function overlap(a: Range, b: Range): boolean {
  const isBefore = (x: Position, y: Position): boolean => (x.line - y.line || x.character - y.character) < 0;
  return !isBefore(a.end, b.start) && !isBefore(b.end, a.start);
}
