// How a reading groups an example's symbols: as brackets for the terminal, such as `[e: [e: e + e •] + e]`, and as a
// tree for the explorer to draw.
import type { DerivationNode, Reading } from "../diagnostics/diagnostic";
import { printable } from "../diagnostics/reporter";
import { DOT } from "../grammar/describe";

/** Only this many words are shown, with the dot in the middle. */
const MAX_WORDS = 120;
const ELLIPSIS = "...";

/** A symbol's label or the dot, the start of a nonterminal's children, or their end. */
export type Word = string | { opens: string } | { closes: true };

export function bracket(label: string, words: Word[]): Word[] {
  return [{ opens: label }, ...words, { closes: true }];
}

export function outlineOf(words: Word[]): Pick<Reading, "derivation" | "trees"> {
  const from = Math.max(0, words.indexOf(DOT) - MAX_WORDS / 2);
  const shown = words.slice(from, from + MAX_WORDS);
  if (from > 0) shown.unshift(ELLIPSIS);
  if (from + MAX_WORDS < words.length) shown.push(ELLIPSIS);
  const textOf = (word: Word): string =>
    typeof word === "string" ? ` ${word}` : "opens" in word ? ` [${word.opens}:` : "]";
  return { derivation: printable(shown.map(textOf).join("").trimStart()), trees: treesOf(shown) };
}

/** Where the words were cut short, a node can lack its start or its end. */
function treesOf(words: Word[]): DerivationNode[] {
  const open: DerivationNode[][] = [[]];
  for (const word of words) {
    const siblings = open[open.length - 1];
    if (typeof word === "string") {
      siblings.push({ label: printable(word) });
    } else if ("opens" in word) {
      const children: DerivationNode[] = [];
      siblings.push({ label: printable(word.opens), children });
      open.push(children);
    } else if (open.length > 1) {
      open.pop();
    } else {
      open[0] = [{ label: ELLIPSIS, children: siblings }];
    }
  }
  return open[0];
}
