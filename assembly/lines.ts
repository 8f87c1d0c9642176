// A `#line` directive needs the number of every line before it.
import { INPUT } from "./scratch";

const LINE_END: i8 = 0x0a;

/** In the first `length` bytes of the scratch input. */
export function countLineEnds(length: i32): i32 {
  let count = 0;
  let at = 0;
  if (ASC_FEATURE_SIMD) {
    for (; at + 16 <= length; at += 16)
      count += popcnt(i8x16.bitmask(i8x16.eq(v128.load(INPUT + at), i8x16.splat(LINE_END))));
  }
  for (; at < length; at++) if (load<i8>(INPUT + at) === LINE_END) count++;
  return count;
}
