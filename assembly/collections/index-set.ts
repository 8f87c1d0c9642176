import { Ints } from "./ints";

/**
 * Collects small integers and hands them back ascending, without sorting. A second level marks the words
 * in use, and only its part between the least and the greatest member is searched, so draining a few
 * members of a huge range stays cheap.
 */
export class IndexSet {
  private words: Ints;
  private usedWords: Ints;
  private least: i32 = i32.MAX_VALUE;
  private greatest: i32 = -1;

  constructor(range: i32) {
    this.words = Ints.filled((range >> 5) + 1, 0);
    this.usedWords = Ints.filled((range >> 10) + 1, 0);
  }

  @inline
  add(index: i32): void {
    this.words[index >> 5] |= 1 << index;
    this.usedWords[index >> 10] |= 1 << (index >> 5);
    if (index < this.least) this.least = index;
    if (index > this.greatest) this.greatest = index;
  }

  /** Replaces the contents of `members` with this set's, and empties this set. */
  drain(members: Ints): void {
    members.clear();
    for (let group = this.least >> 10; group <= this.greatest >> 10; group++) {
      for (let used = this.usedWords[group]; used !== 0; used &= used - 1) {
        const word = (group << 5) + ctz(used);
        for (let bits = this.words[word]; bits !== 0; bits &= bits - 1) members.push((word << 5) + ctz(bits));
        this.words[word] = 0;
      }
      this.usedWords[group] = 0;
    }
    this.least = i32.MAX_VALUE;
    this.greatest = -1;
  }
}
