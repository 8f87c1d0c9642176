// Runs both readings of a conflict on one stack and one input, cheapest first. If their stacks become equal, one
// sentence has two trees. This is the unifying search of Isradisaikul and Myers, "Finding Counterexamples from Parsing
// Conflicts" (PLDI 2015), on states and not on items: that spares it their production steps, and obeys precedence.

import { unwound } from "../../collections/lists";
import { CostQueue } from "../../collections/queue";
import { NONE, type SymbolId } from "../../grammar/grammar";
import type { Move, Path } from "../../sentences/completion";
import type { AbstractParser, Fork, PartialStack } from "./abstract-parser";
import { FINAL } from "./choices";
import type { Prefix } from "./prefixes";
import { ANY_TOKEN, firstToken, NO_TOKENS, type TokenMask } from "./token-mask";

/** Two parsers that have read the same input. The first reduces until it is ready to shift, and then the second. */
interface Pair {
  fork: Fork;
  prefix: Prefix;
  stacks: [PartialStack, PartialStack];
  turn: 0 | 1;
  /** The tokens that may come next. */
  tokens: TokenMask;
  /** The symbols of the layers that both have popped. */
  trimmed: SymbolId[];
  /** How many tokens both have shifted, and the length of those and of `trimmed`. */
  shifts: number;
  length: number;
  /** A cost for having taken one of the later among many contexts or tokens, so that the first are followed first. */
  lateness: number;
  /** The pair before, and each parser's move from there. */
  from: Pair | undefined;
  moves: [Move?, Move?];
}

type SearchEnd = "ambiguous" | "exhausted" | "stopped" | "deep enough";

export class PairSearch {
  private readonly queue = new CostQueue<Pair>();
  /** The tokens with which each pair has been queued. */
  private readonly seen = new Map<string, TokenMask>();
  /** The first pair that shifted one token, two tokens, and so on. */
  private readonly firsts: Pair[] = [];
  private readonly meetings = new Map<number, number>();
  private unified: Pair | undefined;
  private readonly waiting: Fork[];

  /** With `shiftLimit`, the search is for the longest input that both readings share, up to that many tokens. */
  constructor(
    private readonly parser: AbstractParser,
    forks: Fork[],
    private readonly shiftLimit?: number,
  ) {
    this.waiting = forks.toReversed();
  }

  /** The most tokens that both readings have been seen to shift. */
  get depth(): number {
    return this.firsts.length;
  }

  /** Goes on from where it stopped before. */
  run(steps: number): SearchEnd {
    const { budget } = this.parser;
    budget.allow(steps);
    while (!this.unified && !budget.isSpent) {
      if (this.depth === this.shiftLimit) return "deep enough";
      const fork = this.waiting.pop();
      const pair = fork ? undefined : this.queue.pop();
      if (fork) this.begin(fork);
      else if (pair) this.expand(pair);
      else return "exhausted";
    }
    return this.unified ? "ambiguous" : "stopped";
  }

  /** Each reading's path: to equal stacks if there are any, and otherwise through up to `shifts` shared tokens. */
  paths(shifts = 1): Path[] | undefined {
    const last = this.unified ?? this.firsts[Math.min(shifts, this.depth) - 1];
    if (!last) return undefined;
    const states = this.parser.statesOf(last.prefix, last.trimmed, last.fork.state);
    const pairs = unwound(last, ({ from }) => from);
    return [0, 1].map((side) => ({ states, moves: pairs.flatMap(({ moves }) => moves[side] ?? []) }));
  }

  private begin(fork: Fork): void {
    const { parser } = this;
    const [first, second] = fork.actions;
    const stack = parser.stackAt(fork.state);
    const start: Pair = {
      fork,
      prefix: parser.prefixes.under(fork.state),
      stacks: [stack, stack],
      // A parser that is to shift is ready.
      turn: first === NONE ? 1 : 0,
      tokens: fork.tokens,
      trimmed: [],
      shifts: 0,
      length: 0,
      lateness: 0,
      from: undefined,
      moves: [],
    };
    const reduce = (pair: Pair, side: 0 | 1, rule: number): Pair[] =>
      rule === NONE ? [pair] : this.reduced(pair, side, rule, pair.tokens);
    for (const pair of reduce(start, 0, first)) {
      if (second === NONE) this.shift(pair, pair.tokens);
      else for (const next of reduce(pair, 1, second)) this.offer(next);
    }
  }

