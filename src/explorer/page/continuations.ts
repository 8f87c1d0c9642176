// What may be typed next in the trace, and the text that results.
import type { SymbolId } from "../../grammar/grammar";
import { expectedTokens } from "../../stepper/step";
import { readable } from "../../text/bytes";
import type { Model } from "./model";
import { type Parse, tokenEnds } from "./parse";

/** No keyword or token's name is taken to be longer. */
const MAX_WORD_LENGTH = 100;

export interface Continuations {
  tokens: SymbolId[];
  /** The steps that are sure, whichever token comes. */
  stepCount: number;
  /** The start of a keyword or a name with which the input ends, if that is all that is wrong with it. */
  halfTyped?: string;
  /** The input with one of the tokens, or a set of them, put in. Nothing that was typed is lost. */
  textWith(symbol: SymbolId): string;
}

/** After an error, they are the tokens that could have stood in its place. */
export function continuations(model: Model, parse: Parse): Continuations {
  const { text } = parse.input;
  const form = model.machine.input;
  const spell = (symbol: SymbolId): string => model.speller.inputFor([symbol]) ?? "";
  const inserting = (offset: number, rest: string) => (symbol: SymbolId) => {
    const kept = text.slice(0, offset);
    const parts = form.kind === "text" ? [kept, spell(symbol), rest] : spaced(kept, spell(symbol), rest);
    return readable(parts.join(""));
  };
  const ends = tokenEnds(parse);
  const lastEnd = ends[ends.length - 1];
  const ofAnyReading = parse.glr === "undecided" ? undefined : parse.glr?.expected;
  const typable = (end: typeof lastEnd): SymbolId[] =>
    ((end === lastEnd && ofAnyReading) || expectedTokens(model.machine, end.stack)).filter(spell);

  const last = parse.steps[parse.steps.length - 1];
  if (last.kind === "error" && last.lookAhead.start < text.length) {
    // A keyword's first characters may have been taken for something else.
    for (const end of ends.filter(({ offset }) => text.length - offset <= MAX_WORD_LENGTH).reverse()) {
      const typed = form.kind === "text" ? text.slice(end.offset) : text.slice(end.offset).trimStart();
      const fold = (word: string): string => (form.kind === "text" && form.lexicon.folding ? word.toLowerCase() : word);
      const isBegun = (spelling: string): boolean =>
        spelling.length > typed.length && fold(spelling).startsWith(fold(typed));
      const tokens = typable(end).filter((token) => model.spellingsOf(token).some(isBegun));
      const textWith = inserting(text.length - typed.length, "");
      if (tokens.length > 0) return { tokens, stepCount: end.stepCount, halfTyped: readable(typed), textWith };
    }
  }
  const { stepCount, offset } = lastEnd;
  return { tokens: typable(lastEnd), stepCount, textWith: inserting(offset, text.slice(offset)) };
}

function spaced(before: string, word: string, after: string): string[] {
  return [before, /\S$/.test(before) ? " " : "", word, /^\S/.test(after) ? " " : "", after];
}
