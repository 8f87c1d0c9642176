import { Block } from "./block";
import { Ints } from "./ints";
import { Lists } from "./lists";

const MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

/** Lists without duplicates: equal sequences get the same number, counted from zero. */
export class Interner extends Lists {
  private hashes: Ints = new Ints();
  /** Open addressing, never more than half full; -1 is a free slot. */
  private slots: Ints = Ints.filled(64, -1);

  intern(sequence: Ints): i32 {
    const hash = hashOf(sequence);
    const mask = this.slots.length - 1;
    let slot = hash & mask;
    for (let id = this.slots[slot]; id >= 0; id = this.slots[slot]) {
      if (this.hashes[id] === hash && this.matches(id, sequence)) return id;
      slot = (slot + 1) & mask;
    }
    const id = this.count;
    this.values.append(sequence);
    this.close();
    this.hashes.push(hash);
    this.slots[slot] = id;
    if (id << 1 > mask) this.rehash();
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
    const slots = Ints.filled(this.slots.length << 2, -1);
    const mask = slots.length - 1;
    for (let id = 0; id < this.count; id++) {
      let slot = this.hashes[id] & mask;
      while (slots[slot] >= 0) slot = (slot + 1) & mask;
      slots[slot] = id;
    }
    this.slots = slots;
  }
}

function hashOf(sequence: Ints): i32 {
  let hash = <u64>sequence.length;
  let i = 0;
  for (; i + 2 <= sequence.length; i += 2) hash = (rotl<u64>(hash, 23) ^ load<u64>(sequence.address(i))) * MULTIPLIER;
  if (i < sequence.length) hash = (rotl<u64>(hash, 23) ^ sequence[i]) * MULTIPLIER;
  return <i32>(((hash ^ (hash >>> 32)) * MULTIPLIER) >>> 32);
}
