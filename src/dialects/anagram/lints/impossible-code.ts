// A grammar can name any code, but its parser sees only those that its input can hold.
import type { Reporter } from "../../../diagnostics/reporter";
import { difference, rangeSet } from "../../../grammar/character-set";
import { cTokens } from "../../../text/c-tokens";
import { codesOf } from "../read/alphabet";
import type { SynGrammar } from "../read/numbering";
import type { Keyword, Range } from "../read/tree";

/** The codes that the input can hold, what limits them, and how to get more. */
interface Limits {
  lowest: number;
  highest: number;
  cause: string;
  cure: string;
}

export function warnOfImpossibleCodes(grammar: SynGrammar, reporter: Reporter): void {
  const { tree, lexicon, settings } = grammar;
  const isUsual = lexicon.highestCode <= 255 && lexicon.lowestCode >= (settings.get("pointer input") ? 0 : -1);
  const limits = isUsual || grammar.scanner || !lexicon.readsCharacters ? undefined : limitsOf(grammar);
  if (!limits) return;
  const { lowest, highest, cause, cure } = limits;
  const reason = `${cause} gives only the codes from ${lowest} to ${highest}`;

  // The end of the file is often several codes, of which one is enough.
  const eof = tree.definitions.find(({ name }) => name.text === (settings.get("eof token") ?? "eof"));
  const possible = rangeSet(lowest, highest);
  if (eof && lexicon.hasEndOfFile && `${difference(lexicon.endOfFile, possible)}` === `${lexicon.endOfFile}`) {
    const usual = settings.get("pointer input") ? 0 : -1;
    const message = `${eof.name.text} can never match: ${reason}; write ${eof.name.text} = ${usual}`;
    reporter.warning(eof.span, "never-matches", message);
  }

  // A range that merely reaches beyond the limit, such as 0..0x10ffff, still matches something.
  const isTooHigh = (term: Range | Keyword): boolean =>
    term.kind === "range" ? term.low > highest : codesOf(term, lexicon).some((code) => code > highest);
  const exempt = tree.definitions.filter((definition) => definition === eof || definition.isEnumerator);
  const isExempt = ({ span }: Range | Keyword): boolean =>
    exempt.some(({ term }) => term.span.start <= span.start && span.end <= term.span.end);
  const [first, ...others] = tree.unusualTerms.filter((term) => lexicon.isWide && isTooHigh(term) && !isExempt(term));
  if (!first) return;
  const { source, start, end } = first.span;
  const more = others.length > 0 ? `, and nor can ${others.length} more` : "";
  const message = `${source.text.slice(start, end)} can never match${more}: ${reason}; ${cure}`;
  reporter.warning(first.span, "never-matches", message);
}

/** Nothing, if the codes may come from the user's own code, or have a type that is not known to be narrow. */
function limitsOf({ settings, tree, lexicon }: SynGrammar): Limits | undefined {
  const code = [...(tree.prologue ? [tree.prologue] : []), ...tree.embedded].flatMap(({ text }) => cTokens(text));
  const mayDefine = (macro: string): boolean =>
    code.some(({ text }, at) => text === macro || (text === "include" && code[at + 1]?.kind === "literal"));
  if (!settings.get("pointer input")) {
    if (settings.get("event driven") || mayDefine("GET_INPUT")) return undefined;
    return { lowest: -1, highest: 255, cause: "getchar", cure: "define GET_INPUT so that it reads whole characters" };
  }
  const type = settings.get("pointer type");
  const isByte = /\b(?:char|uint8_t|char8_t)\b/.test(type);
  const isShort = /\b(?:unsigned short|uint16_t|char16_t)\b/.test(type);
  if (!(isByte || isShort) || mayDefine("INPUT_CODE")) return undefined;
  // Plain `char` is read as signed if the grammar names a negative code.
  const lowest = /\bchar\b/.test(type) && !type.includes("unsigned") && lexicon.lowestCode < 0 ? -128 : 0;
  return { lowest, highest: isByte ? 0xff : 0xffff, cause: `the pointer type "${type}"`, cure: "set a wider one" };
}
