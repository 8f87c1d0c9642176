// Seeded random sentences of a grammar, for benchmarks and tests.

import type { Automaton } from "../src/core/automaton";
import type { SymbolId } from "../src/grammar/grammar";
import { generatorFor } from "../src/sentences/generator";
import type { Random } from "../src/sentences/random";
import { leavesOf } from "../src/sentences/tree";

export { type Random, randomSource } from "../src/sentences/random";

/** A sentence as terminals. After `size` steps it finishes by the shortest rules. */
export function randomSentence({ automaton }: { automaton: Automaton }, random: Random, size: number): SymbolId[] {
  const tree = generatorFor(automaton).random(random, size);
  return Array.from(leavesOf(tree ? [tree] : []), ({ symbol }) => symbol);
}
