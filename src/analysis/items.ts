// Questions about an item, which is a rule with a dot in it.
import type { FlatRules } from "../grammar/flat";
import { type ItemId, ruleOfItem, type SymbolId } from "../grammar/grammar";

/** How many symbols stand before the dot. */
export function dotOf(grammar: Pick<FlatRules, "items" | "ruleStart">, item: ItemId): number {
  return item - grammar.ruleStart[ruleOfItem(grammar, item)];
}

export function lhsOf(grammar: FlatRules, item: ItemId): SymbolId {
  return grammar.ruleLhs[ruleOfItem(grammar, item)];
}
