// Cuts C or C++ into tokens, for the tools that ask what the user's code says. A build only needs to know where the
// code ends, and uses c-text.ts alone.
import { isDigit, isLetter, skipOpaque } from "./c-text";

export interface CToken {
  /** Keywords are names. */
  kind: "name" | "number" | "literal" | "comment" | "punctuation";
  text: string;
  start: number;
  end: number;
  /** In a preprocessing directive, the offset of its `#`. */
  directive?: number;
}

/** The others of several characters come as one token for each, so that `>>` can close two templates. */
const LONG_PUNCTUATION = ["...", "->", "::", "##", "==", "++", "--"];
const LITERAL_PREFIXES = ["L", "u", "U", "u8", "R", "LR", "uR", "UR", "u8R"];

export function cTokens(code: string, nestedComments = false): CToken[] {
  const tokens: CToken[] = [];
  let directive: number | undefined;
  let isLineStart = true;
  for (let start = 0; start < code.length; ) {
    if (code.startsWith("\\\n", start)) start += 2;
    else if (code[start] <= " ") {
      if (code[start++] === "\n") [directive, isLineStart] = [undefined, true];
    } else {
      const [kind, end] = tokenAt(code, start, nestedComments);
      if (isLineStart && code[start] === "#") directive = start;
      isLineStart &&= kind === "comment";
      tokens.push({ kind, text: code.slice(start, end), start, end, directive });
      start = end;
    }
  }
  return tokens;
}

function tokenAt(code: string, start: number, nestedComments: boolean): [CToken["kind"], end: number] {
  let end = start;
  while (isLetter(code[end]) || isDigit(code[end]) || code[end] >= "\x80") end++;
  const word = code.slice(start, end);
  const isQuoted = (code[end] === '"' || code[end] === "'") && LITERAL_PREFIXES.includes(word);
  const opaqueEnd = word === "" || isQuoted ? skipOpaque(code, end, nestedComments) : end;
  if (opaqueEnd > end + 1) return [code[start] === "/" ? "comment" : "literal", opaqueEnd];
  if (word !== "") return [isDigit(word[0]) ? "number" : "name", end];
  return ["punctuation", start + (LONG_PUNCTUATION.find((long) => code.startsWith(long, start))?.length ?? 1)];
}
