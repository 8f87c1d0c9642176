// What a grammar's scanner makes of a name, in words. The explorer and the language server both show it.
import type { SymbolId } from "../grammar/grammar";
import type { Scanner } from "../grammar/scanner";
import { isScanned } from "../stepper/readers";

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
