// What a grammar's scanner makes of a name, in words. The explorer and the language server both show it.
import type { SymbolId } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import type { Scanner } from "../grammar/scanner";

export function scannerOf(form: InputForm): Scanner | undefined {
  return form.kind === "text" ? form.lexicon.scanner : undefined;
}

/** Whether it is a terminal with rules of its own, which only the scanner sees. */
export function isScanned(scanner: Scanner | undefined, symbol: SymbolId): boolean {
  return scanner?.patterns.some(({ kind, token }) => kind === "listed" && token === symbol) ?? false;
}

/** `symbol` is missing for a name that the parser never sees. */
export function scannerRoles(scanner: Scanner | undefined, name: string, symbol: SymbolId | undefined): string[] {
  if (!scanner) return [];
  const isSkipped = scanner.patterns.some(({ kind, label }) => kind === "disregarded" && label === name);
  if (symbol === undefined) return [isSkipped ? "skipped between tokens" : "part of other tokens"];
  const role = scanner.keywords.find(({ token }) => token === symbol)?.role;
  return [
    isScanned(scanner, symbol) && "read by the longest match",
    symbol === scanner.wordToken && "the word token",
    role === "reserved word" && "a reserved word",
    role === "soft word" && "a keyword only where it can come next",
    scanner.adjacent.includes(symbol) && "nothing is skipped before it",
    isSkipped && "skipped where it cannot come next",
  ].filter((text) => text !== false);
}
