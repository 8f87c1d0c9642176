// Reads the core's stored sets of terminals. STORED_BLOCK has the layout.

import { STORED_BLOCK } from "../../assembly/protocol";
import { type Lists, listAt } from "../collections/lists";
import type { SymbolId } from "../grammar/grammar";

/** The members of a set, ascending, stopping at `limit` of them. */
export function membersOf(sets: Lists, set: number, limit = Number.POSITIVE_INFINITY): SymbolId[] {
  const blocks = listAt(sets, set);
  const tokens: SymbolId[] = [];
  for (let at = 0; at < blocks.length; at += STORED_BLOCK) {
    for (let word = 0; word < 4; word++) {
      for (let bits = blocks[at + 1 + word]; bits !== 0; bits &= bits - 1) {
        if (tokens.length >= limit) return tokens;
        tokens.push(blocks[at] * 128 + word * 32 + 31 - Math.clz32(bits & -bits));
      }
    }
  }
  return tokens;
}

export function setHas({ starts, values }: Lists, set: number, token: SymbolId): boolean {
  for (let at = starts[set]; at < starts[set + 1]; at += STORED_BLOCK) {
    if (values[at] === token >> 7) return (values[at + 1 + ((token >> 5) & 3)] & (1 << token)) !== 0;
  }
  return false;
}

/** Overwrites `bits` with a set as a plain bit map, lowest bit first. */
export function loadBits({ starts, values }: Lists, set: number, bits: Uint8Array): void {
  const words = new Int32Array(bits.buffer).fill(0);
  for (let at = starts[set]; at < starts[set + 1]; at += STORED_BLOCK) {
    for (let word = 0; word < 4; word++) words[values[at] * 4 + word] = values[at + 1 + word];
  }
}

export function bitMapFor(terminalCount: number): Uint8Array {
  return new Uint8Array(((terminalCount + 127) >> 7) * 16);
}

/** The bytes of a bit map that cover [start, end), with the other bits cleared, as a byte string. */
export function sliceBits(bits: Uint8Array, start: number, end: number): string {
  const first = start >> 3;
  const last = (end - 1) >> 3;
  const head = bits[first] & (0xff << (start & 7));
  const tailMask = 0xff >> (7 - ((end - 1) & 7));
  if (first === last) return String.fromCharCode(head & tailMask);
  let text = String.fromCharCode(head);
  for (let at = first + 1; at < last; at++) text += String.fromCharCode(bits[at]);
  return text + String.fromCharCode(bits[last] & tailMask);
}
