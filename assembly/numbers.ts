// Prints tables as decimal text. JavaScript that has just started is several times slower at it.
import { INPUT, OUTPUT } from "./scratch";

const NUMBERS_PER_LINE = 16;

/** Leaves the least and the greatest of `count` integers of the scratch input at its start. */
export function findRange(count: i32): void {
  let least = i32.MAX_VALUE;
  let greatest = i32.MIN_VALUE;
  for (let i = 0; i < count; i++) {
    least = min(least, load<i32>(INPUT + (i << 2)));
    greatest = max(greatest, load<i32>(INPUT + (i << 2)));
  }
  store<i32>(INPUT, least);
  store<i32>(INPUT, greatest, 4);
}

/** Prints `count` integers of the scratch input, each with a comma, after a line break. Returns the text's length. */
export function printNumbers(count: i32): i32 {
  let end = OUTPUT;
  for (let i = 0; i < count; i++) {
    if (i % NUMBERS_PER_LINE === 0) end = put(put(end, 0x0a), 0x20);
    const value = load<i32>(INPUT + (i << 2));
    const start = put(end, 0x20);
    end = put(<u32>value < 100_000 ? putShortNumber(start, value) : putNumber(start, value), 0x2c);
  }
  return <i32>(end - OUTPUT);
}

function put(at: usize, character: u32): usize {
  store<u8>(at, character);
  return at + 1;
}

/** As putNumber, for up to five digits, with no branch for a table to mispredict. It writes eight bytes. */
function putShortNumber(at: usize, value: u32): usize {
  const leading =
    (value / 10_000) | (((value / 1000) % 10) << 8) | (((value / 100) % 10) << 16) | (((value / 10) % 10) << 24);
  const digits = <u64>leading | ((<u64>(value % 10)) << 32);
  // The last digit stays, even if it is zero.
  const zeros = ctz(leading) >> 3;
  store<u64>(at, (digits | 0x3030303030) >> (zeros << 3));
  return at + 5 - zeros;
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
