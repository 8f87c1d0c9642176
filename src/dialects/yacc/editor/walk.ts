// Walks a yacc file's tokens, and tells from the directive or rule around each name whether it is defined, declared or
// used. It takes tokens in any order, so unlike the reader it gets through a file with errors.
import type { Span } from "../../../text/source";
import type { Entity, Occurrence, OutlineEntry } from "../../editor";
import type { IndexBuilder } from "../../index-builder";
import { TokenKind } from "../read/lexer";
import { type Token, tokensOf } from "./tokens";
import { meaningOfDirective, meaningOfVariable } from "./words";

/** A rule's left side, one of its symbols, or an action. */
export interface Element {
  symbol?: Entity;
  /** Its name in brackets. */
  label?: Entity;
}

export interface CodePiece extends Span {
  /** The directive that it follows. */
  directive?: string;
  /** For an action: its rule's elements, with the left side first, and its own place among them. */
  rule?: { elements: Element[]; position: number };
}

/** What the symbols after a directive are there for. */
const SYMBOL_ROLES = new Map<string, Occurrence["role"]>([
  ...["%token", "%term"].map((name) => [name, "definition"] as const),
  ...["%type", "%nterm", "%left", "%right", "%nonassoc", "%binary", "%precedence"].map(
    (name) => [name, "declaration"] as const,
  ),
  ...["%start", "%destructor", "%printer"].map((name) => [name, "use"] as const),
]);
const IN_RULES = ["%prec", "%empty", "%dprec", "%merge", "%expect", "%expect-rr", "%?"];

/** A left side and its alternatives so far. */
interface Group {
  entry: OutlineEntry;
  lhs: Element;
  elements: Element[];
  /** The names that the current alternative uses, and that any does. */
  names: Set<string>;
  allNames: Set<string>;
}

export class Walker {
  readonly pieces: CodePiece[] = [];
  /** The value of each `%define` variable, and of each directive that takes a string, such as "%language". */
  readonly settings = new Map<string, string>();
  readonly starts = new Set<Entity>();
  /** Strings can be looked up only when every alias is known. */
  private readonly strings: { span: Span; role: Occurrence["role"]; element: Element }[] = [];
  private readonly aliases = new Map<string, Entity>();
  private group?: Group;
  private directive = "";
  private type?: string;
  /** The last name after the directive. */
  private entity?: Entity;

  constructor(readonly index: IndexBuilder) {}

  walk(): void {
    const { index } = this;
    const { source } = index;
    const { tokens, epilogue } = tokensOf(source);
    let end = 0;
    for (const token of tokens) {
      index.comments(source.span(end, token.start));
      this.take(token, source.text.slice(token.start, token.end));
      if (this.group) this.group.entry.span.end = token.end + Number(source.text[token.end] === "}");
      end = token.end;
    }
    const rest = source.span(end, source.text.length);
    if (epilogue !== undefined) this.pieces.push(rest);
    else index.comments(rest);

    for (const { span, role, element } of this.strings) {
      const text = source.text.slice(span.start, span.end);
      const aliased = this.aliases.get(text);
      element.symbol = aliased ?? index.symbol(text, "literal");
      index.occur(element.symbol, aliased ? "indirect" : role, span);
    }
  }

  private take(token: Token, text: string): void {
    const { index } = this;
    const { kind } = token;
    if (kind === TokenKind.Directive) this.startDirective(token, text);
    else if (kind === TokenKind.Head) this.startGroup(token, text);
    else if (kind === TokenKind.Name || kind === TokenKind.Character || kind === TokenKind.String)
      this.word(token, text);
    else if (kind === TokenKind.Translated)
      this.word({ ...token, kind: TokenKind.String, start: token.start + 2, end: token.end - 1 }, text.slice(2, -1));
    else if (kind === TokenKind.Code) this.code(token);
    else if (kind === TokenKind.Prologue) this.pieces.push(token);
    else if (kind === TokenKind.Tag) this.tag(inside(token));
    else if (kind === TokenKind.Bracketed) this.label(inside(token));
    else if (kind === TokenKind.Number) index.highlight("number", token);
    else if (kind === TokenKind.Invalid && text.startsWith("/*")) index.highlight("comment", token);
    else if (kind === TokenKind.Separator) {
      index.highlight("directive", token);
      this.group = undefined;
      this.directive = "";
    } else if (kind === TokenKind.Bar || kind === TokenKind.Colon) {
      index.highlight("operator", token);
      if (kind === TokenKind.Bar && this.group)
        Object.assign(this.group, { elements: [this.group.lhs], names: new Set() });
      this.directive = "";
    }
  }

