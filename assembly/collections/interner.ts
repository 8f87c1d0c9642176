import { Block } from "./block";
import { Ints } from "./ints";
import { Lists } from "./lists";

const MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

/**
 * Lists without duplicates: equal sequences get the same number, counted from zero. A list that is
 * added in another way than by `intern` has a number too, but is never found.
 */
export class Interner extends Lists {
  /** Each list's hash, up to the last that was interned. */
  private hashes: Ints = new Ints();
  /** Open addressing, never more than half full; -1 is a free slot. */
  private slots: Ints = Ints.filled(64, -1);
  private slotsUsed: i32 = 0;

  intern(sequence: Ints): i32 {
    const hash = hashOf(sequence);
    const slots = this.slots;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let id = slots[slot]; id >= 0; id = slots[slot]) {
      if (this.hashes[id] === hash && this.matches(id, sequence)) return id;
      slot = (slot + 1) & mask;
    }
    const id = this.count;
    this.values.append(sequence);
    this.close();
    this.hashes.resize(id + 1);
    this.hashes[id] = hash;
    slots[slot] = id;
    if (++this.slotsUsed << 1 > mask) this.rehash();
    return id;
  }

  private matches(id: i32, sequence: Ints): bool {
    if (this.size(id) !== sequence.length) return false;
    const start = this.start(id);
    let i = 0;
    for (; i + 4 <= sequence.length; i += 4)
      if (!Block.equal(this.values.address(start + i), sequence.address(i))) return false;
    for (; i < sequence.length; i++) if (this.values[start + i] !== sequence[i]) return false;
    return true;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = Ints.filled(old.length << 2, -1);
    const mask = slots.length - 1;
    for (let i = 0; i < old.length; i++) {
      if (old[i] < 0) continue;
      let slot = this.hashes[old[i]] & mask;
      while (slots[slot] >= 0) slot = (slot + 1) & mask;
      slots[slot] = old[i];
    }
    this.slots = slots;
    old.free();
  }
}

/** It does without rotation, for which V8's baseline code calls out of WASM. */
function hashOf(sequence: Ints): i32 {
  const length = sequence.length;
  let hash = <u64>length;
  let i = 0;
  for (; i + 2 <= length; i += 2) hash = (hash ^ (hash >>> 29) ^ load<u64>(sequence.address(i))) * MULTIPLIER;
  if (i < length) hash = (hash ^ (hash >>> 29) ^ sequence[i]) * MULTIPLIER;
  return <i32>(((hash ^ (hash >>> 32)) * MULTIPLIER) >>> 32);
}
