// Walks a syntax file's tree, and adds its names, types, settings and C to the index. gaps.ts does the rest.
import { isParameterName, PARAMETERS, type ParameterName } from "../../../config/parameters";
import type { Assignment } from "../../../config/settings";
import type { Code, Span } from "../../../text/source";
import type { Entity, Occurrence, Style } from "../../editor";
import type { IndexBuilder } from "../../index-builder";
import type { Name, Procedure, Production, RuleNode, SyntaxTree, Term } from "../read/tree";
import { ATTRIBUTES, SCANNER_MACROS } from "./words";

/** The values that a rule has named so far, and every name that it and its code use. */
interface Scope {
  values: Entity[];
  names: Set<string>;
}

type CodeRegion = Span & Scope;

/** A line that is surely no part of a C expression, so that the semicolon before it is missing. */
const AFTER_EXPRESSION = /\n(?:[ \t]*->\s|\n[A-Za-z_([{]|[A-Za-z_][\w ,$]*\s+->\s)/;

const newScope = (): Scope => ({ values: [], names: new Set() });

export class TreeMarker {
  readonly regions: CodeRegion[] = [];
  /** The meanings of the generated macros that this file's C can use. */
  macros: Record<string, string> = {};

  constructor(
    readonly index: IndexBuilder,
    private readonly nestsComments: boolean,
    private readonly explain: (name: ParameterName) => string[],
  ) {}

  tree(tree: SyntaxTree): void {
    if (tree.hasScanner) this.macros = SCANNER_MACROS;
    const defined = new Set(tree.definitions.map(({ name }) => name));
    for (const production of tree.productions) this.production(production, defined);
    for (const { name, term, span, isEnumerator } of tree.definitions) {
      this.index.outline.push({ name: this.name(name, "definition"), span: isEnumerator ? name.span : span });
      this.term(term, newScope());
    }
    for (const { kind, keywordSpan, terms } of tree.attributes) {
      this.attribute(kind, keywordSpan);
      for (const term of terms) this.term(term, newScope());
    }
    for (const assignment of tree.assignments) this.assignment(assignment);
    const embedded: Code[] = [tree.prologue ?? [], tree.embedded, tree.controlBlockFields].flat();
    for (const { span } of embedded) this.code(span);
  }

  attribute(word: keyof typeof ATTRIBUTES, span: Span): void {
    const entity = this.index.word("directive", word, () => [ATTRIBUTES[word]]);
    this.index.occur(entity, "use", span);
  }

  code(span: Span, { values, names }: Scope = newScope()): void {
    const { index } = this;
    if (span.source !== index.source) return;
    this.regions.push({ ...span, values: [...values], names });
    for (const found of index.c.add(span, index.code(span, this.nestsComments))) {
      const value = values.find(({ name }) => name === found.text);
      names.add(found.text);
      if (value && (found.place === "plain" || found.place === "declared")) index.occur(value, "use", found);
      else if (Object.hasOwn(this.macros, found.text))
        index.occur(
          index.word("directive", found.text, () => [this.macros[found.text]]),
          "use",
          found,
        );
    }
  }

  /** A macro's body sees the values of each rule that uses it. Call this when all code has been marked. */
  followMacros(): void {
    for (const { values, names } of this.regions) {
      for (const macro of names) {
        const uses = this.index.c.macros.get(macro)?.uses ?? [];
        for (const name of uses) names.add(name);
        for (const value of values) if (uses.includes(value.name)) value.fixed = `the macro ${macro} uses it`;
      }
    }
  }

  private production({ type, typeSpan, heads, rules, span }: Production, defined: Set<Name>): void {
    const { index } = this;
    if (typeSpan) this.words("type", typeSpan);
    for (const head of heads) {
      const entity = index.symbol(head.text);
      entity.type ??= type;
      if (rules.length > 0) {
        entity.kind = "nonterminal";
        index.outline.push({ name: this.name(head, "definition"), span });
      } else if (!defined.has(head)) this.name(head, "declaration");
    }
    for (const rule of rules) this.rule(rule);
  }

  private rule({ elements, procedure }: RuleNode): void {
    const scope = newScope();
    for (const { term, parameter } of elements) {
      this.term(term, scope);
      if (!parameter) continue;
      const entity: Entity = { kind: "value", name: parameter.text, occurrences: [], neighbours: scope.names };
      scope.values.push(entity);
      scope.names.add(entity.name);
      this.index.occur(entity, "definition", parameter.span);
    }
    if (procedure) this.procedure(procedure, scope);
  }

  private term(term: Term, scope: Scope): void {
    if (term.kind === "name") this.name(term, "use");
    else if (term.kind === "action") this.procedure(term.procedure, scope);
    else if (term.kind === "choice") for (const rule of term.rules) this.rule(rule);
    else if ("operand" in term) this.term(term.operand, scope);
    else if (term.kind === "chain")
      for (const { operand } of [{ operand: term.first }, ...term.rest]) this.term(operand, scope);
  }

  private procedure({ form, span }: Procedure, scope: Scope): void {
    const length = form === "block" ? -1 : span.source.text.slice(span.start, span.end).search(AFTER_EXPRESSION);
    this.code(length < 0 ? span : { ...span, end: span.start + length }, scope);
  }

  private assignment({ name: writtenName, span, written, valueSpan }: Assignment): void {
    const { index } = this;
    const name = writtenName.toLowerCase();
    const isKnown = isParameterName(name);
    const kind = isKnown ? PARAMETERS[name].kind : undefined;
    const entity = index.word("setting", name, () => (isKnown ? this.explain(name) : []));
    const occurrence = index.occur(entity, "definition", span);
    if (isKnown) index.outline.push({ name: occurrence, span: { ...span, end: valueSpan.end } });
    if (written.kind === "string") index.highlight("string", valueSpan);
    if (written.kind !== "words") return;
    if (kind === "token") index.occur(index.symbol(written.value), "use", withoutComment(valueSpan));
    else this.words(kind === "type" ? "type" : "number", valueSpan);
  }

  private words(style: Style, span: Span): void {
    this.index.highlight(style, withoutComment(span));
  }

  private name({ text, span }: Name, role: Occurrence["role"]): Occurrence {
    return this.index.occur(this.index.symbol(text), role, span);
  }
}

function withoutComment({ source, start, end }: Span): Span {
  return source.span(start, start + source.text.slice(start, end).split("/")[0].trimEnd().length);
}
