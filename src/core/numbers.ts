import { SCRATCH_BYTES } from "../../assembly/protocol";
import { coreInstance } from "./runtime";

/** Indented lines of numbers for a C initializer, each line starting with a line break; and their range. */
export function printNumbers(values: Int32Array | readonly number[]): {
  pieces: string[];
  least: number;
  greatest: number;
} {
  const core = coreInstance();
  const numbers = values instanceof Int32Array ? values : new Int32Array(values);
  const block = new Int32Array(core.memory.buffer, core.INPUT.value, SCRATCH_BYTES / 4);
  const output = Buffer.from(core.memory.buffer, core.OUTPUT.value, 4 * SCRATCH_BYTES);
  const printed = { pieces: [] as string[], least: 0, greatest: 0 };
  for (let at = 0; at < numbers.length; at += block.length) {
    const part = numbers.subarray(at, at + block.length);
    block.set(part);
    printed.pieces.push(output.toString("latin1", 0, core.printNumbers(part.length)));
    printed.least = Math.min(printed.least, block[0]);
    printed.greatest = Math.max(printed.greatest, block[1]);
  }
  return printed;
}
