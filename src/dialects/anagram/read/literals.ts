// What stands between the quotes of a character constant or a string.
import { readable } from "../../../text/bytes";
import { decodeLiteral, type LiteralCharacter } from "../../../text/c-text";
import { MAX_CODE } from "../../../text/limits";

interface Literal {
  /** A string's codes, with one for each byte that is written out. For a constant, its code or the ends of its range. */
  codes: number[];
  /** If it has a character of several bytes, the same with one code for that character. */
  codePoints?: number[];
}

const HYPHEN = 45;
/** ASCII with no escape. */
const PLAIN_TEXT = /^[ -[\]-~]*$/;

/** Returns the literal, or what is wrong with it. */
export function readLiteral(body: string, isString: boolean): Literal | string {
  if (body.length === 1 && !isString) return { codes: [body.charCodeAt(0), body.charCodeAt(0)] };
  if (isString && PLAIN_TEXT.test(body)) {
    const codes: number[] = [];
    for (let at = 0; at < body.length; at++) codes.push(body.charCodeAt(at));
    return { codes };
  }
  const bytes = decodeLiteral(body);
  if (bytes.some(({ code }) => code > MAX_CODE)) return "an escape in this literal is too large";
  const characters = bytes.some(isWrittenByte) ? joinSequences(bytes) : bytes;
  const codePoints = characters.length < bytes.length ? codesOf(characters) : undefined;
  if (isString) return { codes: codesOf(bytes), codePoints };

  if (characters.length !== 1 && !(characters.length === 3 && isDash(characters[1]))) return notOneRange(body);
  const codes = [characters[0].code, characters[characters.length - 1].code];
  return { codes, codePoints: codePoints && codes };
}

function codesOf(characters: LiteralCharacter[]): number[] {
  return characters.map(({ code }) => code);
}

function isWrittenByte({ code, escaped }: LiteralCharacter): boolean {
  return code > 127 && !escaped;
}

function isDash({ code, escaped }: LiteralCharacter): boolean {
  return code === HYPHEN && !escaped;
}

/** Makes one character of each UTF-8 sequence that is written out. Escapes always stand for themselves. */
function joinSequences(bytes: LiteralCharacter[]): LiteralCharacter[] {
  const characters: LiteralCharacter[] = [];
  let run = "";
  const endRun = (): void => {
    for (const character of readable(run)) characters.push({ code: character.codePointAt(0) ?? 0, escaped: false });
    run = "";
  };
  for (const byte of bytes) {
    if (isWrittenByte(byte)) {
      run += String.fromCharCode(byte.code);
    } else {
      endRun();
      characters.push(byte);
    }
  }
  endRun();
  return characters;
}

function notOneRange(body: string): string {
  const rule = "single quotes hold one character or a range such as 'a-z'";
  if (body.length > 60 || !/\w-\w/.test(body) || /[a-z]{3}/.test(body)) return `${rule}; a keyword takes double quotes`;
  const parts = body.match(/\w-\w|\\(?:x[\da-f]+|[0-7]{1,3}|.)|./gi) ?? [];
  return `${rule}; join them as sets: ${parts.map((part) => `'${part}'`).join(" + ")}`;
}
