// What messages call a character of the input. Results are byte strings.
import { describeSet, rangeSet } from "../grammar/character-set";
import { bytesOfCodes, type Lexicon } from "../grammar/lexicon";
import { characterAt } from "../text/bytes";
import { sequenceAt } from "./input-codes";

/** An input code as its character, where it is one that shows. */
export function describeCode(code: number, lexicon: Lexicon): string {
  if (!lexicon.isWide || code < 128 || code > 0x10ffff) return describeSet(rangeSet(code, code));
  return describeCharacter(code, bytesOfCodes([code], lexicon));
}

function describeCharacter(code: number, bytes: string): string {
  if (code === 0xfeff) return "byte-order mark (U+FEFF)";
  const number = `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  if (code === 0xa0) return `no-break space (${number})`;
  return /[\p{C}\p{Z}]/u.test(String.fromCodePoint(code)) ? `character ${number}` : `'${bytes}' (${number})`;
}

/** Names the whole character of which the byte at `offset` is a part. */
export function describeNonAscii(text: string, offset: number, lexicon: Lexicon): string {
  if (offset < 2 && /^(?:\xff\xfe|\xfe\xff)/.test(text)) return "byte-order mark of UTF-16; save the input as UTF-8";
  for (let start = offset; start >= 0 && start > offset - 4; start--) {
    const code = sequenceAt(text, start);
    if (code === undefined || start + characterAt(text, start).length <= offset) continue;
    const bytes = characterAt(text, start);
    const character = describeCharacter(code, bytes);
    if (code === 0xfeff) return `${character}; save the input without one, or let the grammar take it`;
    return lexicon.isWide
      ? character
      : `${character}, a multi-byte character: the parser sees its ${bytes.length} bytes in UTF-8`;
  }
  return `byte 0x${text.charCodeAt(offset).toString(16).toUpperCase()}, which is neither ASCII nor part of a character in UTF-8`;
}

/** Names a code whose neighbours in the input are not known, as in a trace file. */
export function describeLoneCode(code: number, isFirst: boolean, lexicon: Lexicon): string {
  if (lexicon.isWide || code < 128 || code > 255) return describeCode(code, lexicon);
  const byte = `byte 0x${code.toString(16).toUpperCase()}`;
  if (isFirst && (code === 0xef || code >= 0xfe)) return `${byte}, probably the start of a byte-order mark`;
  return code > 0xf4 || code === 0xc0 || code === 0xc1
    ? byte
    : `${byte}, which in UTF-8 is part of a multi-byte character`;
}
