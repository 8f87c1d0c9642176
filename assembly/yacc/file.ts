// One yacc file, and all that has been read of it. protocol.ts describes each table.
import {
  ComplaintField,
  ElementField,
  MarkField,
  NameField,
  Problem,
  ReferenceField,
  RuleField,
  ShapeField,
  Table,
  TokenField,
  WordField,
} from "./protocol";
import { RecordTable } from "./record-table";
import { Spellings } from "./spellings";
import { Text } from "./text";

/** Tables start with room for a record in every so many bytes, up to a limit. */
const BYTES_PER_RECORD = 24;
const MAX_FIRST_CAPACITY = 1 << 16;

export class File {
  /** The host reads this field directly. */
  bytes: usize;
  text: Text;
  words: Spellings;
  names: Spellings;
  tokens: RecordTable;
  rules: RecordTable;
  elements: RecordTable;
  marks: RecordTable;
  references: RecordTable;
  shapes: RecordTable;
  complaints: RecordTable;
  lineStarts: RecordTable;
  items: RecordTable;
  ruleStart: RecordTable;
  ruleLhs: RecordTable;
  rulePrecedence: RecordTable;
  ruleLine: RecordTable;

  constructor(length: i32) {
    const text = new Text(length);
    const room = min(length / BYTES_PER_RECORD, MAX_FIRST_CAPACITY);
    this.bytes = text.bytes;
    this.text = text;
    this.words = new Spellings(text, new RecordTable(WordField.Width, 0));
    this.names = new Spellings(text, new RecordTable(NameField.Width, room >> 2));
    this.tokens = new RecordTable(TokenField.Width, room >> 1);
    this.rules = new RecordTable(RuleField.Width, room);
    this.elements = new RecordTable(ElementField.Width, 2 * room);
    this.marks = new RecordTable(MarkField.Width, 0);
    this.references = new RecordTable(ReferenceField.Width, room);
    this.shapes = new RecordTable(ShapeField.Width, 0);
    this.complaints = new RecordTable(ComplaintField.Width, 0);
    this.lineStarts = new RecordTable(1, room);
    this.items = new RecordTable(1, 3 * room);
    this.ruleStart = new RecordTable(1, room);
    this.ruleLhs = new RecordTable(1, room);
    this.rulePrecedence = new RecordTable(1, room);
    this.ruleLine = new RecordTable(1, room);
  }

  complain(problem: Problem, start: i32, end: i32, detail: i32): void {
    const complaint = this.complaints.add(problem);
    this.complaints.set(complaint, ComplaintField.Start, start);
    this.complaints.set(complaint, ComplaintField.End, end);
    this.complaints.set(complaint, ComplaintField.Detail, detail);
  }
}

export function tableOf(file: File, table: Table): RecordTable {
  // biome-ignore format: a table
  switch (table) {
    case Table.Tokens: return file.tokens;
    case Table.Words: return file.words.records;
    case Table.Names: return file.names.records;
    case Table.Rules: return file.rules;
    case Table.Elements: return file.elements;
    case Table.Marks: return file.marks;
    case Table.References: return file.references;
    case Table.Shapes: return file.shapes;
    case Table.Complaints: return file.complaints;
    case Table.LineStarts: return file.lineStarts;
    case Table.Items: return file.items;
    case Table.RuleStart: return file.ruleStart;
    case Table.RuleLhs: return file.ruleLhs;
    case Table.RulePrecedence: return file.rulePrecedence;
    default: return file.ruleLine;
  }
}
