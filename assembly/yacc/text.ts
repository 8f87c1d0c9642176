// The bytes of the file. Zeros follow them, so a scan may look a little past the end.
import { RecordTable } from "./record-table";

const PADDING = 32;

/** AssemblyScript has no character literals. */
export enum Byte {
  Tab = 9,
  Newline = 10,
  FormFeed = 12,
  Space = 32,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Apostrophe = 39,
  OpenParenthesis = 40,
  CloseParenthesis = 41,
  Star = 42,
  Comma = 44,
  Minus = 45,
  Dot = 46,
  Slash = 47,
  Zero = 48,
  Colon = 58,
  Semicolon = 59,
  Less = 60,
  Equals = 61,
  Greater = 62,
  At = 64,
  OpenBracket = 91,
  Backslash = 92,
  CloseBracket = 93,
  Underscore = 95,
  OpenBrace = 123,
  Bar = 124,
  CloseBrace = 125,
}

export function isDigit(byte: i32): bool {
  return <u32>(byte - Byte.Zero) < 10;
}

export function isLetter(byte: i32): bool {
  return <u32>((byte | 32) - 97) < 26 || byte === Byte.Underscore;
}

export class Text {
  /** The host reads this field directly, and writes the text there. */
  bytes: usize;
  length: i32;

  constructor(length: i32) {
    this.length = length;
    this.bytes = heap.alloc(length + PADDING);
    memory.fill(this.bytes + length, 0, PADDING);
  }

  @inline
  at(offset: i32): i32 {
    return load<u8>(this.bytes + offset);
  }

  /** The end of a run of C's identifier characters. */
  wordEnd(start: i32): i32 {
    let at = start;
    while (isLetter(this.at(at)) || isDigit(this.at(at))) at++;
    return at;
  }

  /** The end of a run of the characters of a symbol's name, which include dots and dashes. */
  nameEnd(start: i32): i32 {
    let at = this.wordEnd(start);
    while (this.at(at) === Byte.Dot || this.at(at) === Byte.Minus) at = this.wordEnd(at + 1);
    return at;
  }

  /** The offset of the next `byte`, or the file's length. */
  find(byte: i32, start: i32): i32 {
    const wanted = i8x16.splat(<i8>byte);
    for (let at = start; at < this.length; at += 16) {
      const hits = i8x16.bitmask(i8x16.eq(v128.load(this.bytes + at), wanted));
      if (hits !== 0) return min(this.length, at + ctz(hits));
    }
    return this.length;
  }

  holds(start: i32, expected: string): bool {
    for (let i = 0; i < expected.length; i++) if (this.at(start + i) !== expected.charCodeAt(i)) return false;
    return true;
  }

  listLineStarts(starts: RecordTable): void {
    for (let at = 0; at <= this.length; at = this.find(Byte.Newline, at) + 1) starts.add(at);
  }
}

/** The line of an offset, counting from 1. */
export function lineAt(lineStarts: RecordTable, offset: i32): i32 {
  let low = 0;
  let high = lineStarts.count;
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (lineStarts.get(middle, 0) <= offset) low = middle;
    else high = middle;
  }
  return low + 1;
}
