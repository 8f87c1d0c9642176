// Sentences that pass through a conflict, on which a fix is tried. They are the same on every run.
import { NONE, type RuleId, type StateId } from "../../grammar/grammar";
import { type Move, type Path, parseAlong } from "../../sentences/completion";
import { generatorFor } from "../../sentences/generator";
import { randomSource } from "../../sentences/random";
import type { Tree } from "../../sentences/tree";
import { randomRouteTo } from "../derivations";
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
interface PartialParse {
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
    const chosen: PartialParse[] = [];
    // The runs that are ready to shift. Each draw shifts one of a run's tokens. If it has others that would lead
    // elsewhere, the run stays in the pool with those.
    const pool: PartialParse[] = [];
    const takeFrom = (shifters: PartialParse[]): void => {
      const shifter = this.draw(shifters);
      const { run, rest } = this.shifted(shifter);
      if (rest) shifters.push({ ...shifter, tokens: rest });
      const key = `${run.state} ${run.prefix.id} ${run.stack.level} ${run.stack.top.id}`;
      if (seen.has(key)) return;
      seen.add(key);
      chosen.push(run);
      pool.push(...this.shiftersAfter([run]));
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
    return chosen.flatMap((run) => {
      const deeper = this.pathOf(run, this.random.below(RANDOM_DEPTH + 1));
      const varied = parseAlong(parser.automaton, deeper, generator.varied(this.random, RANDOM_RULES));
      return [parseAlong(parser.automaton, this.pathOf(run, 0)), varied].flatMap((parse) => parse?.root ?? []);
    });
  }

  /** Reduces in random order, and returns the runs that become ready to shift. */
  private shiftersAfter(start: PartialParse[]): PartialParse[] {
    const pending = [...start];
    const shifters: PartialParse[] = [];
    for (let steps = 0; pending.length > 0 && steps < STEPS_PER_SHIFT && shifters.length < SHIFTERS_KEPT; steps++) {
      if (this.parser.budget.isSpent) break;
      const run = this.draw(pending);
      const { shifts, reductions } = this.parser.choices.of(run.stack.top.state);
      if (run.tokens & shifts) shifters.push({ ...run, tokens: run.tokens & shifts });
      for (const { rule, tokens } of reductions) {
        if (!(tokens & run.tokens)) continue;
        for (const next of this.reduced({ ...run, tokens: tokens & run.tokens }, rule)) pending.push(next);
      }
    }
    return shifters;
  }

  private reduced(run: PartialParse, rule: RuleId): PartialParse[] {
    return this.parser
      .reduce(run.prefix, run.stack, rule)
      .map(({ prefix, stack, move }) => ({ ...run, prefix, stack, moves: [...run.moves, move] }));
  }

  /** Shifts one of a run's tokens, chosen at random. `rest` are its tokens that would have led elsewhere. */
  private shifted(shifter: PartialParse): { run: PartialParse; rest: TokenMask } {
    const { parser } = this;
    const { stack, tokens, moves } = shifter;
    const later = tokens & -bitOf(this.random.below(parser.automaton.grammar.terminalCount));
    const symbol = firstToken(later || tokens);
    const next = parser.shift(stack, parser.choices.target(stack.top.state, symbol));
    return {
      run: { ...shifter, stack: next, tokens: ANY_TOKEN, moves: [...moves, { rule: NONE, symbol }] },
      rest: tokens & ~parser.choices.classOf(stack.top.state, symbol).tokens,
    };
  }

  /** With `depth` states chosen at random at the bottom of what the run has uncovered. */
  private pathOf({ state, prefix, moves }: PartialParse, depth: number): Path {
    const { parser } = this;
    if (depth === 0 || state === 0) return { states: parser.statesOf(prefix, [], state), moves };
    const lowest = this.random.pick(prefix.layers[prefix.layers.length - 1].states);
    const sourcesOf = (above: StateId): StateId[] => parser.prefixes.sourcesOf(above);
    const route = randomRouteTo(parser.automaton, lowest, depth - 1, sourcesOf, this.random);
    return { states: parser.statesOf(prefix, [], state, route), moves };
  }

  private draw<Item>(items: Item[]): Item {
    return items.splice(this.random.below(items.length), 1)[0];
  }
}
