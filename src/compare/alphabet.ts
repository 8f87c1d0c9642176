// Two grammars number their terminals differently. This pairs them as letters: input that each reads as one terminal.
import { appendTo, remembered } from "../collections/maps";
import { intersection, sampleOf, union } from "../grammar/character-set";
import { END, NONE, SymbolFlag, type SymbolId } from "../grammar/grammar";
import type { InputForm, NamedInput } from "../grammar/input-form";
import { bytesOfCodes, terminalOf } from "../grammar/lexicon";
import type { Language } from "../sample/language";
import { compareScanners, type LoneSpelling } from "./scanners";
import { type Both, both, NEW, OLD, otherSide, SIDES } from "./sides";

/** Input that each parser reads as one terminal. That is NONE for a parser that has no such name or keyword. */
export interface Letter {
  tokens: Both<SymbolId>;
  /** A byte string. It is empty for the end of the input. */
  text: string;
}

export interface Alphabet {
  letters: Letter[];
  /** Further texts of scanners' tokens, that the two read differently. */
  spellings: Letter[];
  /** Text that only one scanner skips. */
  skipped: LoneSpelling[];
  /** Whether the letters say all that there is to say about how the two parsers cut input into terminals. */
  isExact: boolean;
}

type TextForm = InputForm & { kind: "text" };

/** Gives nothing if one parser reads text and the other tokens. */
export function alphabetOf(languages: Both<Language>): Alphabet | undefined {
  const [old, current] = both((side) => languages[side].machine.input);
  if (old.kind === "names" && current.kind === "names") return namedAlphabet(languages, [old, current]);
  return old.kind === "text" && current.kind === "text" ? textAlphabet(languages, [old, current]) : undefined;
}

/** A token is spelled with its label, or with an alias if only that is known on the other side. */
function namedAlphabet(languages: Both<Language>, forms: Both<NamedInput>): Alphabet {
  const tokensOf = both((side) => new Map(forms[side].spellings));
  const letters = new Map<string, Letter>();
  const add = (letter: Letter): Letter => remembered(letters, String(letter.tokens), () => letter);
  add({ tokens: both((side) => forms[side].endToken), text: "" });
  for (const side of SIDES) {
    const { grammar, speller } = languages[side];
    const spellings = new Map<SymbolId, string[]>();
    for (const [spelling, token] of tokensOf[side]) appendTo(spellings, token, spelling);
    for (const [token, own] of spellings) {
      const usual = speller.textOf([token]);
      if (!usual || grammar.symbolFlags[token] & SymbolFlag.Error) continue;
      const text = [usual, ...own.toReversed()].find((spelling) => tokensOf[otherSide(side)].has(spelling)) ?? usual;
      add({ tokens: both((reader) => tokensOf[reader].get(text) ?? NONE), text });
    }
  }
  // Input that names no start symbol gets the first.
  const [old, current] = both((side) => forms[side].selectors?.[0]);
  const isExact = (old ?? current) === undefined || letters.has(`${old},${current}`);
  return { letters: [...letters.values()], spellings: [], skipped: [], isExact };
}

function textAlphabet(languages: Both<Language>, forms: Both<TextForm>): Alphabet {
  const [old, current] = both((side) => forms[side].lexicon);
  const end = { tokens: both((side) => terminalOf(forms[side].lexicon, forms[side].endCode)), text: "" };
  const keywords = keywordLetters(languages, forms);
  const letters = [end, ...characterLetters(forms), ...keywords];
  const ofKeywords = [...keywordsAsWords(languages, forms, keywords), ...keywordsInOtherCase(forms, keywords)];
  const isExact = old.isWide === current.isWide && old.folding === current.folding;
  if (!old.scanner || !current.scanner) {
    // Of a scanner that only one side has, every text is worth a try.
    const texts = SIDES.flatMap((side) => {
      const { words } = languages[side];
      return words?.tokens.flatMap((token) => words.of(token).map((text) => loneLetter({ side, token, text }))) ?? [];
    });
    const hasScanner = Boolean(old.scanner ?? current.scanner);
    return { letters, spellings: [...texts, ...ofKeywords], skipped: [], isExact: isExact && !hasScanner };
  }

  const scanners = [old.scanner, current.scanner] as const;
  const { tokens, spellings, areAlike } = compareScanners(scanners, current);
  const listed = tokens.map((pair) => spelledLetter(languages, pair));
  const all: Letter[] = [...letters, ...listed, { tokens: [END, END], text: "" }];
  const isAlike = ({ tokens: pair }: Letter): boolean =>
    !pair.includes(NONE) && scanners[OLD].adjacent.includes(pair[OLD]) === scanners[NEW].adjacent.includes(pair[NEW]);
  return {
    letters: all,
    spellings: [...spellings.filter(({ token }) => token !== NONE).map(loneLetter), ...ofKeywords],
    skipped: spellings.filter(({ token }) => token === NONE),
    isExact: isExact && areAlike && all.every(isAlike),
  };
}

