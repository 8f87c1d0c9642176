// The rules as the user wrote them: where each part stands, and what each action refers to. They stay
// in the module's tables, and objects are made only for the rules that someone asks about.
import {
  ElementField,
  MarkField,
  type MarkKind,
  NameField,
  NONE,
  OWN,
  ReferenceField,
  ReferenceKind,
  RuleField,
  Table,
} from "../../../assembly/yacc/protocol";
import type { RuleId, SymbolId } from "../../grammar/grammar";
import type { Source, Span } from "../../text/source";
import type { OpenFile, RecordTable } from "./module";

export { MarkKind } from "../../../assembly/yacc/protocol";

/** A `$` or `@` reference, with all that a skeleton needs to spell it. */
export interface Reference {
  kind: "value" | "location";
  /** From the top of the stack, which is 0. None for `$$` and `@$`. */
  offset: number | undefined;
  /** A value's tag, or else its symbol's type. */
  type: string | undefined;
}

export interface Mark {
  rule: RuleId;
  /** The directive with its argument. */
  span: Span;
  argument: Span;
}

export class WrittenRules {
  readonly rules: RecordTable<RuleField>;
  readonly references: RecordTable<ReferenceField>;
  private readonly elements: RecordTable<ElementField>;
  private readonly names: RecordTable<NameField>;
  private readonly allMarks: RecordTable<MarkField>;

  /** `shapes` are the distinct references of all the actions. */
  constructor(
    private readonly source: Source,
    file: OpenFile,
    readonly shapes: Reference[],
  ) {
    this.rules = file.view(Table.Rules).copy();
    this.references = file.view(Table.References).copy();
    this.elements = file.view(Table.Elements).copy();
    this.names = file.view(Table.Names).copy();
    this.allMarks = file.view(Table.Marks).copy();
  }

  /** Its symbols and mid-rule actions, or else `%empty`, or else the colon or bar before it. */
  spanOf(rule: RuleId): Span {
    return this.source.span(this.rules.get(rule, RuleField.Start), this.rules.get(rule, RuleField.End));
  }

  /** With its braces. */
  actionOf(rule: RuleId): Span | undefined {
    const start = this.rules.get(rule, RuleField.ActionStart);
    return start === NONE ? undefined : this.source.span(start, this.rules.get(rule, RuleField.ActionEnd));
  }

  get hasActions(): boolean {
    return this.rules.hasAny(RuleField.ActionStart);
  }

  hasAction(rule: RuleId): boolean {
    return this.rules.get(rule, RuleField.ActionStart) !== NONE;
  }

  /** Whether its action is `%?{ }`. */
  isPredicate(rule: RuleId): boolean {
    return this.rules.get(rule, RuleField.IsPredicate) !== NONE;
  }

  /** Where a rule that the user wrote ends, with its action and its directives. */
  outerEndOf(rule: RuleId): number {
    return this.rules.get(rule, RuleField.OuterEnd);
  }

  /** For a mid-rule action's rule, how many elements come before the action in the next rule that the user wrote. */
  midRulePosition(rule: RuleId): number | undefined {
    const position = this.rules.get(rule, RuleField.MidRulePosition);
    return position === NONE ? undefined : position;
  }

  /** An element of a rule that the user wrote, counting from 1, without its tag or bracketed name. */
  elementAt(rule: RuleId, position: number): Span {
    const { elements, names } = this;
    const element = this.rules.get(rule, RuleField.FirstElement) + position - 1;
    const name = elements.get(element, ElementField.Name);
    const start = elements.get(element, ElementField.Start);
    return this.source.span(start, start + names.get(name, NameField.End) - names.get(name, NameField.Start));
  }

  /** The same element with its bracketed name, and an action's tag or `%?`. */
  outerElementAt(rule: RuleId, position: number): Span {
    const { elements, source } = this;
    const element = this.rules.get(rule, RuleField.FirstElement) + position - 1;
    return source.span(elements.get(element, ElementField.OuterStart), elements.get(element, ElementField.OuterEnd));
  }

  /** The symbol after `%prec`. */
  precedenceOf(rule: RuleId): SymbolId | undefined {
    const name = this.rules.get(rule, RuleField.Precedence);
    return name === NONE ? undefined : this.names.get(name, NameField.Symbol);
  }

  /** The references in its action. A position counts elements from 1; `$$` and `@$` have none. */
  referencesOf(rule: RuleId): (Reference & { span: Span; position: number | undefined })[] {
    const { references } = this;
    const found = [];
    const first = this.rules.get(rule, RuleField.FirstReference);
    for (let at = first; at !== NONE && references.get(at, ReferenceField.Kind) !== ReferenceKind.Last; at++) {
      const shape = this.shapes[references.get(at, ReferenceField.Shape)];
      const span = this.source.span(references.get(at, ReferenceField.Start), references.get(at, ReferenceField.End));
      const position = references.get(at, ReferenceField.Position);
      if (shape) found.push({ ...shape, span, position: position === OWN ? undefined : position });
    }
    return found;
  }

  /** The marks of one kind, in the order of the file. */
  marks(kind: MarkKind): Mark[] {
    const { allMarks, source } = this;
    const found: Mark[] = [];
    for (let mark = 0; mark < allMarks.count; mark++) {
      if (allMarks.get(mark, MarkField.Kind) !== kind) continue;
      const end = allMarks.get(mark, MarkField.End);
      found.push({
        rule: allMarks.get(mark, MarkField.Rule),
        span: source.span(allMarks.get(mark, MarkField.Start), end),
        argument: source.span(allMarks.get(mark, MarkField.ArgumentStart), end),
      });
    }
    return found;
  }
}
