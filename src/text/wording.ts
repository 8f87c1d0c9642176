import { characterAt, readable } from "./bytes";

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a, b or c", ending with "or 5 more" past the limit. */
export function listOf(items: readonly string[], conjunction: "and" | "or", limit = 8): string {
  const shown = items.length > limit ? [...items.slice(0, limit - 1), `${items.length - limit + 1} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}

export function shortened(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 3)}...` : text;
}

/** "; did you mean ...?" if one of the candidates is a near miss, or else nothing. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  if (word.length > 64) return "";
  let best: string | undefined;
  let limit = Math.min(3, Math.floor((word.length + 1) / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance > limit) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best === undefined ? "" : `; did you mean "${best}"?`;
}

/** Insertions, deletions, replacements and swaps of neighbours count one each. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
    }
    [beforeLast, last] = [last, row];
  }
  return last[b.length];
}

/** Says what is wrong with a character that starts no token. Word processors leave look-alikes. */
export function strayCharacter(text: string, offset: number): string {
  const character = readable(characterAt(text, offset));
  const code = character.codePointAt(0) ?? 0;
  if (/[\u2018\u2019\x91\x92]/.test(character)) return "a curly quote; write the straight one, '";
  if (/[\u201c-\u201e\x93\x94]/.test(character)) return 'a curly quote; write the straight one, "';
  if (/[\xa0\u202f]/.test(character)) return "a no-break space; write an ordinary space";
  if (/[\u2013\u2014\u2212\x96\x97]/.test(character)) return "a typographic dash; write a hyphen, -";
  if (/[\u2026\x85]/.test(character)) return "an ellipsis character; write three dots";
  if (/[\u200b\ufeff]/.test(character)) return "an invisible zero-width character; delete it";
  if (character === "#") return "unexpected character #; comments are written /* */ or //, and C goes in braces";
  const hex = code.toString(16).toUpperCase();
  if (code < 32 || code === 127) return `unexpected control character 0x${hex.padStart(2, "0")}`;
  return code < 127 ? `unexpected character ${character}` : `unexpected character U+${hex.padStart(4, "0")}`;
}

/** The complaint about a character constant's text, if it is one character of several bytes. */
export function multiByteComplaint(body: string): string | undefined {
  const start = body.split("").findIndex((byte) => byte >= "\x80");
  const character = start < 0 ? "" : characterAt(body, start);
  if (character.length < 2) return undefined;
  return `${character} is a multi-byte character (${character.length} bytes in UTF-8), and single quotes hold one byte`;
}
