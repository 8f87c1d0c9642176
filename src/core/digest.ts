import { SCRATCH_BYTES } from "../../assembly/protocol";
import { coreInstance } from "./runtime";

/** A 64-bit hash as 16 hexadecimal digits. It never changes between releases, and is no defence against forgery. */
export function digestOf(bytes: Uint8Array): string {
  const core = coreInstance();
  const block = new Uint8Array(core.memory.buffer, core.INPUT.value, SCRATCH_BYTES);
  let hash = 0n;
  for (let at = 0; at < bytes.length; at += block.length) {
    const part = bytes.subarray(at, at + block.length);
    block.set(part);
    hash = core.digest(hash, part.length);
  }
  return BigInt.asUintN(64, hash).toString(16).padStart(16, "0");
}
