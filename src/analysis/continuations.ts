// Sentences that go through a given state and on with given terminals. They follow the rules, however the parser
// settles conflicts, so it is for the caller to find out whether the parser takes them.
import { listAt } from "../collections/lists";
import type { Automaton } from "../core/automaton";
import { enteredOn, successor } from "../core/navigation";
import { NONE, type RuleId, type StateId, type SymbolId } from "../grammar/grammar";
import { type Move, type Parse, parseAlong } from "../sentences/completion";
import type { Filler } from "../sentences/generator";
import type { Random } from "../sentences/random";
import { push, type Stack, stackOf } from "../stepper/stack";
import { reduce } from "../stepper/step";
import { Contexts } from "./contexts";
import { randomRouteTo, reductionContext } from "./derivations";

/** How many stacks are tried on the way through the terminals. */
const MAX_STACKS = 2000;

/** What a sentence must do in a state. */
export interface Passage {
  state: StateId;
  /** The rule that is reduced there, or NONE for a shift. Without it, either will do. */
  rule?: RuleId;
  tokens: readonly SymbolId[];
}

interface Progress {
  stack: Stack;
  shifted: number;
  moves: Move[];
}

export class Continuations {
  private readonly contexts: Contexts;

  constructor(private readonly automaton: Automaton) {
    this.contexts = new Contexts(automaton);
  }

  /** A stack from which the passage can begin: the shortest, or one with up to `maxDetour` entries chosen at random. */
  stackFor({ state, rule = NONE, tokens }: Passage, random: Random, maxDetour: number): StateId[] {
    const { automaton, contexts } = this;
    const detour = random.below(maxDetour + 1);
    if (detour === 0 && rule !== NONE && tokens.length > 0)
      return reductionContext(contexts, state, rule, tokens[0]).stack;
    return randomRouteTo(automaton, state, detour, (above) => contexts.predecessors(above), random);
  }

  /** A sentence for each way in which the rules lead on from a stack, those with the fewest reductions first. */
  *sentences(states: StateId[], { rule: first, tokens }: Omit<Passage, "state">, fill: Filler): Generator<Parse> {
    const { automaton } = this;
    const pending: Progress[] = [{ stack: stackOf(states), shifted: 0, moves: [] }];
    const seen = new Set<string>();
    const offer = (stack: Stack, shifted: number, moves: Move[], rule: RuleId): void => {
      const key = `${shifted} ${stack.depth} ${stack.state} ${stack.below?.state}`;
      if (seen.has(key) || seen.size >= MAX_STACKS) return;
      seen.add(key);
      const symbol = enteredOn(automaton.structure, stack.state);
      pending.push({ stack, shifted, moves: [...moves, { rule, symbol }] });
    };
    for (const { stack, shifted, moves } of pending) {
      const only = moves.length === 0 ? first : undefined;
      if (shifted === tokens.length && only === undefined) {
        const parse = parseAlong(automaton, { states, moves }, fill);
        if (parse) yield parse;
        continue;
      }
      const target = (only ?? NONE) === NONE ? successor(automaton.structure, stack.state, tokens[shifted]) : NONE;
      if (target !== NONE) offer(push(stack, target), shifted + 1, moves, NONE);
      for (const rule of listAt(automaton.structure.reductions, stack.state))
        if (rule !== 0 && rule === (only ?? rule)) offer(reduce(automaton, stack, rule), shifted, moves, rule);
    }
  }
}
