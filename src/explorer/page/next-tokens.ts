// What may be typed next in the trace, and the text that results.
import { NONE, type SymbolId } from "../../grammar/grammar";
import { classOf, stateAfter } from "../../grammar/scanner";
import { expectedTokens } from "../../stepper/step";
import { readable } from "../../text/bytes";
import type { Model } from "./model";
import { type Trace, tokenEnds } from "./parse";

/** No keyword or token's name is taken to be longer. */
const MAX_WORD_LENGTH = 100;

export interface NextTokens {
  tokens: SymbolId[];
  /** The steps that are sure, whichever token comes. */
  stepCount: number;
  /** The start of a token with which the input ends, if that is all that is wrong with it. */
  halfTyped?: string;
  /** The input with one of the tokens, or a set of them, put in. Nothing that was typed is lost. */
  textWith(symbol: SymbolId): string;
}

/** After an error, they are the tokens that could have stood in its place. */
export function nextTokens(model: Model, { input: { text }, steps, moments, glr }: Trace): NextTokens {
  const ends = tokenEnds(steps, text.length);
  const lastEnd = ends[ends.length - 1];
  const ofAnyReading = glr === "undecided" ? undefined : glr?.expected;
  const typable = (end: typeof lastEnd): SymbolId[] =>
    ((end === lastEnd && ofAnyReading) || expectedTokens(model.machine, end.stack)).filter((token) =>
      spell(model, token),
    );
  const last = steps[steps.length - 1];
  const place = Math.min(moments[lastEnd.stepCount]?.lookAhead.start ?? lastEnd.offset, text.length);
  // At the end of a comment, a new token could become part of it.
  const cut = text.slice(lastEnd.offset, place).trim() === "" ? place : lastEnd.offset;
  const plain = {
    tokens: typable(lastEnd),
    stepCount: lastEnd.stepCount,
    textWith: inserter(model, text.slice(0, cut), text.slice(cut)),
  };
  if (last.kind !== "error" || last.lookAhead.start >= text.length || place === text.length) return plain;

  // A keyword's first characters may have been taken for other tokens.
  for (const end of ends.filter(({ offset }) => place - offset <= MAX_WORD_LENGTH).reverse()) {
    const typed = text.slice(end === lastEnd ? place : ends[ends.indexOf(end) + 1].start);
    const tokens = typable(end).filter((token) => model.spellingsOf(token).some((word) => begins(model, typed, word)));
    const textWith = inserter(model, text.slice(0, -typed.length), "");
    if (tokens.length > 0) return { tokens, stepCount: end.stepCount, halfTyped: readable(typed), textWith };
  }
  const isUnfinished = beginsScannedToken(model, text.slice(place), plain.tokens);
  return isUnfinished ? { ...plain, tokens: [], halfTyped: readable(text.slice(place)) } : plain;
}

function spell(model: Model, symbol: SymbolId): string {
  return model.speller.inputFor([symbol]) ?? "";
}

/** Tokens' names, and the tokens of a scanner, must be kept from running together. */
function inserter(model: Model, before: string, after: string): NextTokens["textWith"] {
  const { machine, scanner } = model;
  return (symbol) => {
    const separator = machine.input.kind === "names" ? " " : (scanner?.separator ?? "");
    const isAdjacent = scanner?.adjacent.includes(symbol);
    // `\S` would not match the last byte of à, which is a space in Latin-1.
    const opening = /[^ \t-\r]$/.test(before) && !isAdjacent ? separator : "";
    const closing = /^\S/.test(after) && !isAdjacent ? separator : "";
    return readable(before + opening + spell(model, symbol) + closing + after);
  };
}

function begins({ machine: { input } }: Model, typed: string, word: string): boolean {
  const ignoresCase = input.kind === "text" && input.lexicon.folding !== "none";
  const fold = (text: string): string => (ignoresCase ? text.toLowerCase() : text);
  return word.length > typed.length && fold(word).startsWith(fold(typed));
}

/** Whether more text could make this one of `tokens`, or something skipped, as with an open string or comment. */
function beginsScannedToken({ machine: { input }, scanner }: Model, typed: string, tokens: SymbolId[]): boolean {
  if (!scanner) return false;
  const characters = input.kind === "text" && input.lexicon.isWide ? readable(typed) : typed;
  const classes = Array.from(characters, (character) => classOf(scanner.characters, character.codePointAt(0) ?? 0));
  return scanner.startPatterns.some((pattern, at) => {
    const { kind, token } = scanner.patterns[pattern];
    const isWanted = kind === "disregarded" || tokens.includes(token);
    return isWanted && stateAfter(scanner, scanner.tokens.starts[at], classes) !== NONE;
  });
}
