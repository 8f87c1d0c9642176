// Makes a whole sentence that uses a given rule: a tree for the rule, then one for a rule that uses its left side, and
// so on out to the goal.

import { appendTo } from "../collections/maps";
import { CostQueue } from "../collections/queue";
import { rightSide } from "../grammar/flat";
import { NONE, type RuleId, type SymbolId } from "../grammar/grammar";
import type { Filler, SentenceGenerator } from "./generator";
import type { Random } from "./random";
import { makeTree, type Tree } from "./tree";

/** Where a symbol stands: as the element at `index` of a rule for `head`. */
export interface Use {
  head: SymbolId;
  rule: RuleId;
  index: number;
}

/** The choices that make a sentence differ from the shortest one. */
export interface Variation {
  fill: Filler;
  /** Chooses where a phrase stands, from the innermost outwards. It must take the first use in the end. */
  choose(uses: readonly Use[]): Use;
}

const MAX_DETOUR = 5;
const MAX_RANDOM_RULES = 6;

/** For a search that tries again and again. Round 0 gives the shortest sentence. */
export function variation(generator: SentenceGenerator, random: Random, round: number): Variation {
  const upTo = (limit: number): number => random.below(Math.min(round, limit) + 1);
  const rules = random.chance(1 / 3) ? 0 : upTo(MAX_RANDOM_RULES);
  let detour = upTo(MAX_DETOUR);
  return {
    fill: rules === 0 ? generator.shortest : generator.varied(random, rules),
    choose: (uses) => (uses.length > 1 && detour-- > 0 ? random.pick(uses) : uses[0]),
  };
}

export class Surroundings {
  /** Only the uses that some sentence has, each symbol's in the order of the shortest such sentence. */
  private readonly uses = new Map<SymbolId, Use[]>();
  /** For each rule that some sentence has, its left side in the shortest one. */
  private readonly heads = new Map<RuleId, SymbolId>();

  /** By Dijkstra's algorithm from the start symbol. A use costs the shortest input for the rest of its rule. */
  constructor(private readonly generator: SentenceGenerator) {
    const { grammar, shortest } = generator;
    const queue = new CostQueue<{ symbol: SymbolId; use: Use; length: number }>();
    const expand = (head: SymbolId, outside: number): void => {
      for (const rule of generator.rulesOf(head).toReversed()) {
        if (!this.heads.has(rule)) this.heads.set(rule, head);
        const parts = rightSide(grammar, rule);
        const lengths = Array.from(parts, (part) => shortest(part)?.terminals ?? 0);
        const whole = lengths.reduce((sum, length) => sum + length, outside);
        for (const [index, symbol] of parts.entries()) {
          const length = whole - lengths[index];
          queue.push(length, { symbol, use: { head, rule, index }, length });
        }
      }
    };
    expand(grammar.ruleLhs[0], 0);
    for (let next = queue.pop(); next; next = queue.pop()) {
      if (!this.uses.has(next.symbol)) expand(next.symbol, next.length);
      appendTo(this.uses, next.symbol, next.use);
    }
  }

  usesOf(symbol: SymbolId): readonly Use[] {
    return this.uses.get(symbol) ?? [];
  }

  /** Whether some sentence has the rule, and no error token. */
  hasRule(rule: RuleId): boolean {
    return this.heads.has(rule);
  }

  sentenceUsing(rule: RuleId, { fill, choose }: Variation): Tree | undefined {
    const head = this.heads.get(rule);
    let tree = head === undefined ? undefined : this.treeOf({ head, rule, index: NONE }, fill);
    while (tree && tree.rule !== 0) tree = this.treeOf(choose(this.usesOf(tree.symbol)), fill, tree);
    return tree;
  }

  /** `phrase` takes the place of the element at the use's index. */
  treeOf({ head, rule, index }: Use, fill: Filler, phrase?: Tree): Tree | undefined {
    const parts = Array.from(rightSide(this.generator.grammar, rule), (part, at) =>
      at === index ? phrase : fill(part),
    );
    return makeTree(head, rule, parts, false);
  }
}
