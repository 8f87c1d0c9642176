// Prints the rules' actions as the cases of a switch:
//
//     case 7: /* sum: sum '+' term */
//       RULE_MACRO(3, 1);
//   #line 31 "calc.y"
//                  { the action at its own column, with its references spelled as the host says }
//   #line 412 "calc.c"
//       break;
//
// The host gives its strings as one text, each ended by a zero byte, in this order: the two paths for
// `#line` (empty for no directives), the macros for a rule and for an empty rule (empty for no
// call), each symbol's label, and each shape's spelling.
import { File } from "./file";
import { MAX_COLUMN, NONE, ReferenceField, ReferenceKind, RuleField } from "./protocol";
import { RecordTable } from "./record-table";
import { Byte, lineAt, Text } from "./text";

/** A piece ends with the first case that takes it past this size. */
const PIECE_BYTES = 1 << 15;
const MAX_PIECE_BYTES = 1 << 29;
/** A short run is copied in whole blocks, so there is this much room past the end. */
const BLOCK_BYTES = 16;
/** memory.copy calls out of WASM, which costs more than a loop this short. */
const SHORT_RUN = 256;
const MAX_COMMENT_BYTES = 100;

const GRAMMAR_PATH = 0;
const OUTPUT_PATH = 1;
const RULE_MACRO = 2;
const EMPTY_RULE_MACRO = 3;
const FIRST_LABEL = 4;

/** `line` is the output's next line. */
export function newPrinter(file: File, strings: Text, symbolCount: i32, line: i32): Printer {
  return new Printer(file, strings, symbolCount, line);
}

/** Returns the length of the next piece, which is 0 after the last. */
export function printPiece(printer: Printer): i32 {
  return printer.printPiece();
}

class Printer {
  /** The host reads this field directly. */
  private buffer: usize = heap.alloc(2 * PIECE_BYTES + BLOCK_BYTES);
  private capacity: i32 = 2 * PIECE_BYTES;
  private length: i32 = 0;
  private nextRule: i32 = 0;
  private stringStarts: RecordTable = new RecordTable(1, 0);

  constructor(
    private file: File,
    private strings: Text,
    private symbolCount: i32,
    private line: i32,
  ) {
    for (let at = 0; at <= strings.length; at = strings.find(0, at) + 1) this.stringStarts.add(at);
  }

  printPiece(): i32 {
    const rules = this.file.rules;
    for (this.length = 0; this.length < PIECE_BYTES && this.nextRule < rules.count; this.nextRule++)
      if (rules.get(this.nextRule, RuleField.ActionStart) !== NONE) this.printCase(this.nextRule);
    return this.length;
  }

  private printCase(rule: i32): void {
    const lineStarts = this.file.lineStarts;
    const start = this.file.rules.get(rule, RuleField.ActionStart);
    const end = this.file.rules.get(rule, RuleField.ActionEnd);
    const line = lineAt(lineStarts, start);
    const hasDirectives = this.sizeOf(GRAMMAR_PATH) > 0;
    this.literal("  case ");
    this.number(rule);
    this.literal(": /* ");
    this.describe(rule);
    this.literal(" */\n");
    this.line++;
    if (this.sizeOf(RULE_MACRO) > 0) this.callRuleMacro(rule);
    if (hasDirectives) this.directive(line, GRAMMAR_PATH);
    this.indent(min(start - lineStarts.get(line - 1, 0), MAX_COLUMN));
    // A predicate is an expression, and loses its braces.
    const braces = this.file.rules.get(rule, RuleField.IsPredicate) === NONE ? 0 : 1;
    if (braces) this.literal("if (!(");
    this.code(start + braces, end - braces, this.file.rules.get(rule, RuleField.FirstReference));
    this.literal(braces ? ")) YYERROR;\n" : "\n");
    this.line += lineAt(lineStarts, end) - line + 1;
    if (hasDirectives) this.directive(this.line + 1, OUTPUT_PATH);
    this.literal("    break;\n");
    this.line++;
  }

