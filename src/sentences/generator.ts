// Derives sentences from a grammar's rules, as trees. It runs in the browser too.
// Precedence, conflicts and keywords can make the parser reject such a sentence: stepper/verdict.ts tells.
import { appendTo, memoized, remembered } from "../collections/maps";
import type { Automaton, Routes } from "../core/automaton";
import { type FlatRules, leftSides, lengthOf, rightSide } from "../grammar/flat";
import { type GrammarSymbol, NONE, type RuleId, type SymbolId } from "../grammar/grammar";
import type { Random } from "./random";
import { makeTree, type Tree, terminalsIn } from "./tree";

/** The core counts the error token as this long. */
const ERROR_TOKEN_LENGTH = 1000;

export interface SampledGrammar extends FlatRules {
  readonly symbols: readonly Pick<GrammarSymbol, "label" | "sample" | "blank">[];
}

/** Gives a tree for a symbol, unless the symbol derives nothing. */
export type Filler = (symbol: SymbolId) => Tree | undefined;

export class SentenceGenerator {
  private readonly shortestTrees = new Map<SymbolId, Tree | undefined>();
  private readonly blanks = new Map<SymbolId, SymbolId[]>();
  private restLengths: Float64Array | undefined;
  private usableRules: Map<SymbolId, RuleId[]> | undefined;

  constructor(
    readonly grammar: SampledGrammar,
    private readonly routes: Pick<Routes, "yieldLength" | "yieldRule">,
  ) {}

  readonly shortest: Filler = (root) => {
    const { grammar, routes, shortestTrees: trees } = this;
    // A chain of rules can be too long for recursion.
    for (const pending = [root]; !trees.has(root); ) {
      const symbol = pending[pending.length - 1];
      const rule = symbol < grammar.terminalCount ? NONE : routes.yieldRule[symbol];
      const parts = rule === NONE ? [] : Array.from(rightSide(grammar, rule));
      const missing = new Set(parts.filter((part) => !trees.has(part)));
      for (const part of missing) pending.push(part);
      if (missing.size > 0) continue;
      const children = parts.map((part) => trees.get(part));
      const derivesNothing = rule === NONE && symbol >= grammar.terminalCount;
      trees.set(symbol, derivesNothing ? undefined : makeTree(symbol, rule, children, true));
      pending.pop();
    }
    return trees.get(root);
  };

  /** For each item, the length of the shortest input that finishes it. */
  get rest(): Float64Array {
    if (this.restLengths) return this.restLengths;
    const { items } = this.grammar;
    const rest = new Float64Array(items.length);
    for (let item = items.length - 1; item >= 0; item--)
      if (items[item] >= 0) rest[item] = rest[item + 1] + this.routes.yieldLength[items[item]];
    this.restLengths = rest;
    return rest;
  }

  /** The symbol's rules that can be finished without the error token. */
  rulesOf(symbol: SymbolId): readonly RuleId[] {
    const { grammar, routes } = this;
    if (!this.usableRules) {
      this.usableRules = new Map();
      for (const rule of grammar.ruleLhs.keys())
        if (rightSide(grammar, rule).every((part) => routes.yieldLength[part] < ERROR_TOKEN_LENGTH))
          for (const head of leftSides(grammar, rule)) appendTo(this.usableRules, head, rule);
    }
    return this.usableRules.get(symbol) ?? [];
  }

  /** The terminals for a symbol that stands for skipped input: white space if it can be, rather than a comment. */
  blank(symbol: SymbolId): readonly SymbolId[] {
    return remembered(this.blanks, symbol, () => {
      const { grammar } = this;
      const units = new Set([symbol]);
      for (const unit of units)
        for (const rule of this.rulesOf(unit))
          if (lengthOf(grammar, rule) === 1) units.add(rightSide(grammar, rule)[0]);
      const spelled = (text: string): SymbolId[] => [...units].filter((unit) => grammar.symbols[unit].sample === text);
      const tree = this.shortest([..." \t\n"].flatMap(spelled)[0] ?? symbol);
      return tree ? terminalsIn(tree) : [];
    });
  }

  /** A leftmost derivation. `choose` picks each symbol's rule; where it gives none, the shortest tree is taken. */
  grow(root: SymbolId, choose: (symbol: SymbolId) => RuleId | undefined): Tree | undefined {
    const choices: [SymbolId, RuleId | undefined][] = [];
    const pending = [root];
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      const rule = choose(symbol);
      choices.push([symbol, rule]);
      if (rule !== undefined) for (const part of rightSide(this.grammar, rule).toReversed()) pending.push(part);
    }
    // From the last choice back, a rule's children are always the trees that were made last.
    const trees: (Tree | undefined)[] = [];
    for (const [symbol, rule] of choices.reverse()) {
      const children = (of: RuleId): typeof trees => Array.from(rightSide(this.grammar, of), () => trees.pop());
      trees.push(rule === undefined ? this.shortest(symbol) : makeTree(symbol, rule, children(rule), true));
    }
    return trees[0];
  }

  /** The first `size` symbols of the derivation get random rules. By default it is of a whole sentence. */
  random(random: Random, size: number, root: SymbolId = this.grammar.ruleLhs[0]): Tree | undefined {
    let left = size;
    return this.grow(root, (symbol) =>
      left-- > 0 && this.rulesOf(symbol).length > 0 ? random.pick(this.rulesOf(symbol)) : undefined,
    );
  }

  /** Gives trees that are near the shortest: among all of them, `count` rules at most are chosen at random. */
  varied(random: Random, count: number): Filler {
    let left = count;
    return (root) =>
      this.grow(root, (symbol) => {
        const rules = this.rulesOf(symbol);
        if (rules.length === 0 || left === 0 || random.chance(1 / 3)) return undefined;
        if (rules.length > 1) left--;
        return random.pick(rules);
      });
  }
}

/** One for each automaton, so that what it has worked out is shared. */
export const generatorFor = memoized(({ grammar, routes }: Automaton) => new SentenceGenerator(grammar, routes));
