import { allocate, exhausted, MAX_LENGTH, release } from "./storage";

const MINIMUM_CAPACITY = 8;
/** memory.copy and memory.fill call out of WASM, which costs more than a loop this short. */
const SHORT_RUN = 32;

/**
 * A growable array of 32-bit integers in the arena. The host reads and writes these directly, so
 * `data` and `length` must stay the first two fields.
 */
export class Ints {
  data: usize = 0;
  length: i32 = 0;
  private capacity: i32 = 0;

  static filled(length: i32, value: i32): Ints {
    const ints = new Ints();
    ints.extend(length, value);
    return ints;
  }

  static unwritten(length: i32): Ints {
    const ints = new Ints();
    ints.resize(length);
    return ints;
  }

  @inline
  @operator("[]")
  get(index: i32): i32 {
    assert(<u32>index < <u32>this.length, "read out of bounds");
    return load<i32>(this.address(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: i32): void {
    assert(<u32>index < <u32>this.length, "write out of bounds");
    store<i32>(this.address(index), value);
  }

  @inline
  address(index: i32): usize {
    return this.data + ((<usize>index) << 2);
  }

  @inline
  push(value: i32): void {
    const length = this.length;
    if (length === this.capacity) this.grow(length + 1);
    store<i32>(this.address(length), value);
    this.length = length + 1;
  }

  @inline
  pop(): i32 {
    const value = this[this.length - 1];
    this.length--;
    return value;
  }

  @inline
  clear(): void {
    this.length = 0;
  }

  /** Sets the length, leaving any new elements unwritten. */
  resize(length: i32): void {
    if (<u32>length > <u32>this.capacity) this.grow(length);
    this.length = length;
  }

  /** Replaces the contents. */
  fill(length: i32, value: i32): void {
    this.clear();
    this.extend(length, value);
  }

  extend(count: i32, value: i32): void {
    const start = this.length;
    this.resize(start + count);
    if (count > SHORT_RUN && (value === 0 || value === -1))
      memory.fill(this.address(start), <u8>value, (<usize>count) << 2);
    else for (let i = start; i < start + count; i++) this[i] = value;
  }

  @inline
  append(other: Ints): void {
    this.appendRun(other, 0, other.length);
  }

  /** Appends the run [start, end) of `other`. */
  appendRun(other: Ints, start: i32, end: i32): void {
    assert(start >= 0 && start <= end && end <= other.length, "run out of bounds");
    const at = this.length;
    this.resize(at + end - start);
    if (end - start > SHORT_RUN) memory.copy(this.address(at), other.address(start), (<usize>(end - start)) << 2);
    else copyShortRun(this.address(at), other.address(start), end - start);
  }

  /** How many elements from `a` on equal those from `b` on, up to `limit`. */
  @inline
  equalRun(a: i32, b: i32, limit: i32): i32 {
    let count = 0;
    while (count < limit && this[a + count] === this[b + count]) count++;
    return count;
  }

  /** The index in [start, end) of the element whose key is `key`, or -1. The keys must ascend. */
  findKey(start: i32, end: i32, keyOf: Ints, key: i32): i32 {
    const at = this.firstKeyFrom(start, end, keyOf, key);
    return at < end && keyOf[this[at]] === key ? at : -1;
  }

  /** The first index in [start, end) whose element's key is `key` or more, or else `end`. The keys must ascend. */
  firstKeyFrom(start: i32, end: i32, keyOf: Ints, key: i32): i32 {
    while (start < end) {
      const middle = (start + end) >>> 1;
      if (keyOf[this[middle]] < key) start = middle + 1;
      else end = middle;
    }
    return start;
  }

  /** The index of `value` in the ascending run [start, end), which must hold it. */
  search(start: i32, end: i32, value: i32): i32 {
    while (end - start > 1) {
      const middle = (start + end) >>> 1;
      if (this[middle] <= value) start = middle;
      else end = middle;
    }
    assert(this[start] === value, "value is absent");
    return start;
  }

  /** Empties the array, and gives its room to others. */
  free(): void {
    if (this.capacity > 0) release(this.data, this.capacity);
    this.length = this.capacity = 0;
  }

  /** Makes room for `length` elements in all. Room costs nothing until it is touched, so a guess may be generous. */
  reserve(length: i32): void {
    if (<u32>length > <u32>this.capacity) this.grow(length);
  }

  private grow(length: i32): void {
    if (<u32>length > <u32>MAX_LENGTH) exhausted();
    const doubled = min(max(length, this.capacity << 1), MAX_LENGTH);
    const capacity = this.capacity === 0 ? max(length, MINIMUM_CAPACITY) : 1 << (32 - clz(doubled - 1));
    const data = allocate(capacity);
    memory.copy(data, this.data, (<usize>this.length) << 2);
    if (this.capacity > 0) release(this.data, this.capacity);
    this.data = data;
    this.capacity = capacity;
  }
}

function copyShortRun(into: usize, from: usize, count: i32): void {
  const bytes = (<usize>count) << 2;
  for (let at: usize = 0; at < bytes; at += 4) store<i32>(into + at, load<i32>(from + at));
}