  private startDirective(span: Span, text: string): void {
    const name = text.replaceAll("_", "-");
    const entity = this.index.word("directive", name, () => meaningOfDirective(name));
    this.index.occur(entity, "use", span);
    if (!IN_RULES.includes(name)) this.group = undefined;
    this.directive = name;
    this.type = this.entity = undefined;
  }

  private startGroup(span: Span, name: string): void {
    const { index } = this;
    const symbol = index.symbol(name);
    symbol.kind = "nonterminal";
    const entry = { name: index.occur(symbol, "definition", span), span: { ...span } };
    const lhs = { symbol };
    index.outline.push(entry);
    this.group = { entry, lhs, elements: [lhs], names: new Set(), allNames: new Set([name]) };
    this.directive = "";
  }

  /** A name, a character or a string. */
  private word(token: Token, text: string): void {
    const { index, group, directive } = this;
    const role = group || directive === "" ? "use" : SYMBOL_ROLES.get(directive);
    const isString = token.kind === TokenKind.String;
    if (directive === "%define") this.definePart(token, text);
    else if (!role) {
      index.highlight(isString ? "string" : "directive", token);
      if (isString) this.settings.set(directive, text.slice(1, -1));
    } else if (isString && role === "definition" && this.entity) {
      this.aliases.set(text, this.entity);
      index.occur(this.entity, "indirect", token);
      this.entity = undefined;
    } else {
      const element: Element = { symbol: isString ? undefined : this.symbol(token, text, role) };
      if (isString) this.strings.push({ span: token, role, element });
      if (directive === "%prec") this.directive = "";
      else group?.elements.push(element);
      this.useName(text);
    }
  }

  private symbol(token: Token, name: string, role: Occurrence["role"]): Entity {
    const { index } = this;
    const entity = index.symbol(name, token.kind === TokenKind.Name ? "token" : "literal");
    const occurrence = index.occur(entity, role, token);
    if (role === "definition") index.outline.push({ name: occurrence, span: token });
    if (role !== "use") entity.type ??= this.type;
    if (this.directive === "%start") this.starts.add(entity);
    this.entity = entity;
    return entity;
  }

  /** The variable, or its value. */
  private definePart(span: Span, text: string): void {
    const { index, entity } = this;
    if (entity) {
      this.settings.set(entity.name, text.replaceAll('"', ""));
      index.highlight("string", span);
      return;
    }
    const name = text.replaceAll('"', "");
    this.entity = index.word("setting", name, () => meaningOfVariable(name, this.settings.get(name) ?? ""));
    index.occur(this.entity, "definition", span);
  }

  private code(span: Span): void {
    const { group, directive, entity } = this;
    if (directive === "%define" && entity)
      this.settings.set(entity.name, span.source.text.slice(span.start, span.end).trim());
    const rule = group && { elements: group.elements, position: group.elements.push({}) - 1 };
    this.pieces.push({ ...span, directive, rule });
  }

  private tag(span: Span): void {
    this.type = span.source.text.slice(span.start, span.end);
    if (this.type !== "" && this.type !== "*") this.index.occur(this.index.word("type", this.type), "use", span);
  }

  private label(span: Span): void {
    const { group } = this;
    if (!group) return;
    const name = span.source.text.slice(span.start, span.end);
    const element = group.elements[group.elements.length - 1];
    const neighbours = element === group.lhs ? group.allNames : group.names;
    element.label = { kind: "value", name, occurrences: [], neighbours };
    this.index.occur(element.label, "definition", span);
    this.useName(name);
  }

  private useName(name: string): void {
    const { group } = this;
    if (!group) return;
    group.allNames.add(name);
    group.names.add(name).add((group.lhs.label ?? group.entry.name.entity).name);
  }
}

/** Without its brackets, and the blanks within them. */
function inside({ source, start, end }: Span): Span {
  const text = source.text.slice(start + 1, end - 1);
  const from = end - 1 - text.trimStart().length;
  return source.span(from, from + text.trim().length);
}
