// Seeded random sentences of a grammar, for benchmarks and tests.

import { appendTo } from "../src/collections/maps";
import type { Grammar, Rule, SymbolId } from "../src/grammar/grammar";
import type { Compiled } from "../src/pipeline";

export interface Random {
  below(limit: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
}

/** Mulberry32. */
export function randomSource(seed: number): Random {
  let state = seed;
  const next = (): number => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (limit: number): number => Math.floor(next() * limit);
  return { below, chance: (probability) => next() < probability, pick: (items) => items[below(items.length)] };
}

/** The core counts the error token as this long, which keeps it out of sentences here too. */
const ERROR_TOKEN_LENGTH = 1000;

const usableRules = new WeakMap<Grammar, Map<SymbolId, Rule[]>>();

/** A sentence as terminals. After `size` steps it finishes by the shortest rules. */
export function randomSentence({ grammar, automaton }: Compiled, random: Random, size: number): SymbolId[] {
  const { yieldRule, yieldLength } = automaton.routes;
  const rulesOf = usableRules.get(grammar) ?? new Map<SymbolId, Rule[]>();
  if (!usableRules.has(grammar)) {
    for (const rule of grammar.rules)
      if (rule.rhs.every((symbol) => yieldLength[symbol] < ERROR_TOKEN_LENGTH)) appendTo(rulesOf, rule.lhs, rule);
    usableRules.set(grammar, rulesOf);
  }
  const tokens: SymbolId[] = [];
  const pending = [grammar.rules[0].lhs];
  for (let steps = 0, symbol = pending.pop(); symbol !== undefined; steps++, symbol = pending.pop()) {
    const choices = steps < size ? rulesOf.get(symbol) : undefined;
    if (symbol < grammar.terminalCount) tokens.push(symbol);
    else pending.push(...(choices ? random.pick(choices) : grammar.rules[yieldRule[symbol]]).rhs.toReversed());
  }
  return tokens;
}
