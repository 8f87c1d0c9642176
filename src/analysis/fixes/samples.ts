// The sentences on which a fix is tried. They are the same on every run.
import { appendTo } from "../../collections/maps";
import { END, hasEndMarker, NONE, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import { routeTo } from "../derivations";
import { CostQueue } from "../queue";
import { FINAL } from "../search/choices";
import type { Fork, Machine, Move, Path, Stack } from "../search/machine";
import { type Position, ready, tokensOf } from "../search/positions";
import type { Prefix } from "../search/prefixes";
import { ANY_TOKEN, bitOf, firstToken, type TokenMask } from "../search/token-mask";
import { type Filler, makeTree, parseAlong, shortestFiller, type Tree } from "../search/trees";

/** How many positions are tried on the way from one shift to the next, and how many that can shift are enough. */
const STEPS_PER_SHIFT = 150;
const SHIFTERS_KEPT = 12;
/** How many states are chosen at random under what a path needs, and how many rules at random in a sentence. */
const RANDOM_DEPTH = 4;
const RANDOM_RULES = 6;
const SAMPLE_STEPS = 15_000;
const SHORT_SENTENCE_STEPS = 20_000;
const LONGEST_SHORT_SENTENCE = 14;
/** The core counts the error token as this long. */
const ERROR_TOKEN_LENGTH = 1000;

/** One parser, on its way from a conflict. */
interface Walker {
  state: StateId;
  prefix: Prefix;
  stack: Stack;
  tokens: TokenMask;
  moves: Move[];
}

export class Sampler {
  private seed = 1;
  private readonly shortest: Filler;
  private readonly rulesOf = new Map<SymbolId, RuleId[]>();

  constructor(private readonly machine: Machine) {
    const { grammar, routes } = machine.automaton;
    this.shortest = shortestFiller(machine);
    grammar.rules.forEach(({ lhs, rhs }, rule) => {
      if (rhs.every((symbol) => routes.yieldLength[symbol] < ERROR_TOKEN_LENGTH)) appendTo(this.rulesOf, lhs, rule);
    });
  }

  /** Sentences that take one of the forks' two actions, in many contexts and with many continuations. */
  through(forks: Fork[], side: 0 | 1, count: number): Tree[] {
    const { machine } = this;
    this.seed = 1;
    machine.budget.allow(SAMPLE_STEPS);
    const seen = new Set<string>();
    const chosen: Walker[] = [];
    // Walkers that are ready to shift. A draw takes one class of its tokens, and leaves it there for the others.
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
    return chosen.flatMap((walker) => [
      ...this.grown(this.pathOf(walker, 0), this.shortest),
      ...this.grown(this.pathOf(walker, this.below(RANDOM_DEPTH + 1)), this.randomFiller()),
    ]);
  }

  grown(path: Path, fill = this.shortest): Tree[] {
    const parse = parseAlong(this.machine, path, fill);
    return parse ? [parse.root] : [];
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
    const later = tokens & -bitOf(this.below(machine.automaton.grammar.terminalCount));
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
    const upper = [this.pick(prefix.layers[prefix.layers.length - 1].states)];
    while (upper.length < depth && upper[0] !== 0) upper.unshift(this.pick(machine.prefixes.sourcesOf(upper[0])));
    const route = [...routeTo(machine.automaton, upper[0]), ...upper.slice(1)];
    return { states: machine.statesOf(prefix, [], state, route), moves };
  }

  private randomFiller(): Filler {
    const { rules } = this.machine.automaton.grammar;
    let left = RANDOM_RULES;
    const fill: Filler = (symbol) => {
      const choices = this.rulesOf.get(symbol);
      if (!choices || left === 0 || this.below(3) === 0) return this.shortest(symbol);
      const rule = this.pick(choices);
      if (choices.length > 1) left--;
      return makeTree(symbol, rule, rules[rule].rhs.map(choices.length > 1 ? fill : this.shortest), true);
    };
    return fill;
  }

  /** Park and Miller's generator. */
  private below(limit: number): number {
    this.seed = (this.seed * 48271) % 0x7fffffff;
    return this.seed % limit;
  }

  private pick<Item>(items: Item[]): Item {
    return items[this.below(items.length)];
  }

  private draw<Item>(items: Item[]): Item {
    return items.splice(this.below(items.length), 1)[0];
  }
}
