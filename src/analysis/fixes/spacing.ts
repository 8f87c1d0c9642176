// Lays a sentence out as a person would, for trying a fix that is meant to refuse words that are split or run together.
import type { SymbolId } from "../../grammar/grammar";
import type { SentenceGenerator } from "../../sentences/generator";
import { withBlanks } from "../../sentences/spelling";
import { leavesOf, type Tree, terminalsIn } from "../../sentences/tree";

/** There is a blank wherever one may be skipped, except inside `words`, and `lineEnd` after each comment. */
export function spacedOut(generator: SentenceGenerator, tree: Tree, words: SymbolId[], lineEnd: SymbolId): SymbolId[] {
  const { symbols } = generator.grammar;
  const isGap = ({ symbol }: Tree): boolean => symbols[symbol].blank !== undefined;
  const pieces = [...leavesOf([tree], (part) => isGap(part) || words.includes(part.symbol))].flatMap((leaf) => {
    if (isGap(leaf)) {
      const skipped = terminalsIn(leaf);
      return skipped.some((token) => symbols[token].sample?.trim()) ? [leaf.symbol, ...skipped, lineEnd] : leaf.symbol;
    }
    const parts = [...leavesOf([leaf], isGap)];
    return [...parts.filter((part) => !isGap(part)), ...parts.filter(isGap).slice(-1)].map(({ symbol }) => symbol);
  });
  return withBlanks(generator, pieces, "everywhere");
}
