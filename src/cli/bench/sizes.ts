// Why a grammar is large: which tables take the bytes, and which nonterminals the states.
import type { Automaton } from "../../core/automaton";
import { kernelItems } from "../../core/navigation";
import type { TableSize } from "../../emit/output";
import { labelOf } from "../../grammar/describe";
import { ruleCountOf, type SymbolId, symbolCountOf } from "../../grammar/grammar";
import { readable } from "../../text/bytes";

export interface Sizes {
  /** The largest first. */
  tables: TableSize[];
  /** The costliest few. A state counts for each nonterminal that it is in the middle of, or at the end of. */
  nonterminals: { name: string; line: number; states: number }[];
}

const LISTED_NONTERMINALS = 10;

export function sizesOf(automaton: Automaton, tables: readonly TableSize[]): Sizes {
  const { grammar } = automaton;
  const counts = countStates(automaton);
  const costliest = [...counts.keys()]
    .filter((symbol) => counts[symbol] > 0 && symbol !== grammar.ruleLhs[0])
    .sort((a, b) => counts[b] - counts[a])
    .slice(0, LISTED_NONTERMINALS);
  return {
    tables: tables.toSorted((a, b) => b.bytes - a.bytes),
    nonterminals: costliest.map((symbol) => {
      const { source, start } = grammar.ruleAt(grammar.ruleLhs.indexOf(symbol)).span;
      return { name: readable(labelOf(grammar, symbol)), line: source.lineAt(start), states: counts[symbol] };
    }),
  };
}

/** For each symbol, the reachable states that have one of its rules in their kernel. */
function countStates(automaton: Automaton): Int32Array {
  const { grammar, structure } = automaton;
  const { ruleStart, ruleLhs } = grammar;
  const lhsOfItem = new Int32Array(grammar.items.length);
  for (let rule = 0; rule < ruleCountOf(grammar); rule++)
    lhsOfItem.fill(ruleLhs[rule], ruleStart[rule], ruleStart[rule + 1]);
  const counts = new Int32Array(symbolCountOf(grammar));
  for (let state = 0; state < automaton.stateLimit; state++) {
    if (!automaton.isReachable(state)) continue;
    for (const symbol of new Set<SymbolId>(kernelItems(structure, state).map((item) => lhsOfItem[item])))
      counts[symbol]++;
  }
  return counts;
}
