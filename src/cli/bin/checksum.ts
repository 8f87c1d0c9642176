// The checksum of the code cache. Loading node:crypto or node:zlib would take several times as long as this WASM does.
import checksumBytes from "#embedded/checksum";
import { SCRATCH_BYTES } from "../../../assembly/protocol";
import { instantiate } from "../../core/modules";
import type { CoreExports } from "../../core/runtime";

let instance: Pick<CoreExports, "memory" | "INPUT" | "digest"> | undefined;

/** Of all the parts, one after another. */
export function checksumOf(...parts: Uint8Array[]): bigint {
  instance ??= instantiate<CoreExports>(new WebAssembly.Module(checksumBytes()));
  const input = new Uint8Array(instance.memory.buffer, instance.INPUT.value, SCRATCH_BYTES);
  let hash = 0n;
  for (const { buffer, byteOffset, length } of parts) {
    for (let at = 0; at < length; at += SCRATCH_BYTES) {
      const block = new Uint8Array(buffer, byteOffset + at, Math.min(SCRATCH_BYTES, length - at));
      input.set(block);
      hash = instance.digest(hash, block.length);
    }
  }
  return hash;
}
