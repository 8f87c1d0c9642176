import { components } from "../../grammar/components";
import { type Grammar, headsOf } from "../../grammar/grammar";
import type { SynGrammar } from "../../syn/numbering";

/** AnaGram 2.01 gave this much to a grammar that did not set a size, and programs rely on it. */
const UNSET_MINIMUM = 128;

export function stackSize(grammar: SynGrammar): number {
  const requested = grammar.settings.get("parser stack size");
  const size = Math.max(requested, depthWithoutRecursion(grammar) + (requested >> 1));
  return grammar.settings.setting("parser stack size") ? size : Math.max(size, UNSET_MINIMUM);
}

/** The deepest stack that input can cause when the only recursion it uses is left recursion. */
function depthWithoutRecursion({ symbols, rules }: Grammar): number {
  const bodies: number[][][] = symbols.map(() => []);
  for (const rule of rules) for (const head of headsOf(rule)) bodies[head].push(rule.rhs);
  // A symbol that is still being worked out counts as the one entry that it ends up as.
  const depths = symbols.map(() => 1);
  for (const component of components(symbols.length, (symbol) => bodies[symbol].flat())) {
    let depth = 1;
    for (const body of component.flatMap((symbol) => bodies[symbol])) {
      for (let index = 0; index < body.length; index++) depth = Math.max(depth, index + depths[body[index]]);
    }
    for (const symbol of component) depths[symbol] = depth;
  }
  return depths[rules[0].lhs];
}
