// Room in the arena for growing arrays. Memory is slow to touch for the first time, so the room that
// one array outgrows is given to the next, and the arena stays dense enough for the next grammar to reuse.

const SIZE_CLASSES = 32;
/** For each n, a chain of free blocks with room for at least 2^n integers. A block starts with the next one's address. */
const FREE_BLOCKS = memory.data(SIZE_CLASSES << 2);

/**
 * No array is longer. Every count and index in the core is some array's, so the sum of up to fifteen of
 * them fits in an i32, and so does an offset in bytes. Only products need a test of their own.
 */
export const MAX_LENGTH = 1 << 27;

/** Gives up. The host reports this trap as exhausted memory, like the allocator's own. */
export function exhausted(): void {
  unreachable();
}

/** The length of an array with an element for each pair. */
export function product(a: i32, b: i32): i32 {
  if (<i64>a * b > MAX_LENGTH) exhausted();
  return a * b;
}

/** Room for `capacity` integers, which is at most MAX_LENGTH. */
export function allocate(capacity: i32): usize {
  const chain = FREE_BLOCKS + ((32 - clz(capacity - 1)) << 2);
  const block = load<usize>(chain);
  if (block === 0) return heap.alloc((<usize>capacity) << 2);
  store<usize>(chain, load<usize>(block));
  return block;
}

export function release(block: usize, capacity: i32): void {
  const chain = FREE_BLOCKS + ((31 - clz(capacity)) << 2);
  store<usize>(block, load<usize>(chain));
  store<usize>(chain, block);
}

export function releaseEverything(): void {
  memory.fill(FREE_BLOCKS, 0, SIZE_CLASSES << 2);
  heap.reset();
}
