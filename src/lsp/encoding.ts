// An editor sends Unicode, but a grammar is bytes: in a file that is saved as Windows-1251, 'я' is one byte, and a
// character token. So the server turns the editor's text back into the file's bytes, and its answers into Unicode.
import { isUtf8 } from "node:buffer";
import { byteString, utf8 } from "../text/bytes";

const NOT_ASCII = /[^\0-\x7f]/g;
const HIGH_BYTE = /[\x80-\xff]/g;
/** Characters that have no byte, and bytes that margana would read as one character of UTF-8. */
const NEEDS_UTF8 = /[^\0-\xff]+|[\xc2-\xf4][\x80-\xbf]+/g;

/** Each character of the editor's is one column to margana, and comes back from it unchanged. */
export interface Encoding {
  encode(text: string): Uint8Array;
  /** Takes text that margana has made readable, such as a message or a fix. */
  decode(text: string): string;
}

export const UTF8: Encoding = { encode: (text) => Buffer.from(text), decode: (text) => text };

/** The protocol names no encoding. But the text's nth character beyond ASCII must be the saved file's nth such byte. */
export function encodingOf(text: string, saved: Uint8Array): Encoding {
  // UTF-16 has zero bytes, and is read as its UTF-8 would be.
  if (isUtf8(saved) || saved.includes(0)) return UTF8;
  const characters = text.match(NOT_ASCII) ?? [];
  const bytes = byteString(saved).match(HIGH_BYTE) ?? [];
  const byteOf = new Map<string, string>();
  const characterOf = new Map<string, string>();
  // If the numbers differ, the encoding has several bytes for a character, or the text has been edited.
  for (const [at, character] of characters.length === bytes.length ? characters.entries() : []) {
    if (byteOf.has(character) || characterOf.has(bytes[at])) continue;
    byteOf.set(character, bytes[at]);
    characterOf.set(bytes[at], character);
  }
  return {
    encode(typed) {
      const mapped = typed.replace(NOT_ASCII, (character) => byteOf.get(character) ?? character);
      return Buffer.from(mapped.replace(NEEDS_UTF8, utf8), "latin1");
    },
    decode: (shown) => shown.replace(HIGH_BYTE, (byte) => characterOf.get(byte) ?? byte),
  };
}
