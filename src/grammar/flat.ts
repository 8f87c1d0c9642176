// Questions about rules that the flat arrays answer, since a build should not make an object for every rule.
import { remembered } from "../collections/maps";
import type { FlatGrammar, ItemId, RuleId, SymbolId } from "./grammar";

export type FlatRules = Pick<
  FlatGrammar,
  "terminalCount" | "items" | "ruleStart" | "ruleLhs" | "alternateLhs" | "symbolFlags"
>;

const alternatesByGrammar = new WeakMap<FlatRules, Map<RuleId, SymbolId[]>>();

/** A rule's left sides. Only a semantically determined production has several. */
export function leftSides(grammar: FlatRules, rule: RuleId): SymbolId[] {
  const { ruleLhs, alternateLhs } = grammar;
  if (alternateLhs.length === 0) return [ruleLhs[rule]];
  let lists = alternatesByGrammar.get(grammar);
  if (!lists) {
    lists = new Map();
    for (let at = 0; at < alternateLhs.length; at += 2)
      remembered(lists, alternateLhs[at], () => [ruleLhs[alternateLhs[at]]]).push(alternateLhs[at + 1]);
    alternatesByGrammar.set(grammar, lists);
  }
  return lists.get(rule) ?? [ruleLhs[rule]];
}

export function rightSide({ items, ruleStart }: FlatRules, rule: RuleId): Int32Array {
  return items.subarray(ruleStart[rule], ruleStart[rule + 1] - 1);
}

export function lengthOf({ ruleStart }: FlatRules, rule: RuleId): number {
  return ruleStart[rule + 1] - 1 - ruleStart[rule];
}

/** The item with its dot at the end of the rule. */
export function lastItem({ ruleStart }: FlatRules, rule: RuleId): ItemId {
  return ruleStart[rule + 1] - 1;
}

export function isFirstItem({ items }: FlatRules, item: ItemId): boolean {
  return item === 0 || items[item - 1] < 0;
}

export function rulesOf({ ruleLhs }: FlatRules, symbol: SymbolId): RuleId[] {
  const rules: RuleId[] = [];
  for (let rule = ruleLhs.indexOf(symbol); rule >= 0; rule = ruleLhs.indexOf(symbol, rule + 1)) rules.push(rule);
  return rules;
}
