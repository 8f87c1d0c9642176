import { components } from "../../../collections/components";
import { type Grammar, headsOf } from "../../../grammar/grammar";
import type { SynGrammar } from "../read/numbering";

/** AnaGram 2.01 gave this much to a grammar that did not set a size, and programs rely on it. */
const UNSET_MINIMUM = 128;

export function stackSize(grammar: SynGrammar): number {
  const requested = grammar.settings.get("parser stack size");
  const size = Math.max(requested, depthWithoutRecursion(grammar) + (requested >> 1));
  return grammar.settings.setting("parser stack size") ? size : Math.max(size, UNSET_MINIMUM);
}

/** The deepest stack that input can cause when the only recursion it uses is left recursion. */
function depthWithoutRecursion({ symbols, rules }: Grammar): number {
  const parts: number[][] = symbols.map(() => []);
  const places: number[][] = symbols.map(() => []);
  for (const rule of rules) {
    for (const head of headsOf(rule)) {
      rule.rhs.forEach((symbol, place) => {
        parts[head].push(symbol);
        places[head].push(place);
      });
    }
  }
  // A symbol that is still being worked out counts as the one entry that it ends up as.
  const depths = symbols.map(() => 1);
  for (const component of components(symbols.length, (symbol) => parts[symbol])) {
    let depth = 1;
    for (const symbol of component) {
      for (let at = 0; at < parts[symbol].length; at++)
        depth = Math.max(depth, places[symbol][at] + depths[parts[symbol][at]]);
    }
    for (const symbol of component) depths[symbol] = depth;
  }
  return depths[rules[0].lhs];
}
