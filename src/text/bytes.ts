// Grammars are read as byte strings: one JavaScript character for each byte. That carries any
// encoding through to the generated C untouched, and is also the fastest kind of string to scan.

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;

export function byteString(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString("latin1");
}

/** The byte string that spells Unicode text in UTF-8. */
export function utf8(text: string): string {
  return Buffer.from(text, "utf8").toString("latin1");
}

/** A byte string as people should see it: UTF-8 where it is that, and Latin-1 elsewhere. */
export function readable(text: string): string {
  return text.replace(UTF8_SEQUENCE, decodeSequence);
}

/** The UTF-8 sequence at `offset`, or else the one byte there. */
export function characterAt(text: string, offset: number): string {
  const candidate = text.slice(offset, offset + 4);
  const sequence = candidate.match(UTF8_SEQUENCE)?.[0];
  return sequence !== undefined && candidate.startsWith(sequence) ? sequence : candidate.slice(0, 1);
}

function decodeSequence(sequence: string): string {
  let code = sequence.charCodeAt(0) & (0xff >> (sequence.length + 1));
  for (let i = 1; i < sequence.length; i++) code = (code << 6) | (sequence.charCodeAt(i) & 0x3f);
  const isScalar = code >= 0x80 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isScalar ? String.fromCodePoint(code) : sequence;
}
