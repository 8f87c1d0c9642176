import { Ints } from "./ints";

/** A binary heap of values, least key first. Ties go to the lesser value, so results are repeatable. */
export class Heap {
  /** Value and key by turns, so that a pair read as one little-endian 64-bit number orders itself. */
  private pairs: Ints = new Ints();

  get isEmpty(): bool {
    return this.pairs.length === 0;
  }

  push(key: i32, value: i32): void {
    const pair = ((<i64>key) << 32) | <i64>(<u32>value);
    let hole = this.pairs.length >> 1;
    this.pairs.resize(this.pairs.length + 2);
    while (hole > 0 && pair < this.at((hole - 1) >> 1)) {
      this.put(hole, this.at((hole - 1) >> 1));
      hole = (hole - 1) >> 1;
    }
    this.put(hole, pair);
  }

  pop(): i32 {
    const least = this.pairs[0];
    const count = (this.pairs.length >> 1) - 1;
    const last = this.at(count);
    let hole = 0;
    for (let child = 1; child < count; child = (hole << 1) + 1) {
      if (child + 1 < count && this.at(child + 1) < this.at(child)) child++;
      if (last <= this.at(child)) break;
      this.put(hole, this.at(child));
      hole = child;
    }
    this.put(hole, last);
    this.pairs.length = count << 1;
    return least;
  }

  @inline
  private at(index: i32): i64 {
    return load<i64>(this.pairs.address(index << 1));
  }

  @inline
  private put(index: i32, pair: i64): void {
    store<i64>(this.pairs.address(index << 1), pair);
  }
}
