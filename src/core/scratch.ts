// Passes data of any length through the core's scratch input, which no automaton uses.
import { SCRATCH_BYTES } from "../../assembly/protocol";
import { type CoreExports, coreInstance } from "./runtime";

/** Puts each block of the data there in turn. `length` counts bytes. */
export function eachBlock(data: Uint8Array | Int32Array, visit: (core: CoreExports, length: number) => void): void {
  const core = coreInstance();
  const input = new Uint8Array(core.memory.buffer, core.INPUT.value, SCRATCH_BYTES);
  for (let at = 0; at < data.byteLength; at += SCRATCH_BYTES) {
    const length = Math.min(SCRATCH_BYTES, data.byteLength - at);
    input.set(new Uint8Array(data.buffer, data.byteOffset + at, length));
    visit(core, length);
  }
}
