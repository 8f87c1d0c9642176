// Runs the WASM module that reads yacc's rules and prints their actions. assembly/yacc/protocol.ts has its tables.
import yaccBytes from "#embedded/yacc";
import { NONE, type Table } from "../../../assembly/yacc/protocol";
import { instantiate, wasmModule } from "../../core/modules";

type Address = number;

/** Mirrors assembly/yacc/index.ts. */
interface Exports {
  memory: WebAssembly.Memory;
  openFile(length: number): Address;
  newText(length: number): Address;
  tableOf(file: Address, table: Table): Address;
  resize(records: Address, count: number): void;
  listLineStarts(file: Address): void;
  listTokens(file: Address, from: number, stopsAtRule: boolean): void;
  readRules(file: Address, from: number): number;
  addName(file: Address): number;
  writeRule(file: Address, rule: number, lhs: number, start: number, end: number): void;
  appendName(file: Address, rule: number, name: number): void;
  lowerRules(file: Address, terminalCount: number, inheritsPrecedence: boolean): void;
  resolveReferences(file: Address, needsTypes: boolean): void;
  newPrinter(file: Address, strings: Address, symbolCount: number, line: number): Address;
  printPiece(printer: Address): number;
}

/** A table of records, with a field for each member of `Field`. */
export class RecordTable<Field extends number = number> {
  readonly count: number;

  constructor(
    readonly values: Int32Array,
    private readonly width: number,
  ) {
    this.count = values.length / width;
  }

  get(record: number, field: Field): number {
    return this.values[record * this.width + field];
  }

  set(record: number, field: Field, value: number): void {
    this.values[record * this.width + field] = value;
  }

  /** Whether some record has this field. */
  hasAny(field: Field): boolean {
    const { values, width } = this;
    for (let at: number = field; at < values.length; at += width) if (values[at] !== NONE) return true;
    return false;
  }

  copy(): RecordTable<Field> {
    return new RecordTable(this.values.slice(), this.width);
  }
}

/** WASM memory never shrinks, so an instance that grew past this is not reused. */
const MAX_RETAINED_BYTES = 256 * 1024 * 1024;

const yaccModule = wasmModule("yacc", yaccBytes);
let instance: Exports | undefined;

/** A file in the module's memory. Touching fresh memory is slow, so opening the next file overwrites this one. */
export class OpenFile {
  readonly call: Exports;
  readonly address: Address;

  /** `text` is a byte string. */
  constructor(text: string) {
    if (!instance || instance.memory.buffer.byteLength > MAX_RETAINED_BYTES)
      instance = instantiate<Exports>(yaccModule());
    this.call = instance;
    this.address = this.fill(instance.openFile(text.length), text);
  }

  /** A table as it is now. It is good only until the next call into the module. */
  view<Field extends number>(table: Table): RecordTable<Field> {
    const { buffer } = this.call.memory;
    const [data, count, width] = new Uint32Array(buffer, this.call.tableOf(this.address, table) >>> 0, 3);
    return new RecordTable(new Int32Array(buffer, data, count * width), width);
  }

  /** Puts a copied table back. */
  restore(table: Table, values: Int32Array, count = values.length): void {
    this.call.resize(this.call.tableOf(this.address, table), count);
    this.view(table).values.set(values);
  }

  addText(text: string): Address {
    return this.fill(this.call.newText(text.length), text);
  }

  /** The first field of a File, a Text or a Printer is the address of its bytes. They last until the next call. */
  bytesOf(owner: Address, length: number): Buffer {
    const { buffer } = this.call.memory;
    return Buffer.from(buffer, new Uint32Array(buffer, owner >>> 0, 1)[0], length);
  }

  private fill(owner: Address, text: string): Address {
    this.bytesOf(owner, text.length).write(text, "latin1");
    return owner;
  }
}
