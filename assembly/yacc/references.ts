// Works out what each reference in a rule's action stands for: its position, and its shape.
import { File } from "./file";
import {
  ElementField,
  NameField,
  NONE,
  OWN,
  Problem,
  ReferenceField,
  ReferenceKind,
  RuleField,
  ShapeField,
} from "./protocol";
import { RecordTable } from "./record-table";
import { emptySlots, mix } from "./spellings";
import { Byte } from "./text";

const SEVERAL = -2;

/** If `needsTypes`, a value without a type is an error. */
export function resolveReferences(file: File, needsTypes: bool): void {
  const resolver = new Resolver(file, needsTypes);
  for (let rule = 0; rule < file.rules.count; rule++) resolver.resolveRule(rule);
}

class Resolver {
  /** The shapes by their hashes: open addressing, never more than half full. */
  private slots: RecordTable = emptySlots(256);
  // The rule in hand, and how many of its elements are on the stack when its action runs.
  private rule: i32 = 0;
  private depth: i32 = 0;

  constructor(
    private file: File,
    private needsTypes: bool,
  ) {}

  resolveRule(rule: i32): void {
    const rules = this.file.rules;
    const references = this.file.references;
    const first = rules.get(rule, RuleField.FirstReference);
    if (first === NONE) return;
    this.rule = rule;
    this.depth = max(rules.get(rule, RuleField.Length), rules.get(rule, RuleField.MidRulePosition));
    for (let at = first; references.get(at, ReferenceField.Kind) !== ReferenceKind.Last; at++) this.resolve(at);
  }

  private resolve(reference: i32): void {
    const references = this.file.references;
    const kind = references.get(reference, ReferenceField.Kind);
    if (kind === ReferenceKind.Stray) {
      this.report(Problem.StrayReference, reference, NONE);
      return;
    }
    if (references.get(reference, ReferenceField.Word) !== NONE && !this.findName(reference)) return;
    const position = references.get(reference, ReferenceField.Position);
    if (position !== OWN && position > this.depth) {
      this.report(Problem.OutOfRange, reference, this.depth);
      return;
    }
    const type = kind === ReferenceKind.Value ? this.typeOf(reference, position) : NONE;
    references.set(
      reference,
      ReferenceField.Shape,
      this.shapeFor(kind, position === OWN ? OWN : position - this.depth, type),
    );
  }

  private typeOf(reference: i32, position: i32): i32 {
    const names = this.file.names.records;
    const name = position > 0 ? this.nameAt(position) : NONE;
    let type = this.file.references.get(reference, ReferenceField.Tag);
    if (name !== NONE) {
      const uses = names.get(name, NameField.MidRuleUses);
      if (uses !== NONE) names.set(name, NameField.MidRuleUses, uses + 1);
      if (type === NONE) type = names.get(name, NameField.Type);
    }
    if (type === NONE && this.needsTypes) this.report(Problem.UntypedReference, reference, name);
    return type;
  }

  private nameAt(position: i32): i32 {
    const file = this.file;
    return position === OWN
      ? file.rules.get(this.rule, RuleField.Lhs)
      : file.elements.get(this.elementAt(position), ElementField.Name);
  }

  @inline
  private elementAt(position: i32): i32 {
    return this.file.rules.get(this.rule, RuleField.FirstElement) + position - 1;
  }

  /** Sets a named reference's position. Returns false after an error. */
  private findName(reference: i32): bool {
    const file = this.file;
    const word = file.references.get(reference, ReferenceField.Word);
    const end = file.references.get(reference, ReferenceField.End);
    const isBracketed = file.text.at(end - 1) === Byte.CloseBracket;
    const start = end - file.words.lengthOf(word) - (isBracketed ? 1 : 0);
    const longerEnd = isBracketed ? end : file.text.nameEnd(end);
    if (longerEnd > end && this.positionOf(start, longerEnd) !== NONE)
      this.file.complain(
        Problem.MisleadingReference,
        file.references.get(reference, ReferenceField.Start),
        longerEnd,
        NONE,
      );
    const position = this.positionOf(start, start + file.words.lengthOf(word));
    file.references.set(reference, ReferenceField.Position, position);
    if (position === NONE) this.report(Problem.UnknownReference, reference, NONE);
    else if (position === SEVERAL) this.report(Problem.AmbiguousReference, reference, NONE);
    return position > 0;
  }

  /** The position that the text at these offsets names, or NONE, or SEVERAL. A label hides its symbol's name. */
  private positionOf(start: i32, end: i32): i32 {
    const file = this.file;
    const word = file.words.find(start, end);
    const name = file.names.find(start, end);
    const isMidRule = file.rules.get(this.rule, RuleField.MidRulePosition) !== NONE;
    let found = NONE;
    // A mid-rule action sees neither the left side nor what comes after it. Its own label follows it.
    for (let at = 1; at <= this.depth + 1; at++) {
      const position = at > this.depth ? OWN : at;
      const label =
        position === OWN && !isMidRule
          ? file.rules.get(this.rule, RuleField.Label)
          : file.elements.get(this.elementAt(at), ElementField.Label);
      if (label === NONE ? this.nameAt(position) === name : label === word) found = found === NONE ? position : SEVERAL;
    }
    return found;
  }

  private shapeFor(kind: ReferenceKind, offset: i32, type: i32): i32 {
    const shapes = this.file.shapes;
    const slot = this.slotFor(kind, offset, type);
    if (this.slots.get(slot, 0) !== NONE) return this.slots.get(slot, 0);
    const shape = shapes.add(kind);
    shapes.set(shape, ShapeField.Offset, offset);
    shapes.set(shape, ShapeField.Type, type);
    this.slots.set(slot, 0, shape);
    if (shape << 1 > this.slots.count) this.rehash();
    return shape;
  }

  private slotFor(kind: ReferenceKind, offset: i32, type: i32): i32 {
    const shapes = this.file.shapes;
    const mask = this.slots.count - 1;
    let slot = <i32>(mix(<u64>offset, ((<u64>type) << 33) + ((<u64>kind) << 32)) >>> 32) & mask;
    for (let shape = this.slots.get(slot, 0); shape !== NONE; shape = this.slots.get(slot, 0)) {
      const isSame =
        shapes.get(shape, ShapeField.Kind) === kind &&
        shapes.get(shape, ShapeField.Offset) === offset &&
        shapes.get(shape, ShapeField.Type) === type;
      if (isSame) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private rehash(): void {
    const shapes = this.file.shapes;
    this.slots = emptySlots(this.slots.count << 2);
    for (let shape = 0; shape < shapes.count; shape++) {
      const slot = this.slotFor(
        shapes.get(shape, ShapeField.Kind),
        shapes.get(shape, ShapeField.Offset),
        shapes.get(shape, ShapeField.Type),
      );
      this.slots.set(slot, 0, shape);
    }
  }

  private report(problem: Problem, reference: i32, detail: i32): void {
    const references = this.file.references;
    this.file.complain(
      problem,
      references.get(reference, ReferenceField.Start),
      references.get(reference, ReferenceField.End),
      detail,
    );
  }
}