  private callRuleMacro(rule: i32): void {
    const ruleStart = this.file.ruleStart;
    const ruleLhs = this.file.ruleLhs;
    const length = ruleStart.get(rule + 1, 0) - ruleStart.get(rule, 0) - 1;
    this.literal("    ");
    this.string(length > 0 ? RULE_MACRO : EMPTY_RULE_MACRO);
    this.literal("(");
    if (length > 0) {
      this.number(length);
      this.literal(", ");
    }
    // Rule 0 is that of the first nonterminal.
    this.number(ruleLhs.get(rule, 0) - ruleLhs.get(0, 0));
    this.literal(");\n");
    this.line++;
  }

  private describe(rule: i32): void {
    const items = this.file.items;
    const first = this.file.ruleStart.get(rule, 0);
    let room = MAX_COMMENT_BYTES - this.string(FIRST_LABEL + this.file.ruleLhs.get(rule, 0));
    this.literal(items.get(first, 0) < 0 ? ": %empty" : ":");
    for (let item = first; items.get(item, 0) >= 0 && room >= 0; item++) {
      const label = FIRST_LABEL + items.get(item, 0);
      room -= 1 + this.sizeOf(label);
      this.literal(room < 0 ? " ..." : " ");
      if (room >= 0) this.string(label);
    }
  }

  private code(start: i32, end: i32, firstReference: i32): void {
    const references = this.file.references;
    const bytes = this.file.bytes;
    let copied = start;
    for (let at = firstReference; at !== NONE && references.get(at, ReferenceField.Kind) !== ReferenceKind.Last; at++) {
      const shape = references.get(at, ReferenceField.Shape);
      if (shape === NONE) continue;
      this.run(bytes + copied, references.get(at, ReferenceField.Start) - copied);
      this.string(FIRST_LABEL + this.symbolCount + shape);
      copied = references.get(at, ReferenceField.End);
    }
    this.run(bytes + copied, end - copied);
  }

  private directive(line: i32, path: i32): void {
    this.literal("#line ");
    this.number(line);
    this.literal(" ");
    this.string(path);
    this.literal("\n");
    this.line++;
  }

  @inline
  private sizeOf(index: i32): i32 {
    return this.stringStarts.get(index + 1, 0) - this.stringStarts.get(index, 0) - 1;
  }

  /** Returns its length. */
  private string(index: i32): i32 {
    const size = this.sizeOf(index);
    this.run(this.strings.bytes + this.stringStarts.get(index, 0), size);
    return size;
  }

  private run(from: usize, count: i32): void {
    const to = this.take(count);
    if (count > SHORT_RUN) memory.copy(to, from, count);
    else for (let i = 0; i < count; i += BLOCK_BYTES) v128.store(to + i, v128.load(from + i));
  }

  private indent(count: i32): void {
    const to = this.take(count);
    for (let i = 0; i < count; i += BLOCK_BYTES) v128.store(to + i, i8x16.splat(<i8>Byte.Space));
  }

  private literal(text: string): void {
    const to = this.take(text.length);
    for (let i = 0; i < text.length; i++) store<u8>(to + i, load<u16>(changetype<usize>(text) + 2 * i));
  }

  private number(value: i32): void {
    let count = 1;
    for (let rest = value; rest >= 10; rest /= 10) count++;
    const to = this.take(count);
    for (let rest = value; count > 0; rest /= 10) store<u8>(to + --count, Byte.Zero + (rest % 10));
  }

  /** Room for the next bytes. */
  @inline
  private take(count: i32): usize {
    if (count > this.capacity - this.length) this.grow(count);
    const address = this.buffer + this.length;
    this.length += count;
    return address;
  }

  private grow(count: i32): void {
    const capacity = 2 * (<i64>this.length + count);
    // The host reports this trap as exhausted memory, like the allocator's own.
    if (capacity > MAX_PIECE_BYTES) unreachable();
    this.capacity = <i32>capacity;
    this.buffer = heap.realloc(this.buffer, this.capacity + BLOCK_BYTES);
  }
}
