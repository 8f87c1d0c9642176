import { NONE, WordField } from "./protocol";
import { RecordTable } from "./record-table";
import { Text } from "./text";

const MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

/** Gives equal runs of the file the same record. A record starts as WordField says. */
export class Spellings {
  /** Open addressing, never more than half full. */
  private slots: RecordTable = emptySlots(1024);

  constructor(
    private text: Text,
    public records: RecordTable,
  ) {}

  intern(start: i32, end: i32): i32 {
    const slot = this.slotFor(start, end);
    const known = this.slots.get(slot, 0);
    if (known !== NONE) return known;
    const record = this.addUnlisted(start, end);
    this.slots.set(slot, 0, record);
    if (record << 1 > this.slots.count) this.rehash();
    return record;
  }

  /** The record with this text, or NONE. */
  find(start: i32, end: i32): i32 {
    return this.slots.get(this.slotFor(start, end), 0);
  }

  /** A record that no text leads to. */
  addUnlisted(start: i32, end: i32): i32 {
    const record = this.records.add(start);
    this.records.set(record, WordField.End, end);
    return record;
  }

  @inline
  lengthOf(record: i32): i32 {
    return this.records.get(record, WordField.End) - this.records.get(record, WordField.Start);
  }

  private slotFor(start: i32, end: i32): i32 {
    const mask = this.slots.count - 1;
    let slot = hashOf(this.text.bytes + start, end - start) & mask;
    while (this.slots.get(slot, 0) !== NONE && !this.matches(this.slots.get(slot, 0), start, end))
      slot = (slot + 1) & mask;
    return slot;
  }

  private matches(record: i32, start: i32, end: i32): bool {
    if (this.lengthOf(record) !== end - start) return false;
    const known = this.text.bytes + this.records.get(record, WordField.Start);
    for (let i = 0; i < end - start; i += 8)
      if (chunk(known + i, end - start - i) !== chunk(this.text.bytes + start + i, end - start - i)) return false;
    return true;
  }

  private rehash(): void {
    const old = this.slots;
    this.slots = emptySlots(old.count << 2);
    for (let slot = 0; slot < old.count; slot++) {
      const record = old.get(slot, 0);
      if (record === NONE) continue;
      const start = this.records.get(record, WordField.Start);
      this.slots.set(this.slotFor(start, start + this.lengthOf(record)), 0, record);
    }
  }
}

export function emptySlots(count: i32): RecordTable {
  const slots = new RecordTable(1, count);
  slots.resize(count);
  memory.fill(slots.data, 0xff, (<usize>count) << 2);
  return slots;
}

/** The next eight bytes, without those past `length`. */
function chunk(address: usize, length: i32): u64 {
  const bytes = load<u64>(address);
  return length >= 8 ? bytes : bytes << (64 - 8 * <u64>length);
}

function hashOf(address: usize, length: i32): i32 {
  let hash: u64 = 0;
  for (let i = 0; i < length; i += 8) hash = mix(hash, chunk(address + i, length - i));
  return <i32>(hash >>> 32);
}

export function mix(hash: u64, bits: u64): u64 {
  const product = (hash ^ bits) * MULTIPLIER;
  return (product ^ (product >>> 32)) * MULTIPLIER;
}
