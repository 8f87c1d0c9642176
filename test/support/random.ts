// Seeded random grammars and sentences.
import fc from "fast-check";

export { range } from "../../bench/grammars";
export { randomSentence, randomSource } from "../../bench/sentences";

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

/** Deletes, inserts or replaces one item. */
export function mutated(items, random, alphabet) {
  return items.toSpliced(
    random.below(items.length + 1),
    random.below(2),
    ...(random.chance(0.7) ? [random.pick(alphabet)] : []),
  );
}

/** As grammarShapes, with the goal's rules using the other nonterminals between terminals, so that contexts differ. */
export const contextualShapes = grammarShapes.chain((shape) => {
  const terminal = fc.integer({ min: 0, max: shape.levels.length - 1 });
  const rhs = fc.tuple(
    terminal,
    fc.integer({ min: -shape.nonterminals, max: -Math.min(2, shape.nonterminals) }),
    terminal,
  );
  return fc.array(rhs, { minLength: 2, maxLength: 4 }).map((contexts) => ({
    ...shape,
    rules: [...contexts.map((rhs) => ({ lhs: -1, rhs, precedence: 0 })), ...shape.rules.slice(0, 9)],
  }));
});
