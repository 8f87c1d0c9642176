// Bison's flags where no command line gives them: in a manifest, or in a call of the library.
import type { YaccFlags } from "../flags";
import { Warnings } from "../warnings";
import { UsageError } from "./getopt";
import { readOptions } from "./options";

/** Splits at blanks, except within quotes. A backslash is an ordinary character, since paths on Windows have it. */
export function splitFlags(text: string): string[] {
  const words = text.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+|["']/g) ?? [];
  const open = words.find((word) => word === '"' || word === "'");
  if (open) throw new UsageError(`a ${open} is not closed`);
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

/** What `margana-bison FLAGS FILE` makes of FLAGS. Throws a UsageError. */
export function readFlagList(written: string | readonly string[]): YaccFlags {
  const words = typeof written === "string" ? splitFlags(written) : written;
  const { question, updates, complaints, operands, flags } = readOptions(words, true);
  if (question || updates) throw new UsageError(`--${question ?? "update"} builds no parser, so it has no place here`);
  if (complaints.length > 0) throw new UsageError(complaints[0]);
  if (operands.length > 0) throw new UsageError(`"${operands[0]}" is not a flag; the grammar is named separately`);
  return flags;
}

/** As in bison, conflicts are only counted, unless a flag asks for counterexamples. */
export function conflictDepthOf(flags: YaccFlags): "count" | "search" {
  const searches =
    new Warnings(flags).wants("counterexamples") || flags.outputs?.reportItems?.includes("counterexamples");
  return searches ? "search" : "count";
}
