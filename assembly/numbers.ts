// Prints tables as decimal text. JavaScript that has just started is several times slower at it.
import { INPUT, OUTPUT } from "./scratch";

const NUMBERS_PER_LINE = 16;

/**
 * Prints `count` integers of the scratch input, each followed by a comma, starting with a line break.
 * Returns the length of the text, and leaves the least and greatest at the start of the input.
 */
export function printNumbers(count: i32): i32 {
  let end = OUTPUT;
  let least = i32.MAX_VALUE;
  let greatest = i32.MIN_VALUE;
  for (let i = 0; i < count; i++) {
    const value = load<i32>(INPUT + (i << 2));
    least = min(least, value);
    greatest = max(greatest, value);
    if (i % NUMBERS_PER_LINE === 0) end = put(put(end, 0x0a), 0x20);
    end = put(putNumber(put(end, 0x20), value), 0x2c);
  }
  store<i32>(INPUT, least);
  store<i32>(INPUT, greatest, 4);
  return <i32>(end - OUTPUT);
}

function put(at: usize, character: u32): usize {
  store<u8>(at, character);
  return at + 1;
}

/** Returns the end of the text. */
export function putNumber(at: usize, value: i32): usize {
  const start = value < 0 ? put(at, 0x2d) : at;
  let rest = <u32>abs(value);
  let end = start + 1;
  for (let shorter = rest; shorter >= 10; shorter /= 10) end++;
  for (let digit = end; digit > start; rest /= 10) put(--digit, 0x30 + (rest % 10));
  return end;
}
