// Sentences that pass through a conflict, on which a fix is tried. They are the same on every run.
import { NONE, type RuleId, type StateId } from "../../grammar/grammar";
import type { Move, Path } from "../../sentences/completion";
import { parseAlong } from "../../sentences/completion";
import { generatorFor } from "../../sentences/generator";
import { randomSource } from "../../sentences/random";
import type { Tree } from "../../sentences/tree";
import { routeTo } from "../derivations";
import type { AbstractParser, Fork, PartialStack } from "../search/abstract-parser";
import type { Prefix } from "../search/prefixes";
import { ANY_TOKEN, bitOf, firstToken, type TokenMask } from "../search/token-mask";

/** How many positions are tried on the way from one shift to the next, and how many that can shift are enough. */
const STEPS_PER_SHIFT = 150;
const SHIFTERS_KEPT = 12;
/** How many states are chosen at random under what a path needs, and how many rules at random in a sentence. */
const RANDOM_DEPTH = 4;
const RANDOM_RULES = 6;
const SAMPLE_STEPS = 15_000;
const SEED = 1;

/** One parser, on its way from a conflict. */
interface Walker {
  state: StateId;
  prefix: Prefix;
  stack: PartialStack;
  tokens: TokenMask;
  moves: Move[];
}

export class ConflictSamples {
  private random = randomSource(SEED);

  constructor(private readonly parser: AbstractParser) {}

  /** Sentences that take one of the forks' two actions, in many contexts and with many continuations. */
  through(forks: Fork[], side: 0 | 1, count: number): Tree[] {
    const { parser } = this;
    this.random = randomSource(SEED);
    parser.budget.allow(SAMPLE_STEPS);
    const seen = new Set<string>();
    const chosen: Walker[] = [];
    // Walkers that are ready to shift. One that is drawn shifts a token, and goes back with the tokens that would act differently.
    const pool: Walker[] = [];
    const takeFrom = (shifters: Walker[]): void => {
      const shifter = this.draw(shifters);
      const { walker, rest } = this.shifted(shifter);
      if (rest) shifters.push({ ...shifter, tokens: rest });
      const key = `${walker.state} ${walker.prefix.id} ${walker.stack.level} ${walker.stack.top.id}`;
      if (seen.has(key)) return;
      seen.add(key);
      chosen.push(walker);
      pool.push(...this.shiftersAfter([walker]));
    };
    // Every fork gets a sentence first.
    for (const { state, tokens, actions } of forks.slice(0, count)) {
      const start = { state, prefix: parser.prefixes.under(state), stack: parser.stackAt(state), tokens, moves: [] };
      const shifters = actions[side] === NONE ? [start] : this.shiftersAfter(this.reduced(start, actions[side]));
      if (shifters.length > 0) takeFrom(shifters);
      pool.push(...shifters);
    }
    while (pool.length > 0 && chosen.length < count) takeFrom(pool);
    const generator = generatorFor(parser.automaton);
    return chosen.flatMap((walker) => {
      const deeper = this.pathOf(walker, this.random.below(RANDOM_DEPTH + 1));
      const varied = parseAlong(parser.automaton, deeper, generator.varied(this.random, RANDOM_RULES));
      return [parseAlong(parser.automaton, this.pathOf(walker, 0)), varied].flatMap((parse) => parse?.root ?? []);
    });
  }

  /** Reduces in random order, and returns the walkers that become ready to shift. */
  private shiftersAfter(start: Walker[]): Walker[] {
    const pending = [...start];
    const shifters: Walker[] = [];
    for (let steps = 0; pending.length > 0 && steps < STEPS_PER_SHIFT && shifters.length < SHIFTERS_KEPT; steps++) {
      if (this.parser.budget.isSpent) break;
      const walker = this.draw(pending);
      const { shifts, reductions } = this.parser.choices.of(walker.stack.top.state);
      if (walker.tokens & shifts) shifters.push({ ...walker, tokens: walker.tokens & shifts });
      for (const { rule, tokens } of reductions) {
        if (!(tokens & walker.tokens)) continue;
        for (const next of this.reduced({ ...walker, tokens: tokens & walker.tokens }, rule)) pending.push(next);
      }
    }
    return shifters;
  }

  private reduced(walker: Walker, rule: RuleId): Walker[] {
    return this.parser
      .reduce(walker.prefix, walker.stack, rule)
      .map(({ prefix, stack, move }) => ({ ...walker, prefix, stack, moves: [...walker.moves, move] }));
  }

  /** Shifts one of a walker's tokens. `rest` are those that would not have come to the same. */
  private shifted(shifter: Walker): { walker: Walker; rest: TokenMask } {
    const { parser } = this;
    const { stack, tokens, moves } = shifter;
    const later = tokens & -bitOf(this.random.below(parser.automaton.grammar.terminalCount));
    const symbol = firstToken(later || tokens);
    const next = parser.shift(stack, parser.choices.target(stack.top.state, symbol));
    return {
      walker: { ...shifter, stack: next, tokens: ANY_TOKEN, moves: [...moves, { rule: NONE, symbol }] },
      rest: tokens & ~parser.choices.classOf(stack.top.state, symbol).tokens,
    };
  }

  /** With `depth` states chosen at random at the bottom of what the walker has uncovered. */
  private pathOf({ state, prefix, moves }: Walker, depth: number): Path {
    const { parser } = this;
    if (depth === 0 || state === 0) return { states: parser.statesOf(prefix, [], state), moves };
    const upper = [this.random.pick(prefix.layers[prefix.layers.length - 1].states)];
    while (upper.length < depth && upper[0] !== 0) upper.unshift(this.random.pick(parser.prefixes.sourcesOf(upper[0])));
    const route = [...routeTo(parser.automaton, upper[0]), ...upper.slice(1)];
    return { states: parser.statesOf(prefix, [], state, route), moves };
  }

  private draw<Item>(items: Item[]): Item {
    return items.splice(this.random.below(items.length), 1)[0];
  }
}
