// Chooses how text becomes tokens, by the form of a grammar's input.
import type { Labelled } from "../grammar/describe";
import type { InputForm } from "../grammar/input-form";
import type { Input } from "./input";
import { nameReader } from "./name-input";
import { scannedReader } from "./scanned-input";
import type { Tables } from "./step";
import { textReader } from "./text-input";

/** Returns a function that makes an Input of each byte string. */
export function readerFor(tables: Tables & { grammar: Labelled }, form: InputForm): (text: string) => Input {
  if (form.kind === "text" && form.lexicon.scanner)
    return scannedReader(tables.grammar, form.lexicon, form.lexicon.scanner);
  return form.kind === "text" ? textReader(tables, form.lexicon, form.endCode) : nameReader(tables.grammar, form);
}
