import { eachBlock } from "./scratch";

/** A 64-bit hash as 16 hexadecimal digits. It never changes between releases, and is no defence against forgery. */
export function digestOf(bytes: Uint8Array): string {
  let hash = 0n;
  eachBlock(bytes, (core, length) => {
    hash = core.digest(hash, length);
  });
  return BigInt.asUintN(64, hash).toString(16).padStart(16, "0");
}
