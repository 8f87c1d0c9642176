// A parser whose stack holds sets of states and whose look-ahead is a set of tokens. It can start at a conflict without
// knowing what lies below, and be run on every input at once. To run on one input, there is src/stepper/.

import { groupedBy } from "../../collections/maps";
import type { Automaton, Conflict } from "../../core/automaton";
import { enteredOn, successor } from "../../core/navigation";
import { leftSides, lengthOf } from "../../grammar/flat";
import { NONE, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import type { Move } from "../../sentences/completion";
import { Budget } from "../../stepper/budget";
import { Contexts } from "../contexts";
import { routeTo, withSymbols } from "../derivations";
import { Choices } from "./choices";
import { Entries, type Entry, popped } from "./entries";
import { type Prefix, Prefixes } from "./prefixes";
import { maskOf, type TokenMask } from "./token-mask";

/** One parser's stack: the entries that it has pushed, after popping `level` layers of a Prefix. */
export interface PartialStack {
  level: number;
  top: Entry;
}

interface Reduced {
  prefix: Prefix;
  stack: PartialStack;
  move: Move;
}

/** A state in which two actions contend on some tokens. Each is a rule, or NONE for the shift. */
export interface Fork {
  state: StateId;
  tokens: TokenMask;
  actions: [RuleId, RuleId];
}

export function forksOf(conflicts: Conflict[]): Fork[] {
  const groups = groupedBy(conflicts, ({ state, winner, rule }) => `${state} ${winner} ${rule}`);
  return [...groups.values()].map((group) => {
    const { state, winner, rule } = group[0];
    // To reduce the start rule is to shift END.
    return { state, tokens: maskOf(group.map(({ token }) => token)), actions: [winner === 0 ? NONE : winner, rule] };
  });
}

export class AbstractParser {
  readonly budget = new Budget();
  readonly contexts: Contexts;
  readonly choices: Choices;
  readonly prefixes: Prefixes;
  readonly entries: Entries;

  constructor(
    readonly automaton: Automaton,
    unresolved: Conflict[],
  ) {
    this.contexts = new Contexts(automaton);
    this.choices = new Choices(automaton, unresolved, this.budget);
    this.prefixes = new Prefixes(this.contexts, this.budget);
    this.entries = new Entries(automaton);
  }

  /** The stack of a parser that is in `state`, on `prefixes.under(state)`. */
  stackAt(state: StateId): PartialStack {
    return { level: 0, top: this.entries.push(undefined, state) };
  }

  shift({ level, top }: PartialStack, target: StateId): PartialStack {
    return { level, top: this.entries.push(top, target) };
  }

  /** A reduction has several results if it uncovers a layer whose states have different gotos. */
  reduce(prefix: Prefix, stack: PartialStack, rule: RuleId): Reduced[] {
    const { grammar, structure } = this.automaton;
    const length = lengthOf(grammar, rule);
    const uncovered = popped(stack.top, length);
    const level = uncovered ? stack.level : stack.level + length - stack.top.depth;
    const results: Reduced[] = [];
    for (const symbol of leftSides(grammar, rule)) {
      const splits = uncovered
        ? [{ prefix, target: successor(structure, uncovered.state, symbol) }]
        : this.prefixes.split(prefix, level, symbol);
      for (const split of splits) {
        if (split.target === NONE) continue;
        const top = this.entries.push(uncovered, split.target);
        results.push({ prefix: split.prefix, stack: { level, top }, move: { rule, symbol } });
      }
    }
    this.budget.spend(1 + results.length);
    return results;
  }

  /** Forgets the layers above `level`, and gives their symbols, the lowest first. */
  trim(prefix: Prefix, level: number): { prefix: Prefix; symbols: SymbolId[] } {
    if (level === 0) return { prefix, symbols: [] };
    const symbols = prefix.layers.slice(0, level).map((layer) => this.prefixes.symbolOf(layer));
    return { prefix: this.prefixes.of(prefix.layers.slice(level)), symbols: symbols.reverse() };
  }

  /**
   * A whole stack that fits a prefix, the `trimmed` symbols above it, and then `state`. `route` leads to a state of the
   * lowest layer.
   */
  statesOf(prefix: Prefix, trimmed: SymbolId[], state: StateId, route?: StateId[]): StateId[] {
    if (state === 0) return [0];
    const { structure } = this.automaton;
    const lowest = prefix.layers.length - 1;
    const symbols = [...this.trim(prefix, lowest).symbols, ...trimmed, enteredOn(structure, state)];
    return withSymbols(structure, route ?? routeTo(this.automaton, prefix.layers[lowest].nearest), symbols);
  }
}
