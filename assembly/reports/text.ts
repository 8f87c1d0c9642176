import { Block } from "../collections/block";
import { Ints } from "../collections/ints";
import { putNumber } from "../numbers";

const BLANKS: u64 = 0x2020202020202020;
/** Copies go a block at a time, and may run this far past their end. */
const BLOCK = 16;
const LONGEST_NUMBER = 11;

/** Growing UTF-8 text. The host reads it directly, so `data` and `length` must stay the first two fields. */
export class Text {
  data: usize = 0;
  length: i32 = 0;
  private room: Ints = new Ints();

  /** Where the next `count` bytes go. */
  @inline
  reserve(count: i32): usize {
    if (this.length + count + BLOCK > this.room.length << 2) this.grow(count);
    return this.data + this.length;
  }

  ascii(text: string): Text {
    const at = this.reserve(text.length);
    for (let i = 0; i < text.length; i++) store<u8>(at + i, text.charCodeAt(i));
    this.length += text.length;
    return this;
  }

  /** Right-aligned in at least `width` columns. */
  number(value: i32, width: i32 = 0): Text {
    let digits = 1;
    for (let rest = value; rest >= 10; rest /= 10) digits++;
    if (width > digits) this.spaces(width - digits);
    putNumber(this.reserve(LONGEST_NUMBER), value);
    this.length += digits;
    return this;
  }

  @inline
  spaces(count: i32): Text {
    const at = this.reserve(count);
    for (let i = 0; i < count; i += 8) store<u64>(at + i, BLANKS);
    this.length += count;
    return this;
  }

  @inline
  word(words: Words, word: i32): Text {
    const start = words.starts[word];
    const count = words.starts[word + 1] - start;
    const from = words.text.data + start;
    const at = this.reserve(count);
    for (let i = 0; i < count; i += BLOCK) Block.copy(at + i, from + i);
    this.length += count;
    return this;
  }

  private grow(count: i32): void {
    this.room.resize(((this.length + count) >> 1) + BLOCK);
    this.data = this.room.data;
  }
}

/** Numbered pieces of text, end to end. */
export class Words {
  text: Text = new Text();
  starts: Ints = Ints.filled(1, 0);

  /** Ends the word that has been written to `text`, and returns its number. */
  close(): i32 {
    this.starts.push(this.text.length);
    return this.starts.length - 2;
  }

  /** In characters. */
  widthOf(word: i32): i32 {
    let width = 0;
    for (let at = this.starts[word]; at < this.starts[word + 1]; at++) {
      const isContinuation = (load<u8>(this.text.data + at) & 0xc0) === 0x80;
      if (!isContinuation) width++;
    }
    return width;
  }

  /** From bytes, one to an integer, with a zero after each word. */
  static split(bytes: Ints): Words {
    const words = new Words();
    const text = words.text;
    const start = text.reserve(bytes.length);
    for (let i = 0; i < bytes.length; i++) {
      if (bytes[i] === 0) words.close();
      else store<u8>(start + text.length++, bytes[i]);
    }
    return words;
  }
}
