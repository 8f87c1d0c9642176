// Types of C and C++ as a grammar writes them, such as `const char*` or `std::map<int, T>`. This finds where one ends,
// tells it from other text, and spells it in one way.
import { isIdentifier } from "../text/c-text";

const PIECE = /[\w$\x80-\xff]+|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|::|\.\.\.|&&|->|\S/g;
const OPENER_OF: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** Words that take an operand in parentheses, which are then no declarator. */
const TAKES_OPERAND =
  /^(?:decltype|(?:__)?typeof(?:_unqual)?(?:__)?|_Atomic|_BitInt|_Alignas|alignas|__attribute(?:__)?|__declspec|__underlying_type|noexcept|throw|[A-Z][A-Z\d_]+)$/;

/** `(*`, `(&` or `(C::*`, perhaps after a calling convention. */
const POINTER_DECLARATOR = /^\([( ]*(?:(?:__\w+|[A-Z]+) ?)?(?:[*&]|[^()]*:: ?\*)/;

/**
 * Keeps `open`, the brackets that are open, up to date with the character at `at`. Within other brackets `<` and `>`
 * may be operators, and those brackets' own closer is all that matters.
 */
export function trackBrackets(open: string[], text: string, at: number): void {
  const character = text[at];
  const innermost = open.at(-1);
  if ("([{".includes(character)) open.push(character);
  else if (character in OPENER_OF) open.length = Math.max(0, open.lastIndexOf(OPENER_OF[character]));
  else if (innermost !== undefined && innermost !== "<") return;
  else if (character === "<" && text[at - 1] !== "<" && !"<=".includes(text[at + 1])) open.push(character);
  else if (character === ">" && text[at - 1] !== "-") open.pop();
}

/** The text with what its brackets hold left out: `f<T>(*)[2]` is `f<>()[]`. Undefined if they do not match. */
function outline(text: string): string | undefined {
  const open: string[] = [];
  const plain = text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, "0");
  let outside = "";
  for (let at = 0; at < plain.length; at++) {
    const wasOutside = open.length === 0;
    if (plain[at] in OPENER_OF && open.at(-1) !== OPENER_OF[plain[at]]) return undefined;
    trackBrackets(open, plain, at);
    if (wasOutside || open.length === 0) outside += plain[at];
  }
  return open.length === 0 ? outside : undefined;
}

/** Why a value cannot have this type, or nothing if it can. */
export function typeProblem(text: string): string | undefined {
  if (isIdentifier(text)) return undefined;
  const outside = outline(text)
    ?.replace(/<>|\(\)|\[\]|\{\}|->/g, " ")
    .trim();
  if (!outside || !/^(?:::)?[A-Za-z_$\x80-\xff][\w$\x80-\xff :*&]*$/.test(outside)) return "a C type";
  return isFunctionType(text)
    ? "the type of a value, not of a function; a pointer to one is written int (*)(int)"
    : undefined;
}

/** Whether it is an array, a function or a structure's body, which a configuration parameter does not take. */
export function needsTypedef(text: string): boolean {
  return !isIdentifier(text) && (/[[{]/.test(outline(text) ?? "") || isFunctionType(text));
}

/** Whether the first parentheses that belong to the declarator hold parameters, and no pointer or reference. */
function isFunctionType(text: string): boolean {
  const open: string[] = [];
  for (let at = 0; at < text.length; trackBrackets(open, text, at++)) {
    if (text[at] !== "(" || open.length > 0) continue;
    const word = text.slice(0, at).trimEnd().split(/\W/).at(-1) ?? "";
    if (!TAKES_OPERAND.test(word)) return !POINTER_DECLARATOR.test(text.slice(at));
  }
  return false;
}

/** One spelling for each type, so that `char*` and `char *` share a member of the value union. */
export function canonicalType(type: string): string {
  if (isIdentifier(type)) return type;
  let spelled = "";
  let previous = "";
  let parentheses = 0;
  for (const { 0: piece, index } of type.matchAll(PIECE)) {
    // C++98 reads two closers that touch as a shift.
    const closesTwice = previous === ">" && piece === ">" && parentheses === 0;
    spelled += closesTwice || needsBlank(previous, piece, type[index - 1] === " ") ? ` ${piece}` : piece;
    if (piece === "(" || piece === ")") parentheses += piece === "(" ? 1 : -1;
    previous = piece;
  }
  return spelled;
}

/** Where a blank could change the meaning, as between operators or in `< ::`, the user's choice stands. */
function needsBlank(left: string, right: string, hadBlank: boolean): boolean {
  const isWord = (piece: string): boolean => /^[\w$\x80-\xff]/.test(piece);
  if (left === "") return false;
  if (left === "," || left === ";") return true;
  if (isWord(right)) return isWord(left) || ">)]}".includes(left);
  if ("*&&".includes(right)) return isWord(left) || ">)}".includes(left);
  if (right === "(") return isWord(left) && !TAKES_OPERAND.test(left);
  if (right === "::")
    return hadBlank && (left === "<" || /^(?:const|volatile|typename|struct|class|enum|union)$/.test(left));
  return (
    hadBlank &&
    !isWord(left) &&
    !"()[],;".includes(right) &&
    !"([".includes(left) &&
    !("*&&".includes(left) && right === ">")
  );
}
