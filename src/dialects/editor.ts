// What an editor and the explorer ask of a dialect. An index is made from the text alone, whatever errors it has.
// Names are byte strings; prose is Markdown.

import type { ConfigurationSource } from "../config/statements";
import type { Reporter } from "../diagnostics/reporter";
import type { Grammar, SymbolId } from "../grammar/grammar";
import type { Source, Span } from "../text/source";
import type { YaccFlags } from "./yacc/flags";

/**
 * - token: a named terminal, or in a syntax file any name that has no production or is in the `scanner` list.
 * - literal: a character or keyword in quotes.
 * - value: the name of an element's value, which only its rule sees.
 * - type: a type tag.
 * - setting, directive: words of the language itself.
 */
export type EntityKind = "nonterminal" | "token" | "literal" | "value" | "type" | "setting" | "directive";

/** What a name stands for. All the occurrences of one name, in one scope, share an entity. */
export interface Entity {
  kind: EntityKind;
  name: string;
  /** Those in the file in order, and any in its configuration files. */
  occurrences: Occurrence[];
  /** The type that the text declares for it. */
  type?: string;
  /** Paragraphs on what the language means by it. */
  meaning?: () => string[];
  /** Why it cannot be renamed, although others of its kind can. */
  fixed?: string;
  /** For a value, the other names that its rule uses. */
  neighbours?: ReadonlySet<string>;
}

export interface Occurrence extends Span {
  entity: Entity;
  /** A declaration says something of the entity, such as its type. An indirect use, like an alias, does not spell its name. */
  role: "definition" | "declaration" | "use" | "indirect";
  /** How a name is written here, if not as it is. */
  spell?: (name: string) => string;
}

export type Style = EntityKind | "comment" | "string" | "number" | "operator";

/** A stretch of the file that names nothing, but has a colour. */
interface Highlight extends Span {
  style: Style;
}

/** A statement that defines an entity. */
export interface OutlineEntry {
  name: Occurrence;
  span: Span;
}

export interface Suggestion {
  text: string;
  kind: EntityKind;
  detail?: string;
  meaning?: string;
}

/** What may replace the text from `start` up to the cursor. */
export interface Completion {
  start: number;
  suggestions: Suggestion[];
}

export interface FileIndex {
  /** Ascending, and none overlaps another. */
  marks: (Occurrence | Highlight)[];
  outline: OutlineEntry[];
  complete(offset: number): Completion;
  /** Why an entity that can be renamed cannot have this name. */
  objection(entity: Entity, name: string): string | undefined;
}

/** What a name stands for in a grammar that has been read. A set that only makes up others has no symbol. */
export interface Referent {
  symbol?: SymbolId;
  characters?: string;
}

export interface DialectEditor<Read extends Grammar = Grammar> {
  index(source: Source, configuration: ConfigurationSource[], flags?: YaccFlags): FileIndex;
  /** Whether a grammar without conflicts is worth a search too. */
  canLoseSentences?: boolean;
  referent(grammar: Read, name: string): Referent;
}

/** `weaker` are the configuration files that are read before this one. */
export interface ConfigurationEditor {
  index(file: ConfigurationSource, weaker: ConfigurationSource[]): FileIndex;
  check(file: ConfigurationSource, weaker: ConfigurationSource[], reporter: Reporter): void;
}

export function isSymbol({ kind }: Pick<Entity, "kind">): boolean {
  return kind === "nonterminal" || kind === "token" || kind === "literal";
}

export function styleOf(mark: Occurrence | Highlight): Style {
  return "entity" in mark ? mark.entity.kind : mark.style;
}

/** Where a reader would look an entity up: its definitions, or failing those, its declarations. */
export function definitionsOf({ occurrences }: Entity): Occurrence[] {
  const definitions = occurrences.filter(({ role }) => role === "definition");
  return definitions.length > 0 ? definitions : occurrences.filter(({ role }) => role === "declaration");
}
