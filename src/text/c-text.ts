// Just enough of C's lexical rules to find where the user's code ends, and to read literals.

const SIMPLE_ESCAPES: Record<string, number> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11 };
const NUMERIC_ESCAPE = /[0-7]{1,3}|x[0-9a-fA-F]+|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}/y;
const RAW_STRING_OPENER = /"([^\s()\\"]{0,16})\(/y;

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

/** The offset after the comment that starts at `start`, or -1 if it never ends. */
export function blockCommentEnd(text: string, start: number, nested: boolean): number {
  let depth = 1;
  let at = start + 2;
  let close = -1;
  while (depth > 0) {
    if (close < at) close = text.indexOf("*/", at);
    if (close < 0) return -1;
    const open = nested ? text.slice(at, close + 1).indexOf("/*") : -1;
    depth += open < 0 ? -1 : 1;
    at = open < 0 ? close + 2 : at + open + 2;
  }
  return at;
}

/**
 * If a comment or a literal starts at `at`, the offset after it; otherwise `at`. An unclosed
 * comment runs to the end of the text. A lone quote is passed over: `#error` lines have them.
 */
export function skipOpaque(text: string, at: number, nestedComments = false): number {
  const character = text[at];
  if (character === "/" && text[at + 1] === "*") {
    const end = blockCommentEnd(text, at, nestedComments);
    return end < 0 ? text.length : end;
  }
  if (character === "/" && text[at + 1] === "/") {
    let end = text.indexOf("\n", at);
    while (end > 0 && text[end - 1] === "\\") end = text.indexOf("\n", end + 1);
    return end < 0 ? text.length : end;
  }
  if (character !== '"' && character !== "'") return at;
  if (character === "'" && isDigitSeparator(text, at)) return at + 1;
  const end = character === '"' && text[at - 1] === "R" ? rawStringEnd(text, at) : quotedEnd(text, at);
  return end < 0 ? at + 1 : end;
}

/** The offset after the literal whose quote is at `start`, or -1 if its line ends first. */
export function quotedEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length && text[at] !== "\n"; at++) {
    if (text[at] === text[start]) return at + 1;
    if (text[at] === "\\") at++;
  }
  return -1;
}

function rawStringEnd(text: string, start: number): number {
  RAW_STRING_OPENER.lastIndex = start;
  const delimiter = RAW_STRING_OPENER.exec(text)?.[1];
  const close = delimiter === undefined ? -1 : text.indexOf(`)${delimiter}"`, start);
  return close < 0 ? quotedEnd(text, start) : text.indexOf('"', close) + 1;
}

function isDigitSeparator(text: string, at: number): boolean {
  return (
    (isDigit(text[at - 1]) || isLetter(text[at - 1])) && /(?:^|\W)\d\w*$/.test(text.slice(Math.max(0, at - 24), at))
  );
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
