import { NONE } from "./protocol";

/** A growable table of integers, `width` to a record. The host reads the first three fields directly. */
export class RecordTable {
  data: usize = 0;
  count: i32 = 0;
  width: i32;
  private capacity: i32 = 0;

  /** Room that is never touched costs nothing, so a generous `capacity` is cheaper than growing. */
  constructor(width: i32, capacity: i32) {
    this.width = width;
    this.reserve(capacity);
  }

  @inline
  get(record: i32, field: i32): i32 {
    return load<i32>(this.address(record, field));
  }

  @inline
  set(record: i32, field: i32, value: i32): void {
    store<i32>(this.address(record, field), value);
  }

  /** Sets a field only if it says nothing yet. */
  @inline
  setOnce(record: i32, field: i32, value: i32): void {
    if (this.get(record, field) === NONE) this.set(record, field, value);
  }

  /** Adds a record with this first field, and returns its number. */
  add(first: i32): i32 {
    if (this.count === this.capacity) this.reserve(2 * this.capacity + 16);
    const record = this.count++;
    this.set(record, 0, first);
    for (let field = 1; field < this.width; field++) this.set(record, field, NONE);
    return record;
  }

  /** Sets the count, for the host to write the records. */
  resize(count: i32): void {
    if (count > this.capacity) this.reserve(count);
    this.count = count;
  }

  @inline
  private address(record: i32, field: i32): usize {
    assert(<u32>record < <u32>this.count && <u32>field < <u32>this.width, "record out of bounds");
    return this.data + ((<usize>(record * this.width + field)) << 2);
  }

  private reserve(capacity: i32): void {
    // The host reports this trap as exhausted memory, like the allocator's own.
    if (<i64>capacity * this.width > 1 << 27) unreachable();
    const data = heap.alloc((<usize>(capacity * this.width)) << 2);
    memory.copy(data, this.data, (<usize>(this.count * this.width)) << 2);
    this.data = data;
    this.capacity = capacity;
  }
}
