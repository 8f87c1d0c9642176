// The sentences on which a fix is tried. They are the same on every run.

import { END, hasEndMarker, NONE, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import { generatorFor } from "../../sentences/generator";
import { randomSource } from "../../sentences/random";
import type { Tree } from "../../sentences/tree";
import { routeTo } from "../derivations";
import { CostQueue } from "../queue";
import { FINAL } from "../search/choices";
import type { Fork, Machine, Move, Path, Stack } from "../search/machine";
import { type Position, ready, tokensOf } from "../search/positions";
import type { Prefix } from "../search/prefixes";
import { ANY_TOKEN, bitOf, firstToken, type TokenMask } from "../search/token-mask";
import { parseAlong } from "../search/trees";

/** How many positions are tried on the way from one shift to the next, and how many that can shift are enough. */
const STEPS_PER_SHIFT = 150;
const SHIFTERS_KEPT = 12;
/** How many states are chosen at random under what a path needs, and how many rules at random in a sentence. */
const RANDOM_DEPTH = 4;
const RANDOM_RULES = 6;
const SAMPLE_STEPS = 15_000;
const SHORT_SENTENCE_STEPS = 20_000;
const LONGEST_SHORT_SENTENCE = 14;
const SEED = 1;

/** One parser, on its way from a conflict. */
interface Walker {
  state: StateId;
  prefix: Prefix;
  stack: Stack;
  tokens: TokenMask;
  moves: Move[];
}

export class Sampler {
  private random = randomSource(SEED);

  constructor(private readonly machine: Machine) {}

  /** Sentences that take one of the forks' two actions, in many contexts and with many continuations. */
  through(forks: Fork[], side: 0 | 1, count: number): Tree[] {
    const { machine } = this;
    this.random = randomSource(SEED);
    machine.budget.allow(SAMPLE_STEPS);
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
      const start = { state, prefix: machine.prefixes.under(state), stack: machine.stackAt(state), tokens, moves: [] };
      const shifters = actions[side] === NONE ? [start] : this.shiftersAfter(this.reduced(start, actions[side]));
      if (shifters.length > 0) takeFrom(shifters);
      pool.push(...shifters);
    }
    while (pool.length > 0 && chosen.length < count) takeFrom(pool);
    const generator = generatorFor(machine.automaton);
    return chosen.flatMap((walker) => {
      const deeper = this.pathOf(walker, this.random.below(RANDOM_DEPTH + 1));
      const varied = parseAlong(machine, deeper, generator.varied(this.random, RANDOM_RULES));
      return [parseAlong(machine, this.pathOf(walker, 0)), varied].flatMap((parse) => parse?.root ?? []);
    });
  }

  /** All of the grammar's sentences, from the shortest on, for as long as the steps last. */
  shortSentences(): SymbolId[][] {
    const { machine } = this;
    const { budget, choices, frames, prefixes } = machine;
    const sentences: SymbolId[][] = [];
    const queue = new CostQueue<{ input: SymbolId[]; positions: Position[] }>();
    queue.push(0, {
      input: [],
      positions: [{ floor: prefixes.under(0), top: frames.push(undefined, 0), tokens: ANY_TOKEN }],
    });
    budget.allow(SHORT_SENTENCE_STEPS);
    for (let entry = queue.pop(); entry && !budget.isSpent; entry = queue.pop()) {
      const { input } = entry;
      const shifters = ready(machine, entry.positions);
      for (let left = tokensOf(shifters); left && !budget.isSpent; left &= left - 1n) {
        const token = firstToken(left);
        const positions = shifters
          .filter(({ tokens }) => tokens & bitOf(token))
          .map(({ floor, top }) => ({
            floor,
            top: frames.push(top, choices.target(top.state, token)),
            tokens: ANY_TOKEN,
          }));
        budget.spend(positions.length);
        const pending = positions.reduce((least, { top }) => Math.min(least, top.pending), Number.POSITIVE_INFINITY);
        if (positions.some(({ top }) => top.state === FINAL))
          sentences.push(hasEndMarker(machine.automaton.grammar) ? [...input, END] : input);
        else if (input.length + pending < LONGEST_SHORT_SENTENCE)
          queue.push(input.length + pending, { input: [...input, token], positions });
      }
    }
    return sentences;
  }

  /** Reduces in random order, and returns the walkers that become ready to shift. */
  private shiftersAfter(start: Walker[]): Walker[] {
    const pending = [...start];
    const shifters: Walker[] = [];
    for (let steps = 0; pending.length > 0 && steps < STEPS_PER_SHIFT && shifters.length < SHIFTERS_KEPT; steps++) {
      if (this.machine.budget.isSpent) break;
      const walker = this.draw(pending);
      const { shifts, reductions } = this.machine.choices.of(walker.stack.top.state);
      if (walker.tokens & shifts) shifters.push({ ...walker, tokens: walker.tokens & shifts });
      for (const { rule, tokens } of reductions) {
        if (!(tokens & walker.tokens)) continue;
        for (const next of this.reduced({ ...walker, tokens: tokens & walker.tokens }, rule)) pending.push(next);
      }
    }
    return shifters;
  }

  private reduced(walker: Walker, rule: RuleId): Walker[] {
    return this.machine
      .reduce(walker.prefix, walker.stack, rule)
      .map(({ prefix, stack, move }) => ({ ...walker, prefix, stack, moves: [...walker.moves, move] }));
  }

  /** Shifts one of a walker's tokens. `rest` are those that would not have come to the same. */
  private shifted(shifter: Walker): { walker: Walker; rest: TokenMask } {
    const { machine } = this;
    const { stack, tokens, moves } = shifter;
    const later = tokens & -bitOf(this.random.below(machine.automaton.grammar.terminalCount));
    const symbol = firstToken(later || tokens);
    const next = machine.shift(stack, machine.choices.target(stack.top.state, symbol));
    return {
      walker: { ...shifter, stack: next, tokens: ANY_TOKEN, moves: [...moves, { rule: NONE, symbol }] },
      rest: tokens & ~machine.choices.classOf(stack.top.state, symbol).tokens,
    };
  }

  /** With `depth` states chosen at random at the bottom of what the walker has uncovered. */
  private pathOf({ state, prefix, moves }: Walker, depth: number): Path {
    const { machine } = this;
    if (depth === 0 || state === 0) return { states: machine.statesOf(prefix, [], state), moves };
    const upper = [this.random.pick(prefix.layers[prefix.layers.length - 1].states)];
    while (upper.length < depth && upper[0] !== 0)
      upper.unshift(this.random.pick(machine.prefixes.sourcesOf(upper[0])));
    const route = [...routeTo(machine.automaton, upper[0]), ...upper.slice(1)];
    return { states: machine.statesOf(prefix, [], state, route), moves };
  }

  private draw<Item>(items: Item[]): Item {
    return items.splice(this.random.below(items.length), 1)[0];
  }
}
