// Spells sentences for a scanner that has `adjacent` tokens. Wherever one of those could come next, the scanner skips
// no blanks, even if another token follows. Only the stack tells where that is, so this speller runs the parser.
import type { Automaton } from "../core/automaton";
import type { SymbolId } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import type { Scanner } from "../grammar/scanner";
import { scannerOf } from "../stepper/readers";
import { START } from "../stepper/stack";
import { advance, canShift } from "../stepper/step";
import { generatorFor } from "./generator";
import { type Respelling, Speller } from "./spelling";

export function spellerFor(automaton: Automaton, form: InputForm): Speller {
  const scanner = scannerOf(form);
  return scanner?.adjacent.length
    ? new AdjacencySpeller(automaton, form, scanner)
    : new Speller(generatorFor(automaton), form);
}

class AdjacencySpeller extends Speller {
  constructor(
    private readonly automaton: Automaton,
    form: InputForm,
    private readonly scanner: Scanner,
  ) {
    super(generatorFor(automaton), form);
  }

  override textOf(terminals: readonly SymbolId[], respell?: Respelling): string | undefined {
    const { automaton, scanner } = this;
    let input = "";
    let stack = START;
    for (const [place, token] of terminals.entries()) {
      const text = super.textOf([token], () => respell?.(token, place));
      if (text === undefined) return undefined;
      const skips = !scanner.adjacent.some((adjacent) => adjacent === token || canShift(automaton, stack, adjacent));
      input += skips && input !== "" && text !== "" ? scanner.separator + text : text;
      ({ stack } = advance(automaton, stack, token));
    }
    return input;
  }
}
