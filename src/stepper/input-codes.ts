// A byte string as the codes that a parser is given: its bytes, or in a grammar of wide input, its UTF-8 characters.
import { characterAt, readable } from "../text/bytes";

export class InputCodes {
  constructor(
    private readonly text: string,
    private readonly isWide: boolean,
  ) {}

  /** Nothing at the end of the text, or where its UTF-8 is malformed. */
  at(offset: number): number | undefined {
    if (offset >= this.text.length) return undefined;
    return this.isWide && this.text[offset] > "\x7f" ? sequenceAt(this.text, offset) : this.text.charCodeAt(offset);
  }

  widthAt(offset: number): number {
    return this.isWide && (this.at(offset) ?? 0) > 127 ? characterAt(this.text, offset).length : 1;
  }

  /** The offset after a keyword, if it stands at `start`. `read` gives what is compared with each of its characters. */
  endOfKeyword(keyword: readonly number[], start: number, read: (offset: number) => number): number | undefined {
    let offset = start;
    for (const character of keyword) {
      if (read(offset) !== character) return undefined;
      offset += this.widthAt(offset);
    }
    return offset;
  }
}

/** The code point of the UTF-8 sequence of several bytes at `offset`, if there is one. */
export function sequenceAt(text: string, offset: number): number | undefined {
  const bytes = characterAt(text, offset);
  const character = readable(bytes);
  return character === bytes ? undefined : character.codePointAt(0);
}