function loneLetter({ side, token, text }: LoneSpelling): Letter {
  return { tokens: both((reader) => (reader === side ? token : NONE)), text };
}

/** A keyword that only one side has, with each listed token of the other side that can spell it. */
function keywordsAsWords(languages: Both<Language>, forms: Both<TextForm>, keywords: Letter[]): Letter[] {
  return keywords.flatMap(({ tokens, text }) => {
    const side = SIDES.find((either) => tokens[either] === NONE);
    const words = side === undefined ? undefined : languages[side].words;
    if (side === undefined || !words) return [];
    const keyword = forms[otherSide(side)].lexicon.keywords.find(({ token }) => token === tokens[otherSide(side)]);
    const spellers = words.tokens.filter((token) => words.spell(token, keyword?.codes ?? []));
    return spellers.map((token) => ({ tokens: both((reader) => (reader === side ? token : tokens[reader])), text }));
  });
}

/** One for each pair of classes that have a character in common. */
function characterLetters(forms: Both<TextForm>): Letter[] {
  const lexicons = both((side) => forms[side].lexicon);
  const isWide = lexicons.some((lexicon) => lexicon.isWide);
  const limit = isWide ? 0x110000 : 256;
  const cuts = [...new Set([0, limit, ...lexicons[OLD].starts, ...lexicons[NEW].starts])]
    .filter((code) => code >= 0 && code <= limit)
    .sort((a, b) => a - b);
  const pieces = new Map<string, number[][]>();
  const tokensOf = (code: number): Both<SymbolId> => both((side) => terminalOf(lexicons[side], code));
  for (let at = 0; at + 1 < cuts.length; at++) appendTo(pieces, String(tokensOf(cuts[at])), [cuts[at], cuts[at + 1]]);
  return [...pieces.values()].map((ranges) => {
    const members = union(ranges);
    // Many parsers are given their text as a C string, which a zero would end.
    const code = sampleOf(intersection(members, [1, limit])) ?? 0;
    const isEnd = forms.some(({ endCode }) => endCode === code);
    return { tokens: tokensOf(code), text: isEnd ? "" : bytesOfCodes([code], { isWide }) };
  });
}

/** Two keywords are one letter only if they match in just the same places. */
function keywordLetters(languages: Both<Language>, forms: Both<TextForm>): Letter[] {
  const tokensOf = both((side) => {
    const { keywords, scanner } = forms[side].lexicon;
    const roles = new Map(scanner?.keywords.map(({ token, role }) => [token, role]));
    return new Map(keywords.map(({ token, codes, notBefore }) => [`${codes} ${notBefore} ${roles.get(token)}`, token]));
  });
  const keys = new Set([...tokensOf[OLD].keys(), ...tokensOf[NEW].keys()]);
  return Array.from(keys, (key) =>
    spelledLetter(languages, [tokensOf[OLD].get(key) ?? NONE, tokensOf[NEW].get(key) ?? NONE]),
  );
}

function spelledLetter(languages: Both<Language>, tokens: Both<SymbolId>): Letter {
  const side = tokens[NEW] === NONE ? OLD : NEW;
  return { tokens, text: languages[side].speller.textOf([tokens[side]]) ?? "" };
}

/** If only one side ignores case, its keywords with upper and lower case swapped. */
function keywordsInOtherCase(forms: Both<TextForm>, keywords: Letter[]): Letter[] {
  const sides = SIDES.filter((side) => forms[side].lexicon.folding !== "none");
  if (sides.length !== 1) return [];
  const [side] = sides;
  const flipped = (text: string): string =>
    text.replace(/[a-z]/gi, (letter) => String.fromCharCode(letter.charCodeAt(0) ^ 32));
  return keywords
    .filter(({ tokens }) => tokens[side] !== NONE)
    .map(({ tokens, text }) => loneLetter({ side, token: tokens[side], text: flipped(text) }));
}
