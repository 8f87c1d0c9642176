// Builds a FileIndex: a dialect walks over the file, and tells this of each name and each stretch that has a colour.
import { remembered } from "../collections/maps";
import { blockCommentEnd, isIdentifier } from "../text/c-text";
import { type CToken, cTokens } from "../text/c-tokens";
import type { Source, Span } from "../text/source";
import { CNames } from "./c-names";
import type { Entity, EntityKind, FileIndex, Occurrence, OutlineEntry, Style, Suggestion } from "./editor";

export class IndexBuilder {
  readonly outline: OutlineEntry[] = [];
  /** Symbols, by name. */
  readonly symbols = new Map<string, Entity>();
  private readonly others = new Map<string, Entity>();
  readonly marks: FileIndex["marks"] = [];
  readonly c = new CNames();

  /** What is found in other files than `source` is among its entity's occurrences, but is no mark. */
  constructor(readonly source: Source) {}

  /** A name is a token until it is found to have a production. */
  symbol(name: string, kind: EntityKind = "token"): Entity {
    return remembered(this.symbols, name, () => ({ kind, name, occurrences: [] }));
  }

  word(kind: "type" | "setting" | "directive", name: string, meaning?: Entity["meaning"]): Entity {
    return remembered(this.others, `${kind} ${name}`, () => ({ kind, name, occurrences: [], meaning }));
  }

  wordsOf(kind: EntityKind): Entity[] {
    return [...this.others.values()].filter((entity) => entity.kind === kind);
  }

  occur(entity: Entity, role: Occurrence["role"], { source, start, end }: Span): Occurrence {
    const occurrence: Occurrence = { source, start, end, entity, role };
    entity.occurrences.push(occurrence);
    if (source === this.source) this.marks.push(occurrence);
    return occurrence;
  }

  /** For a reference like `$2`: it leads to its entity, but is not listed among that entity's uses. */
  point(entity: Entity, { source, start, end }: Span): void {
    this.marks.push({ source, start, end, entity, role: "indirect" });
  }

  highlight(style: Style, { source, start, end }: Span): void {
    if (source === this.source && end > start) this.marks.push({ source, start, end, style });
  }

  /** Marks the comments in a gap between tokens. */
  comments({ source, start, end }: Span, nested = false): void {
    const { text } = source;
    for (let at = start; at < end; at++) {
      if (text[at] !== "/") continue;
      const close = text[at + 1] === "*" ? blockCommentEnd(text, at, nested) : source.lineEnd(at);
      const stop = close < 0 ? end : Math.min(close, end);
      this.highlight("comment", source.span(at, stop));
      at = stop - 1;
    }
  }

  /** Marks C's comments and literals, and returns its tokens. Their offsets count from the code's start. */
  code({ source, start, end }: Span, nestedComments = false): CToken[] {
    const tokens = cTokens(source.text.slice(start, end), nestedComments);
    for (const { kind, start: from, end: to } of tokens) {
      if (kind === "comment" || kind === "literal")
        this.highlight(kind === "comment" ? kind : "string", source.span(start + from, start + to));
    }
    return tokens;
  }

  /** The symbols that the file knows of, but for a name that is only what is being typed at `offset`. */
  symbolSuggestions(offset: number): Suggestion[] {
    const isTyped = ({ source, start, end }: Span): boolean =>
      source === this.source && start <= offset && offset <= end;
    return [...this.symbols.values()]
      .filter(({ kind, occurrences }) => kind !== "literal" && !occurrences.every(isTyped))
      .map(suggestionOf);
  }

  finish(parts: Pick<FileIndex, "complete" | "objection">): FileIndex {
    const byStart = (a: Span, b: Span): number => a.start - b.start;
    for (const { occurrences } of this.symbols.values()) occurrences.sort(byStart);
    const outline = this.outline
      .filter(({ name }) => name.source === this.source)
      .sort((a, b) => byStart(a.name, b.name));
    return { marks: this.marks.sort(byStart), outline, ...parts };
  }
}

export function suggestionOf({ name, kind, type }: Entity): Suggestion {
  return { text: name, kind, detail: type };
}

export function objectionForValue({ neighbours }: Entity, name: string): string | undefined {
  if (!isIdentifier(name)) return "a value's name is a C identifier";
  return neighbours?.has(name) ? "its rule already uses that name" : undefined;
}
