// The shortest input that some symbols match, as `margana trace` would read it. It runs in the browser too.
import type { Routes } from "../core/automaton";
import { END, type Grammar, NONE, type Rule, SymbolFlag, type SymbolId } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import { terminalOf } from "../grammar/lexicon";

const MAX_TOKENS = 2000;

export interface SampledGrammar extends Pick<Grammar, "terminalCount"> {
  symbols: readonly Pick<Grammar["symbols"][number], "label" | "kind" | "sample" | "flags">[];
  rules: readonly Pick<Rule, "lhs" | "rhs">[];
}

export class Sampler {
  constructor(
    private readonly grammar: SampledGrammar,
    private readonly routes: Pick<Routes, "yieldLength" | "yieldRule">,
    private readonly form: InputForm,
  ) {}

  /** A byte string; or nothing if it would be very long, or needs what cannot be typed, such as the error token. */
  inputFor(symbols: readonly SymbolId[]): string | undefined {
    const pieces = this.expand(symbols);
    if (!pieces) return undefined;
    let text = "";
    let skip: SymbolId | undefined;
    for (const piece of pieces) {
      if (piece >= this.grammar.terminalCount) {
        skip = piece;
        continue;
      }
      const spelling = this.spell(piece);
      if (spelling === undefined) return undefined;
      if (this.form.kind === "names") text += text && spelling ? " " : "";
      // Where input may be skipped, words that would run together are kept apart.
      else if (skip !== undefined && /\w$/.test(text) && /^\w/.test(spelling)) text += this.separator(skip);
      text += spelling;
      skip = undefined;
    }
    return text;
  }

  /** The end of the input is spelled by leaving it out. */
  private spell(token: SymbolId): string | undefined {
    const { form } = this;
    const { label, sample, flags } = this.grammar.symbols[token];
    if (flags & SymbolFlag.Error) return undefined;
    if (form.kind === "text")
      return sample ?? (token === END || token === terminalOf(form.lexicon, form.endCode) ? "" : undefined);
    if (form.selectors?.includes(token)) return form.spellings.findLast(([, spelled]) => spelled === token)?.[0];
    return token === END || token === form.endToken ? "" : label;
  }

  private separator(skip: SymbolId): string {
    const something = this.grammar.rules.find(({ lhs, rhs }) => lhs === skip && rhs.length > 0);
    return this.inputFor(something?.rhs ?? []) ?? "";
  }

  /** The terminals of the shortest sentence, with the skip token wherever it stands. */
  private expand(symbols: readonly SymbolId[]): SymbolId[] | undefined {
    const { grammar, routes } = this;
    const pending = symbols.toReversed();
    const pieces: SymbolId[] = [];
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      if (symbol < grammar.terminalCount || grammar.symbols[symbol].kind === "skip") pieces.push(symbol);
      else if (routes.yieldRule[symbol] === NONE) return undefined;
      else if (routes.yieldLength[symbol] > 0)
        for (const part of grammar.rules[routes.yieldRule[symbol]].rhs.toReversed()) pending.push(part);
      if (pieces.length > MAX_TOKENS) return undefined;
    }
    return pieces;
  }
}
