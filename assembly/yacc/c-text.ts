// Just enough of C's lexical rules to pass over comments and literals. src/text/c-text.ts has the same rules.
import { NONE } from "./protocol";
import { Byte, isDigit, isLetter, Text } from "./text";

const MAX_RAW_DELIMITER = 16;
const MAX_NUMBER = 256;

/** If a comment starts at this slash, the offset after it, or NONE if it never ends; otherwise `start`. */
function commentEnd(text: Text, start: i32): i32 {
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
  const isRaw = byte === Byte.Quote && hasRawPrefix(text, start);
  return max(start + 1, isRaw ? rawStringEnd(text, start) : quotedEnd(text, start));
}

/** A backslash at the end of a line joins it to the next, even within a comment's delimiter. */
function afterSplices(text: Text, start: i32): i32 {
  let at = start;
  while (text.at(at) === Byte.Backslash && text.at(at + 1) === Byte.Newline) at += 2;
  return at;
}

/** Where the name or number that ends at `end` starts. */
function wordStart(text: Text, end: i32): i32 {
  let at = end;
  while (at > 0 && (isDigit(text.at(at - 1)) || isLetter(text.at(at - 1)))) at--;
  return at;
}

/** As in 1'000, and twice in 0xA'BC'DE. */
function separatesDigits(text: Text, quote: i32): bool {
  let at = wordStart(text, quote);
  while (quote - at < MAX_NUMBER && at > 1 && isLetter(text.at(at)) && text.at(at - 1) === Byte.Apostrophe)
    at = wordStart(text, at - 1);
  return isDigit(text.at(at));
}

function hasRawPrefix(text: Text, quote: i32): bool {
  const at = wordStart(text, quote);
  return (
    text.holds(at, 'R"') ||
    text.holds(at, 'LR"') ||
    text.holds(at, 'uR"') ||
    text.holds(at, 'UR"') ||
    text.holds(at, 'u8R"')
  );
}

function rawStringEnd(text: Text, start: i32): i32 {
  let length = 0;
  for (let byte = text.at(start + 1); byte !== Byte.OpenParenthesis; byte = text.at(start + 1 + ++length)) {
    const isBarred =
      byte <= Byte.Space || byte === Byte.Quote || byte === Byte.CloseParenthesis || byte === Byte.Backslash;
    if (length === MAX_RAW_DELIMITER || isBarred) return quotedEnd(text, start);
  }
  const close = Byte.CloseParenthesis;
  for (let at = text.find(close, start); at < text.length; at = text.find(close, at + 1)) {
    const isDelimiter = memory.compare(text.bytes + at + 1, text.bytes + start + 1, length) === 0;
    if (isDelimiter && text.at(at + 1 + length) === Byte.Quote) return at + length + 2;
  }
  return quotedEnd(text, start);
}
