// A grammar's input codes: their range, whether they are bytes or whole characters, and how their case is folded.

import type { Settings } from "../../../config/settings";
import type { Reporter } from "../../../diagnostics/reporter";
import { type CaseFolding, type CharacterSet, foldCase, withBothCases } from "../../../grammar/character-set";
import { textOf } from "../../../text/source";
import { multiByteComplaint } from "../../../text/wording";
import { foldCharacter, LAST_CHARACTER, withEveryCase } from "../scanner/unicode";
import type { Keyword, Range, SyntaxTree } from "./tree";

export interface Alphabet {
  /** The universe: 0..255, widened to every code that is named. */
  lowestCode: number;
  highestCode: number;
  /** Whether a character that takes several bytes in the file is one code of the input. */
  isWide: boolean;
  folding: CaseFolding;
  /** Whether the text is UTF-8. If case is folded at all, it is then folded as Unicode says. */
  isUnicode?: boolean;
  /** With a scanner, the name that stands for END_CODE. */
  endName?: string;
}

/** With a scanner, the code of the end of the text. It is outside the universe, so no complement has it. */
export const END_CODE = -1;

const WIDE_TYPES = ["wchar_t", "char16_t", "char32_t"];
const TO_WIDEN = "if each code is a whole character, name one above 255, as in 0..0x10ffff";

export function findAlphabet(tree: SyntaxTree, settings: Settings, reporter: Reporter): Alphabet {
  const folding = settings.get("case sensitive") ? "none" : settings.get("iso latin 1") ? "latin1" : "ascii";
  if (tree.hasScanner) return scannerAlphabet(tree, settings, folding, reporter);
  const inputType = settings.get(settings.get("pointer input") ? "pointer type" : "default input type");
  const isWide = WIDE_TYPES.some((type) => inputType.includes(type)) || namesWideCharacter(tree, settings);
  const alphabet: Alphabet = { lowestCode: 0, highestCode: 255, isWide, folding };
  for (const term of tree.unusualTerms) {
    for (const code of term.kind === "range" ? [term.low, term.high] : codesOf(term, alphabet)) {
      alphabet.lowestCode = Math.min(alphabet.lowestCode, code);
      alphabet.highestCode = Math.max(alphabet.highestCode, code);
    }
  }
  if (!isWide) for (const term of tree.unusualTerms) reportMultiByte(term, alphabet, reporter);
  return alphabet;
}

function scannerAlphabet(tree: SyntaxTree, settings: Settings, folding: CaseFolding, reporter: Reporter): Alphabet {
  const isUnicode = settings.get("utf8 input");
  const highestCode = isUnicode ? LAST_CHARACTER : 255;
  const endName = settings.get("eof token") ?? "eof";
  const end = tree.definitions.findLast(({ name }) => name.text === endName)?.term;
  for (const term of tree.unusualTerms) {
    const codes = term.kind === "range" ? [term.high] : term.codes;
    const isMultiByte = term.kind === "range" && term.isMultiByte && !isUnicode;
    if (term === end || !(isMultiByte || codes.some((code) => code > highestCode))) continue;
    const message = isUnicode
      ? "Unicode ends at 0x10ffff"
      : 'the scanner reads bytes; for whole characters, set "utf8 input"';
    reporter.error(term.span, "scanner-input", message);
  }
  return { lowestCode: 0, highestCode, isWide: isUnicode, folding, isUnicode, endName };
}

/** A set with its letters in every case that the grammar takes for the same. */
export function caseless(set: CharacterSet, { folding, isUnicode }: Alphabet): CharacterSet {
  return isUnicode && folding !== "none" ? withEveryCase(set) : withBothCases(set, folding);
}

export function foldCodes(codes: number[], { folding, isUnicode }: Pick<Alphabet, "folding" | "isUnicode">): number[] {
  return folding === "none" ? codes : codes.map((code) => (isUnicode ? foldCharacter(code) : foldCase(code, folding)));
}

export function codesOf({ codes, codePoints }: Keyword, { isWide }: Alphabet): number[] {
  return isWide && codePoints ? codePoints : codes;
}

/** An enumerator or the end of the file may be above 255 while the characters are still bytes. */
function namesWideCharacter({ unusualTerms, definitions }: SyntaxTree, settings: Settings): boolean {
  const wide = unusualTerms.filter((term) =>
    term.kind === "range" ? term.high > 255 && !term.isMultiByte : term.codes.some((code) => code > 255),
  );
  if (wide.length === 0) return false;
  const eof = settings.get("eof token") ?? "eof";
  const others = new Set(
    definitions.filter(({ name, isEnumerator }) => isEnumerator || name.text === eof).map(({ term }) => term),
  );
  return wide.some((term) => !others.has(term));
}

function reportMultiByte(term: Range | Keyword, { highestCode }: Alphabet, reporter: Reporter): void {
  const written = textOf(term.span);
  if (term.kind === "range" && term.isMultiByte) {
    const complaint = multiByteComplaint(written) ?? "single quotes hold one byte";
    reporter.error(term.span, "syntax", `${complaint}; write it as a keyword, in double quotes, or ${TO_WIDEN}`);
  } else if (term.kind === "keyword" && highestCode > 255 && !reporter.failed) {
    const message = `${written} matches its bytes in UTF-8, though codes go up to ${highestCode}; if that is meant, write them as \\x escapes, and ${TO_WIDEN}`;
    reporter.warning(term.span, "keyword-encoding", message);
  }
}
