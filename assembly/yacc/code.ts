// Finds where the user's code ends, and notes each `$` and `@` in it on the way.
import { skipOpaque } from "./c-text";
import { File } from "./file";
import { NONE, OWN, ReferenceField, ReferenceKind } from "./protocol";
import { Byte, isDigit, isLetter, Text } from "./text";

/** The offset after the code whose brace is at `start`, or NONE. */
export function codeEnd(file: File, start: i32): i32 {
  const text = file.text;
  let depth = 0;
  for (let at = start; at < text.length; at = nextSignificant(text, at)) {
    const byte = text.at(at);
    if (byte === Byte.OpenBrace || (byte === Byte.Percent && opensDigraph(text, at))) depth++;
    else if (byte === Byte.CloseBrace && --depth <= 0) return at + 1;
    else if (byte === Byte.Percent && text.at(at + 1) === Byte.Greater && depth > 1) depth--;
    at = byte === Byte.Dollar || byte === Byte.At ? addReference(file, at) : skipOpaque(text, at);
  }
  return NONE;
}

/** The offset after the `%}` that closes a prologue, or NONE. */
export function prologueEnd(text: Text, start: i32): i32 {
  for (let at = start; at < text.length; at = nextSignificant(text, skipOpaque(text, at)))
    if (text.at(at) === Byte.Percent && text.at(at + 1) === Byte.CloseBrace) return at + 2;
  return NONE;
}

/** The offset after the tag whose `<` is at `start`, or NONE. */
export function tagEnd(text: Text, start: i32): i32 {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    const byte = text.at(at);
    // A tag may go on over several lines, but one that is left open must not swallow the next declaration or rule.
    if (byte === Byte.Newline && (text.at(at + 1) === Byte.Percent || text.at(at - 1) === Byte.Semicolon)) break;
    if (byte === Byte.Less) depth++;
    else if (byte === Byte.Greater && text.at(at - 1) !== Byte.Minus && --depth === 0) return at + 1;
  }
  return NONE;
}

/** The word between two one-byte brackets, without the blanks around it. */
export function wordWithin(file: File, open: i32, end: i32): i32 {
  let first = open + 1;
  let last = end - 1;
  while (first < last && file.text.at(first) <= Byte.Space) first++;
  while (first < last && file.text.at(last - 1) <= Byte.Space) last--;
  return file.words.intern(first, last);
}

/** `<%` is a brace, unless its `<` ends `<<`. */
function opensDigraph(text: Text, percent: i32): bool {
  return text.at(percent - 1) === Byte.Less && text.at(percent - 2) !== Byte.Less;
}

/** The next of `" # $ % & ' / @ { }`. The first six are a range, which is cheaper to test than the four that matter. */
function nextSignificant(text: Text, start: i32): i32 {
  for (let at = start; at < text.length; at += 16) {
    const bytes = v128.load(text.bytes + at);
    const inRange = i8x16.le_u(i8x16.sub(bytes, i8x16.splat(<i8>Byte.Quote)), i8x16.splat(5));
    const braces = v128.or(equalTo(bytes, Byte.OpenBrace), equalTo(bytes, Byte.CloseBrace));
    const others = v128.or(equalTo(bytes, Byte.Slash), equalTo(bytes, Byte.At));
    const hits = i8x16.bitmask(v128.or(inRange, v128.or(braces, others)));
    if (hits !== 0) return at + ctz(hits);
  }
  return text.length;
}

function equalTo(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

/** Reads the sign, perhaps a tag, and one of: `$`, a number, a bracketed name, a plain name. Returns the end. */
function addReference(file: File, start: i32): i32 {
  const text = file.text;
  const references = file.references;
  const reference = references.add(text.at(start) === Byte.At ? ReferenceKind.Location : ReferenceKind.Value);
  const target = text.at(start + 1) === Byte.Less ? max(start + 1, tagEnd(text, start + 1)) : start + 1;
  let end = readTarget(file, reference, target);
  if (end === NONE) {
    references.set(reference, ReferenceField.Kind, ReferenceKind.Stray);
    end = start + 1;
  } else if (target > start + "$<>".length) {
    references.set(reference, ReferenceField.Tag, wordWithin(file, start + 1, target));
  }
  references.set(reference, ReferenceField.Start, start);
  references.set(reference, ReferenceField.End, end);
  return end;
}

function readTarget(file: File, reference: i32, start: i32): i32 {
  const text = file.text;
  const byte = text.at(start);
  if (byte === Byte.Dollar) {
    file.references.set(reference, ReferenceField.Position, OWN);
    return start + 1;
  }
  const isNegative = byte === Byte.Minus;
  let at = isNegative ? start + 1 : start;
  if (isDigit(text.at(at))) {
    let position = 0;
    for (; isDigit(text.at(at)); at++) position = min(OWN >> 4, 10 * position + text.at(at) - Byte.Zero);
    file.references.set(reference, ReferenceField.Position, isNegative ? -position : position);
    return at;
  }
  const isBracketed = byte === Byte.OpenBracket;
  const first = isBracketed ? start + 1 : start;
  const end = isBracketed ? text.nameEnd(first) : text.wordEnd(first);
  if (isBracketed ? end === first || text.at(end) !== Byte.CloseBracket : !isLetter(byte)) return NONE;
  file.references.set(reference, ReferenceField.Word, file.words.intern(first, end));
  return isBracketed ? end + 1 : end;
}
