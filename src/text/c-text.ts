// Just enough of C's lexical rules to find where the user's code ends, and to read literals.
// assembly/yacc/c-text.ts has the same rules.

const SIMPLE_ESCAPES: Record<string, number> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 };
const NUMERIC_ESCAPE = /[0-7]{1,3}|x[0-9a-fA-F]+|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}/y;
const RAW_STRING_OPENER = /"([^\0- ()\\"]{0,16})\(/y;
const RAW_PREFIXES = ["R", "LR", "uR", "UR", "u8R"];
const MAX_NUMBER = 256;

/** Compiling a regular expression costs more than most of its uses here, so simple tests avoid one. */
export function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

export function isLetter(character: string): boolean {
  return (character >= "a" && character <= "z") || (character >= "A" && character <= "Z") || character === "_";
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

/** A backslash at the end of a line joins it to the next, even within a comment's delimiter. */
function afterSplices(text: string, start: number): number {
  let at = start;
  while (text[at] === "\\" && text[at + 1] === "\n") at += 2;
  return at;
}

/** The offset after the comment that starts at `start`, or -1 if it never ends. */
export function blockCommentEnd(text: string, start: number, nested: boolean): number {
  let at = afterSplices(text, start + 1) + 1;
  for (let depth = 1; depth > 0; ) {
    const star = text.indexOf("*", at);
    if (star < 0) return -1;
    const next = afterSplices(text, star + 1);
    const opens = nested && star > at && text[star - 1] === "/";
    const closes = !opens && text[next] === "/";
    depth += Number(opens) - Number(closes);
    at = closes ? next + 1 : star + 1;
  }
  return at;
}

/**
 * If a comment or a literal starts at `at`, the offset after it; otherwise `at`. An unclosed
 * comment runs to the end of the text. A lone quote is passed over: `#error` lines have them.
 */
export function skipOpaque(text: string, at: number, nestedComments = false): number {
  const character = text[at];
  const second = character === "/" ? afterSplices(text, at + 1) : -1;
  if (second >= 0 && text[second] === "*") {
    const end = blockCommentEnd(text, at, nestedComments);
    return end < 0 ? text.length : end;
  }
  if (second >= 0 && text[second] === "/") {
    let end = text.indexOf("\n", second);
    while (end > 0 && text[end - 1] === "\\") end = text.indexOf("\n", end + 1);
    return end < 0 ? text.length : end;
  }
  if (character !== '"' && character !== "'") return at;
  if (character === "'" && isDigitSeparator(text, at)) return at + 1;
  const isRaw = character === '"' && RAW_PREFIXES.includes(text.slice(wordStart(text, at), at));
  const end = isRaw ? rawStringEnd(text, at) : quotedEnd(text, at);
  return end < 0 ? at + 1 : end;
}

/** The offset after the literal whose quote is at `start`, or -1 if its line ends first. */
export function quotedEnd(text: string, start: number): number {
  for (let at = afterSplices(text, start + 1); at < text.length && text[at] !== "\n"; at = afterSplices(text, at + 1)) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === "\\") at = afterSplices(text, at + 1);
  }
  return -1;
}

function rawStringEnd(text: string, start: number): number {
  RAW_STRING_OPENER.lastIndex = start;
  const delimiter = RAW_STRING_OPENER.exec(text)?.[1];
  const close = delimiter === undefined ? -1 : text.indexOf(`)${delimiter}"`, start);
  return close < 0 ? quotedEnd(text, start) : text.indexOf('"', close) + 1;
}

/** Where the name or number that ends at `end` starts. */
function wordStart(text: string, end: number): number {
  let at = end;
  while (at > 0 && (isDigit(text[at - 1]) || isLetter(text[at - 1]))) at--;
  return at;
}

/** As in 1'000, and twice in 0xA'BC'DE. */
function isDigitSeparator(text: string, quote: number): boolean {
  let at = wordStart(text, quote);
  while (quote - at < MAX_NUMBER && at > 1 && isLetter(text[at]) && text[at - 1] === "'") at = wordStart(text, at - 1);
  return isDigit(text[at]);
}

/** The offset of the first `terminator` from `start` on that is outside any braces, or -1. */
export function findTerminator(text: string, start: number, terminator: "}" | ";", nestedComments = false): number {
  const significant = /[{};"'/]/g;
  let depth = 0;
  significant.lastIndex = start;
  while (significant.test(text)) {
    const at = significant.lastIndex - 1;
    if (depth === 0 && text[at] === terminator) return at;
    if (text[at] === "{") depth++;
    else if (text[at] !== "}") significant.lastIndex = Math.max(at + 1, skipOpaque(text, at, nestedComments));
    else if (--depth < 0) break;
  }
  return -1;
}

/** Replaces each comment in `code` with what `replace` makes of it. */
export function replaceComments(code: string, nested: boolean, replace: (comment: string) => string): string {
  let result = "";
  let copied = 0;
  for (let at = 0; at < code.length; at++) {
    const end = skipOpaque(code, at, nested);
    if (end === at) continue;
    if (code[at] === "/") {
      result += code.slice(copied, at) + replace(code.slice(at, end));
      copied = end;
    }
    at = end - 1;
  }
  return result + code.slice(copied);
}

export interface LiteralCharacter {
  code: number;
  escaped: boolean;
}

/** The characters between a literal's quotes, with C's escapes decoded. */
export function decodeLiteral(body: string): LiteralCharacter[] {
  const characters: LiteralCharacter[] = [];
  for (let at = 0; at < body.length; at++) {
    if (body[at] !== "\\") {
      characters.push({ code: body.charCodeAt(at), escaped: false });
      continue;
    }
    NUMERIC_ESCAPE.lastIndex = ++at;
    const digits = body[at] in SIMPLE_ESCAPES ? undefined : NUMERIC_ESCAPE.exec(body)?.[0];
    if (digits !== undefined) {
      const code = isDigit(digits[0]) ? Number.parseInt(digits, 8) : Number.parseInt(digits.slice(1), 16);
      characters.push({ code, escaped: true });
      at += digits.length - 1;
    } else if (body[at] !== "\n") {
      characters.push({ code: SIMPLE_ESCAPES[body[at]] ?? body.charCodeAt(at), escaped: true });
    }
  }
  return characters;
}

/** The same as a string. */
export function unescaped(body: string): string {
  return decodeLiteral(body).reduce((text, { code }) => text + String.fromCharCode(code), "");
}

/** The value of a decimal, octal or hexadecimal C integer, or NaN. */
export function parseInteger(digits: string): number {
  if (isDigit(digits[0]) && String(Number(digits)) === digits) return Number(digits);
  if (/^0[0-7]*$/.test(digits)) return Number.parseInt(digits, 8);
  return /^(?:[1-9]\d*|0x[\da-f]+)$/i.test(digits) ? Number(digits) : Number.NaN;
}

/** A byte as it is written between `quote`s in C. */
export function escapeByte(code: number, quote: string): string {
  const character = String.fromCharCode(code);
  if (character === quote || character === "\\") return `\\${character}`;
  if (code >= 32 && code < 127) return character;
  const letter = Object.keys(SIMPLE_ESCAPES).find((key) => SIMPLE_ESCAPES[key] === code);
  return `\\${letter ?? code.toString(8).padStart(3, "0")}`;
}

/** A byte string in quotes, with C's escapes. */
export function quoted(text: string, quote: string): string {
  return quote + text.replace(/[^ !#-&(-[\]-~]/g, (character) => escapeByte(character.charCodeAt(0), quote)) + quote;
}
