// Runs the sentences of a grammar through the parser of that grammar, or of an edited copy.
import { NONE, type SymbolId } from "../../grammar/grammar";
import type { InputForm } from "../../grammar/input-form";
import type { Speller } from "../../sentences/spelling";
import type { Budget } from "../../stepper/budget";
import { type TokenSource, tokenSource } from "../../stepper/input";
import { readerFor } from "../../stepper/readers";
import { type Verdict, verdictOn } from "../../stepper/verdict";
import type { Version } from "./trial";

/** A sentence that no input can stand for is undecided. */
export type Judge = (sentence: SymbolId[], stepsPerToken: number) => Verdict;

/** `speller` is of the grammar that the sentences are from, and `form` is of `version`. */
export function judgeFor(speller: Speller, { automaton, unresolved }: Version, form: InputForm, budget: Budget): Judge {
  const { grammar } = automaton;
  const read = form.kind === "names" ? undefined : readerFor(automaton, form);
  // An edit can renumber the terminals, but leaves their labels.
  const numbers = new Map(grammar.symbols.slice(0, grammar.terminalCount).map(({ label }, token) => [label, token]));
  const inputOf = (sentence: SymbolId[]): TokenSource | undefined => {
    if (read) {
      const text = speller.textOf(sentence);
      return text === undefined ? undefined : read(text);
    }
    const tokens = sentence.map((token) => numbers.get(speller.generator.grammar.symbols[token].label) ?? NONE);
    return tokens.includes(NONE) ? undefined : tokenSource(tokens);
  };
  return (sentence, stepsPerToken) => {
    const input = inputOf(sentence);
    if (!input) return "undecided";
    return budget.within(stepsPerToken * (input.length + 10), (part) => verdictOn(automaton, unresolved, input, part));
  };
}
