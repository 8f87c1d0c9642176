// How many entries a parser's stacks get, by AnaGram's formula.
import { components } from "../../../collections/components";
import { lengthOf } from "../../../grammar/flat";
import { type Grammar, type RuleId, symbolCountOf } from "../../../grammar/grammar";
import type { SynGrammar } from "../read/numbering";

/** AnaGram 2.01 gave this much to a grammar that did not set a size, and programs rely on it. */
const UNSET_MINIMUM = 128;

export function stackSize(grammar: SynGrammar): number {
  const requested = grammar.settings.get("parser stack size");
  const size = Math.max(requested, depthWithoutRecursion(grammar) + (requested >> 1));
  return grammar.settings.setting("parser stack size") ? size : Math.max(size, UNSET_MINIMUM);
}

/** The deepest stack that input can cause when the only recursion it uses is left recursion. */
function depthWithoutRecursion(grammar: Grammar): number {
  const { items, ruleStart, ruleLhs, alternateLhs, terminalCount } = grammar;
  // Nonterminals count from zero here. A terminal takes one entry, wherever it stands.
  const depths = new Int32Array(symbolCountOf(grammar) - terminalCount).fill(1);
  const longest = depths.slice();
  const parts = Array.from(depths, (): number[] => []);
  const places = Array.from(depths, (): number[] => []);
  const addRule = (rule: RuleId, head: number): void => {
    const start = ruleStart[rule];
    for (let item = start; items[item] >= 0; item++) {
      if (items[item] < terminalCount) continue;
      parts[head].push(items[item] - terminalCount);
      places[head].push(item - start);
    }
    longest[head] = Math.max(longest[head], lengthOf(grammar, rule));
  };
  for (let rule = 0; rule < ruleLhs.length; rule++) addRule(rule, ruleLhs[rule] - terminalCount);
  for (let at = 0; at < alternateLhs.length; at += 2) addRule(alternateLhs[at], alternateLhs[at + 1] - terminalCount);
  // A symbol that is still being worked out counts as the one entry that it ends up as.
  for (const component of components(depths.length, (symbol) => parts[symbol])) {
    let depth = 1;
    for (const symbol of component) {
      depth = Math.max(depth, longest[symbol]);
      for (let at = 0; at < parts[symbol].length; at++)
        depth = Math.max(depth, places[symbol][at] + depths[parts[symbol][at]]);
    }
    for (const symbol of component) depths[symbol] = depth;
  }
  return depths[ruleLhs[0] - terminalCount];
}
