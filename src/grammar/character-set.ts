// Sets of input codes, kept as ranges.
import { rank } from "../collections/lists";
import { escapeByte } from "../text/c-text";

/** Ascending boundaries: the members are [set[0], set[1]), [set[2], set[3]) and so on. */
export type CharacterSet = readonly number[];

export type CaseFolding = "none" | "ascii" | "latin1";

export function rangeSet(low: number, high: number): CharacterSet {
  return [low, high + 1];
}

/** The inclusive ranges of a set. */
export function rangesOf(set: CharacterSet): [low: number, high: number][] {
  const ranges: [number, number][] = [];
  for (let at = 0; at < set.length; at += 2) ranges.push([set[at], set[at + 1] - 1]);
  return ranges;
}

export function union(sets: readonly CharacterSet[]): CharacterSet {
  if (sets.length <= 1) return sets[0] ?? [];
  const result: number[] = [];
  for (const [low, high] of sets.flatMap(rangesOf).sort((a, b) => a[0] - b[0])) {
    const last = result.length - 1;
    if (last > 0 && low <= result[last]) result[last] = Math.max(result[last], high + 1);
    else result.push(low, high + 1);
  }
  return result;
}

export function intersection(a: CharacterSet, b: CharacterSet): CharacterSet {
  const result: number[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const start = Math.max(a[i], b[j]);
    const end = Math.min(a[i + 1], b[j + 1]);
    if (start < end) result.push(start, end);
    if (a[i + 1] === end) i += 2;
    else j += 2;
  }
  return result;
}

export function difference(a: CharacterSet, b: CharacterSet): CharacterSet {
  return intersection(a, [Number.NEGATIVE_INFINITY].concat(b, Number.POSITIVE_INFINITY));
}

export function contains(set: CharacterSet, code: number): boolean {
  return rank(set, code) % 2 === 1;
}

/** Each of these is 32 above its capital. */
const LOWER_CASE: Record<CaseFolding, CharacterSet> = {
  none: [],
  ascii: [0x61, 0x7b],
  latin1: [0x61, 0x7b, 0xe0, 0xf7, 0xf8, 0xff],
};

export function foldCase(code: number, folding: CaseFolding): number {
  return contains(LOWER_CASE[folding], code) ? code - 32 : code;
}

export function withBothCases(set: CharacterSet, folding: CaseFolding): CharacterSet {
  if (folding === "none") return set;
  const moved = (members: CharacterSet, distance: number): CharacterSet =>
    members.map((boundary) => boundary + distance);
  const lower = LOWER_CASE[folding];
  return union([set, moved(intersection(set, lower), -32), intersection(moved(set, 32), lower)]);
}

/** The set in the notation of syntax files. */
export function describeSet(set: CharacterSet): string {
  let text = "";
  for (let at = 0; at < set.length; at += 2) text += `${at > 0 ? " + " : ""}${describeRange(set[at], set[at + 1] - 1)}`;
  return text || "(empty set)";
}

function describeRange(low: number, high: number): string {
  const isPrintable = low >= 32 && high < 127;
  if (low === high) return isPrintable || (low >= 7 && low <= 13) ? `'${escapeByte(low, "'")}'` : String(low);
  return isPrintable ? `'${escapeByte(low, "'")}-${escapeByte(high, "'")}'` : `${low}..${high}`;
}

/** Best first: small letters, the digits 1 to 9, anything else that shows, a blank, a line end, any byte. */
const READABLE_FIRST: CharacterSet[] = [
  [0x61, 0x7b],
  [0x31, 0x3a],
  [0x21, 0x7f],
  [32, 33],
  [10, 11],
  [0, 256],
];

/** The lower, the better a character reads in an example. */
export function readabilityOf(code: number): number {
  return READABLE_FIRST.findIndex((set) => contains(set, code)) >>> 0;
}

/** The member that reads best in an example. */
export function sampleOf(set: CharacterSet): number {
  if (set.length === 2 && set[1] - set[0] === 1) return set[0];
  for (const preferred of READABLE_FIRST) {
    const common = intersection(set, preferred);
    if (common.length > 0) return common[0];
  }
  return set[0];
}
