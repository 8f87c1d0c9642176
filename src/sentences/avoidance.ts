// A scanned token's procedure can refuse its match or make it longer, and no procedure is run here. So sentences are
// kept clear of all text that such a procedure would see.
import { Automaton } from "../core/automaton";
import { type Diagnostic, fileError } from "../diagnostics/diagnostic";
import { printable } from "../diagnostics/reporter";
import { type Grammar, SymbolFlag } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import { scannerOf } from "../stepper/readers";
import { listOf } from "../text/wording";
import { isPlain, Words } from "./words";

interface Avoidance {
  /** To derive sentences from. It has the same states, but a token with no plain text counts as the error token. */
  automaton: Automaton;
  /** To read input with. In it, `Input.doubts` are only about text that was matched. */
  form: InputForm;
  /** The labels of the tokens that are avoided, in some spellings or in all. */
  labels: string[];
}

export function avoidProcedures(automaton: Automaton, form: InputForm): Avoidance {
  const scanner = scannerOf(form);
  const doubtful = scanner?.patterns.filter((pattern) => !isPlain(pattern)) ?? [];
  if (form.kind !== "text" || !scanner || doubtful.length === 0) return { automaton, form, labels: [] };

  const words = new Words(form.lexicon);
  const symbols = [...automaton.grammar.symbols];
  const symbolFlags = automaton.grammar.symbolFlags.slice();
  for (const token of words.tokens.filter((listed) => doubtful.some((pattern) => pattern.token === listed))) {
    const [sample] = words.of(token);
    symbols[token] = { ...symbols[token], sample };
    if (sample === undefined) symbolFlags[token] |= SymbolFlag.Error;
  }
  const grammar: Grammar = { ...automaton.grammar, symbols, symbolFlags };
  return {
    automaton: new Automaton(grammar, undefined, automaton.policies),
    form: { ...form, lexicon: { ...form.lexicon, scanner: { ...scanner, emptyTokens: [] } } },
    labels: [...new Set(doubtful.map(({ label }) => label))],
  };
}

export function avoidanceNote(file: string, labels: readonly string[]): Diagnostic {
  const message = `no procedure is run, so input was avoided that the procedure of ${listOf(labels, "or")} could refuse or make longer`;
  return { ...fileError(file, "avoided-token", printable(message)), severity: "note" };
}
