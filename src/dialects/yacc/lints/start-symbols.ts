import type { Automaton } from "../../../core/automaton";
import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";

/** Of several start symbols, each must derive a sentence, as a lone one must. */
export function checkStartSymbols({ starts, written }: YaccGrammar, automaton: Automaton, reporter: Reporter): void {
  for (const { symbol, rule } of starts) {
    if (!automaton.productive[symbol.id])
      reporter.error(written.spanOf(rule), "derives-nothing", `the start symbol "${symbol.name}" derives no sentence`);
  }
}
