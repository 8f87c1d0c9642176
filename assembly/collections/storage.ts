// Room in the arena for growing arrays. Memory is slow to touch for the first time, so the room that
// one array outgrows is given to the next, and the arena stays dense enough for the next grammar to reuse.

const SIZE_CLASSES = 32;
/** For each n, a chain of free blocks with room for at least 2^n integers. A block starts with the next one's address. */
const FREE_BLOCKS = memory.data(SIZE_CLASSES << 2);

/** Room for `capacity` integers. */
export function allocate(capacity: i32): usize {
  // The host reports this trap as exhausted memory, like the allocator's own.
  if (<u32>capacity > 1 << 27) unreachable();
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
