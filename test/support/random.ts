// Seeded random grammars and sentences.
import fc from "fast-check";

/** Mulberry32. */
export function randomSource(seed) {
  let state = seed;
  const next = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return { below, chance: (probability) => next() < probability, pick: (items) => items[below(items.length)] };
}

export const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Small grammars as numbers, with no care that they make sense. Negative symbols are nonterminals. */
export const grammarShapes = fc
  .record({ terminals: fc.integer({ min: 1, max: 5 }), nonterminals: fc.integer({ min: 1, max: 5 }) })
  .chain(({ terminals, nonterminals }) => {
    const nonterminal = fc.integer({ min: -nonterminals, max: -1 });
    const rule = fc.record({
      lhs: nonterminal,
      alternate: fc.option(nonterminal, { freq: 2, nil: undefined }),
      rhs: fc.array(fc.integer({ min: -nonterminals, max: terminals - 1 }), { maxLength: 4 }),
      precedence: fc.integer({ min: 0, max: 3 }),
    });
    return fc.record({
      nonterminals: fc.constant(nonterminals),
      levels: fc.array(fc.record({ precedence: fc.integer({ min: 0, max: 3 }), flags: fc.constantFrom(0, 1, 2, 4) }), {
        minLength: terminals,
        maxLength: terminals,
      }),
      rules: fc.array(rule, { minLength: 2, maxLength: 14, size: "max" }),
    });
  });

/** A sentence of a compiled grammar, as terminals. Past `size` it finishes by the shortest rules. */
export function randomSentence({ grammar, automaton }, random, size) {
  const { yieldRule, yieldLength } = automaton.routes;
  const rulesOf = rulesBySymbol(grammar, yieldLength);
  const tokens = [];
  const pending = [grammar.rules[0].lhs];
  for (let steps = 0; pending.length > 0; steps++) {
    const symbol = pending.pop();
    if (symbol < grammar.terminalCount) tokens.push(symbol);
    else
      pending.push(
        ...(steps < size && rulesOf[symbol]
          ? random.pick(rulesOf[symbol])
          : grammar.rules[yieldRule[symbol]]
        ).rhs.toReversed(),
      );
  }
  return tokens;
}

const known = new WeakMap();

function rulesBySymbol(grammar, yieldLength) {
  if (known.has(grammar)) return known.get(grammar);
  const rulesOf = [];
  // The error token counts as very long, which keeps it out of sentences too.
  for (const rule of grammar.rules.filter(({ rhs }) => rhs.every((symbol) => yieldLength[symbol] < 1000)))
    rulesOf[rule.lhs] = [...(rulesOf[rule.lhs] ?? []), rule];
  known.set(grammar, rulesOf);
  return rulesOf;
}

/** Deletes, inserts or replaces one item. */
export function mutated(items, random, alphabet) {
  return items.toSpliced(
    random.below(items.length + 1),
    random.below(2),
    ...(random.chance(0.7) ? [random.pick(alphabet)] : []),
  );
}