  private expand(pair: Pair): void {
    const { turn, tokens } = pair;
    const { shifts, reductions } = this.parser.choices.of(pair.stacks[turn].top.state);
    this.parser.budget.spend(1);
    for (const reduction of reductions) {
      const next = tokens & reduction.tokens;
      if (next) for (const reduced of this.reduced(pair, turn, reduction.rule, next)) this.offer(reduced);
    }
    const shifted = tokens & shifts;
    if (shifted && turn === 0) this.offer({ ...pair, turn: 1, tokens: shifted });
    else if (shifted) this.shift(pair, shifted);
  }

  private reduced(from: Pair, side: 0 | 1, rule: number, tokens: TokenMask): Pair[] {
    const { parser } = this;
    const { yieldLength } = parser.automaton.routes;
    const other = from.stacks[1 - side];
    return parser.reduce(from.prefix, from.stacks[side], rule).map(({ prefix: whole, stack, move }, index) => {
      const level = Math.min(stack.level, other.level);
      const { prefix, symbols } = parser.trim(whole, level);
      const own = { level: stack.level - level, top: stack.top };
      const others = level === 0 ? other : { level: other.level - level, top: other.top };
      return {
        ...from,
        prefix,
        stacks: side === 0 ? [own, others] : [others, own],
        tokens,
        trimmed: level === 0 ? from.trimmed : symbols.concat(from.trimmed),
        length: symbols.reduce((length: number, symbol) => length + yieldLength[symbol], from.length),
        lateness: from.lateness + latenessOf(index),
        from,
        moves: side === 0 ? [move] : [undefined, move],
      };
    });
  }

  private shift(from: Pair, tokens: TokenMask): void {
    const { parser } = this;
    const { choices } = parser;
    const [first, second] = from.stacks;
    for (let left = tokens, index = 0; left && !this.unified; index++) {
      const symbol = firstToken(left);
      const classes = [choices.classOf(first.top.state, symbol), choices.classOf(second.top.state, symbol)];
      left &= ~(classes[0].tokens & classes[1].tokens);
      const after = (stack: PartialStack): PartialStack => parser.shift(stack, choices.target(stack.top.state, symbol));
      const stacks: Pair["stacks"] = [after(first), after(second)];
      const move = { rule: NONE, symbol };
      const pair: Pair = {
        ...from,
        stacks,
        turn: 0,
        tokens: ANY_TOKEN,
        shifts: from.shifts + 1,
        length: from.length + parser.automaton.routes.yieldLength[symbol],
        lateness: from.lateness + latenessOf(index),
        from,
        moves: [move, move],
      };
      this.offer(pair);
    }
  }

  private offer(pair: Pair): void {
    const { prefix, stacks, turn, shifts } = pair;
    const [first, second] = stacks;
    this.parser.budget.spend(1);
    if (shifts > this.depth) this.firsts.push(pair);
    const isEqual = first.top === second.top && first.level === second.level;
    const isOver = first.top.state === FINAL && second.top.state === FINAL;
    if (shifts > 0 && (isEqual || isOver)) this.unified = pair;

    const round = this.shiftLimit === undefined ? Math.min(shifts, 1) : shifts;
    const key = `${prefix.id} ${first.level} ${first.top.id} ${second.level} ${second.top.id} ${turn} ${round}`;
    const known = this.seen.get(key) ?? NO_TOKENS;
    pair.tokens &= ~known;
    if (!pair.tokens) return;
    this.seen.set(key, known | pair.tokens);
    this.queue.push(this.costOf(pair), pair);
  }

  /**
   * Mostly the length of the sentence so far and of what must follow. A pair of top states costs more each time that it
   * comes up, or else right recursion would spend all the steps on that pair, on ever deeper stacks.
   */
  private costOf({ prefix, stacks: [{ top: first }, { top: second }], length, lateness }: Pair): number {
    const states = first.state * (this.parser.automaton.stateLimit - FINAL) + second.state;
    const meetings = this.meetings.get(states) ?? 0;
    this.meetings.set(states, meetings + 1);
    const pending = Math.max(first.pending, second.pending);
    return 2 * (length + prefix.length) + 3 * pending + first.depth + second.depth + lateness + (meetings >> 2);
  }
}

function latenessOf(index: number): number {
  return Math.floor(Math.log2(1 + index / 2));
}
