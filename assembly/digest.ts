// A 64-bit hash, for telling whether files have changed. It lives here because JavaScript that has
// just started takes longer over a small parser than building it does, and so does loading node:crypto.
// Results are stored in users' count and trace files, so the function must never change.
import { INPUT } from "./scratch";

/** Mixes the first `length` bytes of the scratch input into a hash. */
export function digest(hash: u64, length: i32): u64 {
  store<u64>(INPUT + length, 0);
  for (let at = 0; at < length; at += 8) hash = mix(hash, load<u64>(INPUT + at));
  return mix(mix(hash, length), 0);
}

function mix(hash: u64, word: u64): u64 {
  const product = (hash ^ word) * 0x9e3779b97f4a7c15;
  return (product ^ (product >>> 32)) * 0xd6e8feb86659fd93 + 1;
}
