// Just enough of C's lexical rules to pass over comments and literals.
import { NONE } from "./protocol";
import { Byte, isDigit, isLetter, Text } from "./text";

const MAX_RAW_DELIMITER = 16;

/** If a comment starts at this slash, the offset after it, or NONE if it never ends; otherwise `start`. */
export function commentEnd(text: Text, start: i32): i32 {
  const second = afterSplices(text, start + 1);
  if (text.at(second) === Byte.Slash) {
    let end = text.find(Byte.Newline, second);
    while (end < text.length && text.at(end - 1) === Byte.Backslash) end = text.find(Byte.Newline, end + 1);
    return end;
  }
  if (text.at(second) !== Byte.Star) return start;
  for (let at = text.find(Byte.Star, second + 1); at < text.length; at = text.find(Byte.Star, at + 1)) {
    const next = afterSplices(text, at + 1);
    if (text.at(next) === Byte.Slash) return next + 1;
  }
  return NONE;
}

/** The offset after the literal whose quote is at `start`, or NONE if its line ends first. */
export function quotedEnd(text: Text, start: i32): i32 {
  const quote = text.at(start);
  for (let at = start + 1; at < text.length; at = afterSplices(text, at + 1)) {
    at = afterSplices(text, at);
    if (text.at(at) === Byte.Newline) break;
    if (text.at(at) === quote) return at + 1;
    if (text.at(at) === Byte.Backslash) at = afterSplices(text, at + 1);
  }
  return NONE;
}

/**
 * The offset after the comment or literal at `start`, or else after its one byte. An unclosed comment
 * runs to the end of the file. A lone quote is passed over: `#error` lines have them.
 */
export function skipOpaque(text: Text, start: i32): i32 {
  const byte = text.at(start);
  if (byte === Byte.Slash) {
    const end = commentEnd(text, start);
    return end === NONE ? text.length : max(end, start + 1);
  }
  if (byte === Byte.Apostrophe ? separatesDigits(text, start) : byte !== Byte.Quote) return start + 1;
  const isRaw = byte === Byte.Quote && text.at(start - 1) === Byte.CapitalR;
  return max(start + 1, isRaw ? rawStringEnd(text, start) : quotedEnd(text, start));
}

/** A backslash at the end of a line joins it to the next, even within a comment's delimiter. */
function afterSplices(text: Text, start: i32): i32 {
  let at = start;
  while (text.at(at) === Byte.Backslash && text.at(at + 1) === Byte.Newline) at += 2;
  return at;
}

function separatesDigits(text: Text, quote: i32): bool {
  let at = quote;
  while (at > 0 && (isDigit(text.at(at - 1)) || isLetter(text.at(at - 1)))) at--;
  return at < quote && isDigit(text.at(at));
}

function rawStringEnd(text: Text, start: i32): i32 {
  let length = 0;
  for (let byte = text.at(start + 1); byte !== Byte.OpenParenthesis; byte = text.at(start + 1 + ++length)) {
    if (length === MAX_RAW_DELIMITER || byte <= Byte.Space || byte === Byte.Quote) return quotedEnd(text, start);
  }
  const close = Byte.CloseParenthesis;
  for (let at = text.find(close, start); at < text.length; at = text.find(close, at + 1)) {
    const isDelimiter = memory.compare(text.bytes + at + 1, text.bytes + start + 1, length) === 0;
    if (isDelimiter && text.at(at + 1 + length) === Byte.Quote) return at + length + 2;
  }
  return quotedEnd(text, start);
}
