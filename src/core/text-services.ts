// Work on an output's text that the core does, a block at a time, because cold JavaScript is slow at it.
import { SCRATCH_BYTES } from "../../assembly/protocol";
import { type CoreExports, coreInstance } from "./runtime";

const NUMBERS_PER_BLOCK = SCRATCH_BYTES / 4;

/** Puts each block of the numbers in the scratch input in turn. */
function eachBlock(numbers: Int32Array, visit: (core: CoreExports, count: number, block: Int32Array) => void): void {
  const core = coreInstance();
  const block = new Int32Array(core.memory.buffer, core.INPUT.value, NUMBERS_PER_BLOCK);
  for (let at = 0; at < numbers.length; at += NUMBERS_PER_BLOCK) {
    const part = numbers.subarray(at, at + NUMBERS_PER_BLOCK);
    block.set(part);
    visit(core, part.length, block);
  }
}

/** It is widened to hold 0. */
export function rangeOf(numbers: Int32Array): { least: number; greatest: number } {
  const range = { least: 0, greatest: 0 };
  eachBlock(numbers, (core, count, block) => {
    core.findRange(count);
    range.least = Math.min(range.least, block[0]);
    range.greatest = Math.max(range.greatest, block[1]);
  });
  return range;
}

/** Indented lines for a C initializer, each starting with a line break. A piece lasts only until `take` returns. */
export function printNumbers(numbers: Int32Array, take: (piece: Uint8Array) => void): void {
  eachBlock(numbers, (core, count) =>
    take(new Uint8Array(core.memory.buffer, core.OUTPUT.value, core.printNumbers(count))),
  );
}

export function countLineEnds(bytes: Uint8Array): number {
  const core = coreInstance();
  const block = new Uint8Array(core.memory.buffer, core.INPUT.value, SCRATCH_BYTES);
  let count = 0;
  for (let at = 0; at < bytes.length; at += SCRATCH_BYTES) {
    const part = bytes.subarray(at, at + SCRATCH_BYTES);
    block.set(part);
    count += core.countLineEnds(part.length);
  }
  return count;
}
