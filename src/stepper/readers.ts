// Chooses how text becomes tokens, by the form of a grammar's input.
import type { Labelled } from "../grammar/describe";
import type { SymbolId } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import type { Scanner } from "../grammar/scanner";
import type { Input } from "./input";
import { nameReader } from "./name-input";
import { scannedReader } from "./scanned-input";
import type { Tables } from "./step";
import { textReader } from "./text-input";

/** Returns a function that makes an Input of each byte string. */
export function readerFor(tables: Tables & { grammar: Labelled }, form: InputForm): (text: string) => Input {
  if (form.kind === "names") return nameReader(tables.grammar, form);
  const { lexicon, endCode } = form;
  return lexicon.scanner
    ? scannedReader(tables.grammar, lexicon, lexicon.scanner)
    : textReader(tables, lexicon, endCode);
}

export function scannerOf(form: InputForm): Scanner | undefined {
  return form.kind === "text" ? form.lexicon.scanner : undefined;
}

/** Whether a symbol is a terminal with rules of its own, which only the scanner sees. */
export function isScanned(scanner: Scanner | undefined, symbol: SymbolId): boolean {
  return scanner?.patterns.some(({ kind, token }) => kind === "listed" && token === symbol) ?? false;
}
