// Unicode's properties and its simple case folding. The data is read when a grammar first needs it.
import loadData from "#embedded/unicode";
import { appendTo } from "../../../collections/maps";
import { InputFault } from "../../../diagnostics/reporter";
import { type CharacterSet, contains, rangeSet, union } from "../../../grammar/character-set";
import { suggestion } from "../../../text/wording";
import type { Property } from "../read/tree";

/** scripts/build/unicode.mjs writes this. */
interface UnicodeData {
  version: string;
  /** The full name for each name and abbreviation. */
  names: Record<string, string>;
  sets: Record<string, CharacterSet>;
  folds: [code: number, folded: number][];
}

export const LAST_CHARACTER = 0x10ffff;

export function propertySet({ name, span }: Property): CharacterSet {
  const { version, names, sets } = loadData() as UnicodeData;
  if (Object.hasOwn(names, name)) return sets[names[name]];
  const known = "a general category, a script, XID_Start, XID_Continue or White_Space";
  const message = `"${name}" is not ${known} in Unicode ${version}${suggestion(name, Object.keys(names))}`;
  throw new InputFault(span, message, "not-a-set");
}

let casesByCode: Map<number, number[]> | undefined;

/** For each character that has several cases, all of them, with the folded one first. */
function cases(): Map<number, number[]> {
  if (casesByCode) return casesByCode;
  const others = new Map<number, number[]>();
  for (const [code, folded] of (loadData() as UnicodeData).folds) appendTo(others, folded, code);
  casesByCode = new Map();
  for (const [folded, codes] of others)
    for (const code of [folded, ...codes]) casesByCode.set(code, [folded, ...codes]);
  return casesByCode;
}

export function foldCharacter(code: number): number {
  return cases().get(code)?.[0] ?? code;
}

export function withEveryCase(set: CharacterSet): CharacterSet {
  const isSingle = set.length === 2 && set[1] - set[0] === 1;
  const members = isSingle ? [set[0]] : [...cases().keys()].filter((code) => contains(set, code));
  return union([set, ...members.flatMap((code) => cases().get(code) ?? []).map((code) => rangeSet(code, code))]);
}
