// Work on an output's text that the core does, a block at a time, because cold JavaScript is slow at it.
import { eachBlock } from "./scratch";

const NUMBER_BYTES = Int32Array.BYTES_PER_ELEMENT;

/** It is widened to hold 0. */
export function rangeOf(numbers: Int32Array): { least: number; greatest: number } {
  const range = { least: 0, greatest: 0 };
  eachBlock(numbers, (core, length) => {
    core.findRange(length / NUMBER_BYTES);
    const [least, greatest] = new Int32Array(core.memory.buffer, core.INPUT.value, 2);
    range.least = Math.min(range.least, least);
    range.greatest = Math.max(range.greatest, greatest);
  });
  return range;
}

/** Indented lines for a C initializer, each starting with a line break. A piece lasts only until `take` returns. */
export function printNumbers(numbers: Int32Array, take: (piece: Uint8Array) => void): void {
  eachBlock(numbers, (core, length) =>
    take(new Uint8Array(core.memory.buffer, core.OUTPUT.value, core.printNumbers(length / NUMBER_BYTES))),
  );
}

export function countLineEnds(bytes: Uint8Array): number {
  let count = 0;
  eachBlock(bytes, (core, length) => {
    count += core.countLineEnds(length);
  });
  return count;
}
