// Sets of terminals, in two forms.
//
// A stored set is a number. Equal sets share it, so most unions are settled by comparing numbers.
// It lists only the blocks that have members (see STORED_BLOCK), so memory follows what the sets hold,
// and not the number of terminals.
//
// TokenBits is the scratch form: every block, in place.
import { Block } from "./collections/block";
import { Interner } from "./collections/interner";
import { Ints } from "./collections/ints";
import { STORED_BLOCK } from "./protocol";

export const EMPTY_SET = 0;

export class TokenSets {
  stored: Interner = new Interner();
  private blocks: Ints = new Ints();

  constructor() {
    this.stored.intern(this.blocks);
  }

  singleton(token: i32): i32 {
    const blocks = this.blocks;
    blocks.clear();
    blocks.extend(STORED_BLOCK, 0);
    blocks[0] = token >> 7;
    blocks[1 + ((token >> 5) & 3)] = 1 << token;
    return this.stored.intern(blocks);
  }

  has(set: i32, token: i32): bool {
    const values = this.stored.values;
    for (let at = this.stored.start(set); at < this.stored.end(set); at += STORED_BLOCK) {
      if (values[at] === token >> 7) return (values[at + 1 + ((token >> 5) & 3)] & (1 << token)) !== 0;
    }
    return false;
  }

  /** Replaces the contents of `members` with a set's, ascending. */
  list(set: i32, members: Ints): void {
    const values = this.stored.values;
    members.clear();
    for (let at = this.stored.start(set); at < this.stored.end(set); at += STORED_BLOCK) {
      for (let word = 0; word < 4; word++) {
        const first = (values[at] << 7) + (word << 5);
        for (let bits = values[at + 1 + word]; bits !== 0; bits &= bits - 1) members.push(first + ctz(bits));
      }
    }
  }

  store(bits: TokenBits): i32 {
    const blocks = this.blocks;
    blocks.clear();
    for (let block = bits.low; block < bits.high; block++) {
      const from = bits.address(block);
      if (Block.isEmpty(from)) continue;
      const at = blocks.length;
      blocks.resize(at + STORED_BLOCK);
      blocks[at] = block;
      Block.copy(blocks.address(at + 1), from);
    }
    return this.stored.intern(blocks);
  }

  /** Adds a stored set's members to `bits`. */
  addTo(bits: TokenBits, set: i32): void {
    const values = this.stored.values;
    const start = this.stored.start(set);
    const end = this.stored.end(set);
    if (start === end) return;
    bits.cover(values[start], values[end - STORED_BLOCK] + 1);
    for (let at = start; at < end; at += STORED_BLOCK) Block.unite(bits.address(values[at]), values.address(at + 1));
  }

  load(bits: TokenBits, set: i32): void {
    bits.clear();
    this.addTo(bits, set);
  }
}

export class TokenBits {
  /** Every block outside [low, high) is empty. */
  low: i32 = i32.MAX_VALUE;
  high: i32 = 0;
  private words: Ints;

  constructor(terminalCount: i32) {
    this.words = Ints.filled(((terminalCount + 127) >> 7) << 2, 0);
  }

  @inline
  address(block: i32): usize {
    assert(<u32>block < <u32>(this.words.length >> 2), "block out of bounds");
    return this.words.address(block << 2);
  }

  @inline
  cover(low: i32, high: i32): void {
    this.low = min(this.low, low);
    this.high = max(this.high, high);
  }

  @inline
  has(token: i32): bool {
    return (this.words[token >> 5] & (1 << token)) !== 0;
  }

  @inline
  add(token: i32): void {
    this.words[token >> 5] |= 1 << token;
    this.cover(token >> 7, (token >> 7) + 1);
  }

  @inline
  remove(token: i32): void {
    this.words[token >> 5] &= ~(1 << token);
  }

  clear(): void {
    for (let block = this.low; block < this.high; block++) Block.subtract(this.address(block), this.address(block));
    this.low = i32.MAX_VALUE;
    this.high = 0;
  }

  addAll(other: TokenBits): void {
    this.cover(other.low, other.high);
    for (let block = other.low; block < other.high; block++) Block.unite(this.address(block), other.address(block));
  }

  removeAll(other: TokenBits): void {
    for (let block = max(this.low, other.low); block < min(this.high, other.high); block++) {
      Block.subtract(this.address(block), other.address(block));
    }
  }

  count(): i32 {
    let count = 0;
    for (let block = this.low; block < this.high; block++) {
      count += <i32>(popcnt(load<u64>(this.address(block))) + popcnt(load<u64>(this.address(block), 8)));
    }
    return count;
  }

  /** Replaces the contents of `tokens` with the members that `other` also has, ascending. */
  listCommon(other: TokenBits, tokens: Ints): void {
    tokens.clear();
    for (let block = max(this.low, other.low); block < min(this.high, other.high); block++) {
      if (!Block.meet(this.address(block), other.address(block))) continue;
      for (let word = block << 2; word < (block + 1) << 2; word++) {
        for (let bits = this.words[word] & other.words[word]; bits !== 0; bits &= bits - 1) {
          tokens.push((word << 5) + ctz(bits));
        }
      }
    }
  }

  list(tokens: Ints): void {
    this.listCommon(this, tokens);
  }
}
