// Writes sentences as input that `margana trace` reads. It runs in the browser too.
import { END, SymbolFlag, type SymbolId } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import { terminalOf } from "../grammar/lexicon";
import { joinTokens } from "../grammar/scanner";
import { scannerOf } from "../stepper/readers";
import type { SampledGrammar, SentenceGenerator } from "./generator";
import { leavesOf, type Tree } from "./tree";

const MAX_EXAMPLE_TERMINALS = 2000;

/** Where a blank is written, of the places where the grammar would skip one. */
export type Spacing = "nowhere" | "between words" | "everywhere";

/** May give another spelling than the usual one for the terminal at some place in a sentence. */
export type Respelling = (token: SymbolId, place: number) => string | undefined;

/** The terminals of some trees, and their gaps: empty nonterminals that could have held disregarded input. */
export function* piecesOf(
  { symbols }: SampledGrammar,
  trees: readonly Tree[],
  order?: "forwards" | "backwards",
): Generator<SymbolId> {
  const isGap = ({ symbol, terminals }: Tree): boolean => terminals === 0 && symbols[symbol].blank !== undefined;
  for (const { symbol } of leavesOf(trees, isGap, order)) yield symbol;
}

/** Turns what `piecesOf` gives into terminals, by filling each gap with a blank or leaving it out. */
export function withBlanks(generator: SentenceGenerator, pieces: readonly SymbolId[], spacing: Spacing): SymbolId[] {
  const { symbols } = generator.grammar;
  const sampleAt = (at: number): string => symbols[pieces[at]]?.sample ?? "";
  return pieces.flatMap((piece, at) => {
    const { blank } = symbols[piece];
    if (blank === undefined) return piece;
    const partsWords = /\w$/.test(sampleAt(at - 1)) && /^\w/.test(sampleAt(at + 1));
    return spacing === "everywhere" || (spacing === "between words" && partsWords) ? generator.blank(blank) : [];
  });
}

/** Its results are byte strings, or nothing for a sentence with what cannot be typed, such as the error token. */
export class Speller {
  constructor(
    readonly generator: SentenceGenerator,
    private readonly form: InputForm,
  ) {}

  /** The shortest input that some symbols match, unless it is very long. */
  inputFor(symbols: readonly SymbolId[], spacing?: Spacing): string | undefined {
    const trees = symbols.flatMap((symbol) => this.generator.shortest(symbol) ?? []);
    const isShort = trees.reduce((count, { terminals }) => count + terminals, 0) <= MAX_EXAMPLE_TERMINALS;
    return isShort && trees.length === symbols.length ? this.inputOf(trees, spacing) : undefined;
  }

  inputOf(trees: readonly Tree[], spacing: Spacing = "between words", respell?: Respelling): string | undefined {
    return this.textOf(this.terminalsOf(trees, spacing), respell);
  }

  terminalsOf(trees: readonly Tree[], spacing: Spacing): SymbolId[] {
    return withBlanks(this.generator, [...piecesOf(this.generator.grammar, trees)], spacing);
  }

  textOf(terminals: readonly SymbolId[], respell?: Respelling): string | undefined {
    const spellings = terminals.map((token, place) => respell?.(token, place) ?? this.spell(token));
    if (spellings.includes(undefined)) return undefined;
    const scanner = scannerOf(this.form);
    if (scanner) return joinTokens(scanner, terminals, spellings);
    return spellings.filter((spelling) => spelling).join(this.form.kind === "names" ? " " : "");
  }

  /** The end of the input is spelled by leaving it out. */
  private spell(token: SymbolId): string | undefined {
    const { form } = this;
    const { symbols, symbolFlags } = this.generator.grammar;
    const { label, sample } = symbols[token];
    if (symbolFlags[token] & SymbolFlag.Error) return undefined;
    if (form.kind === "text")
      return sample ?? (token === END || token === terminalOf(form.lexicon, form.endCode) ? "" : undefined);
    if (form.selectors?.includes(token)) return form.spellings.findLast(([, spelled]) => spelled === token)?.[0];
    return token === END || token === form.endToken ? "" : label;
  }
}
