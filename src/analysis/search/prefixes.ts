// What lies under a conflict on the stack. A search starts at the conflict and learns this only as reductions uncover
// it. Hundreds of states can precede one, and most behave alike, so each entry is a set of states, which is split when
// a goto tells its members apart.
import { appendTo, remembered } from "../../collections/maps";
import { actionOn } from "../../core/actions";
import { enteredOn, successor } from "../../core/navigation";
import { NONE, type StateId, type SymbolId, symbolCountOf } from "../../grammar/grammar";
import type { Budget } from "../../stepper/budget";
import type { Contexts } from "../contexts";

/** The states that one entry of the stack may hold, ascending. Equal sets are one object. */
interface Layer {
  id: number;
  states: StateId[];
  /** The member with the shortest route. */
  nearest: StateId;
  below?: Layer;
}

/**
 * Layers, from the top down. Every state of a layer has a transition from the layer below and to the layer above, and
 * the states of a layer with one below it are all entered on one symbol. Equal prefixes are one object.
 */
export interface Prefix {
  id: number;
  layers: Layer[];
  /** Of the shortest input that builds it. */
  length: number;
  splits: Map<number, Split[]>;
}

/** The part of a prefix from which a goto leads to `target`. */
interface Split {
  prefix: Prefix;
  target: StateId;
}

/** Walking this many states of a layer, or layers of a prefix, counts as a step. */
const STATES_PER_STEP = 16;
const LAYERS_PER_STEP = 6;

export class Prefixes {
  private readonly layers = new Map<string, Layer>();
  private readonly prefixes = new Map<string, Prefix>();
  private readonly sources = new Map<StateId, StateId[]>();

  constructor(
    private readonly contexts: Contexts,
    private readonly budget: Budget,
  ) {}

  /** All that can lie under a state. */
  under(state: StateId): Prefix {
    return this.of([this.layerOf(this.sourcesOf(state))]);
  }

  of(layers: Layer[]): Prefix {
    this.budget.spend(layers.length / LAYERS_PER_STEP);
    return remembered(this.prefixes, layers.map(({ id }) => id).join(), () => {
      const { yieldLength, distance } = this.contexts.automaton.routes;
      const above = layers.slice(0, -1).reduce((sum, layer) => sum + yieldLength[this.symbolOf(layer)], 0);
      const length = above + distance[layers[layers.length - 1].nearest];
      return { id: this.prefixes.size, layers, length, splits: new Map() };
    });
  }

  symbolOf(layer: Layer): SymbolId {
    return enteredOn(this.contexts.automaton.structure, layer.nearest);
  }

  /** The ways to take a goto from the layer at `level`, shortest first. Layers are added if there are too few. */
  split(prefix: Prefix, level: number, symbol: SymbolId): Split[] {
    return remembered(prefix.splits, level * symbolCountOf(this.contexts.grammar) + symbol, () => {
      const layers = [...prefix.layers];
      while (layers.length <= level) layers.push(this.below(layers[layers.length - 1]));
      const byTarget = new Map<StateId, StateId[]>();
      for (const state of this.walk(layers[level])) appendTo(byTarget, this.next(state, symbol), state);
      byTarget.delete(NONE);
      return [...byTarget]
        .map(([target, states]) => ({ prefix: this.narrowed(layers, level, states), target }))
        .sort((a, b) => a.prefix.length - b.prefix.length);
    });
  }

  /** The states from which the parser can get to `state`. */
  sourcesOf(state: StateId): StateId[] {
    const { automaton, grammar } = this.contexts;
    return remembered(this.sources, state, () => {
      const symbol = enteredOn(automaton.structure, state);
      const sources = state === 0 ? [] : this.contexts.predecessors(state);
      if (symbol >= grammar.terminalCount) return sources;
      return sources.filter((source) => actionOn(automaton, source, symbol).kind === "shift");
    });
  }

  private narrowed(whole: Layer[], level: number, states: StateId[]): Prefix {
    if (states.length === whole[level].states.length) return this.of(whole);
    const layers = whole.with(level, this.layerOf(states));
    for (let at = level - 1; at >= 0 && layers[at + 1] !== whole[at + 1]; at--) {
      const symbol = this.symbolOf(whole[at]);
      layers[at] = this.layerOf(this.walk(layers[at + 1]).map((state) => this.next(state, symbol)));
    }
    for (let at = level + 1; at < whole.length && layers[at - 1] !== whole[at - 1]; at++) {
      const symbol = this.symbolOf(whole[at - 1]);
      const kept = new Set(layers[at - 1].states);
      layers[at] = this.layerOf(this.walk(whole[at]).filter((state) => kept.has(this.next(state, symbol))));
    }
    return this.of(layers);
  }

  private below(layer: Layer): Layer {
    layer.below ??= this.layerOf(layer.states.flatMap((state) => this.sourcesOf(state)));
    return layer.below;
  }

  private layerOf(members: StateId[]): Layer {
    this.budget.spend(1 + members.length / STATES_PER_STEP);
    const states = [...new Set(members)].sort((a, b) => a - b);
    return remembered(this.layers, states.join(), () => {
      const { distance } = this.contexts.automaton.routes;
      const nearest = states.reduce((best, state) => (distance[state] < distance[best] ? state : best), states[0] ?? 0);
      return { id: this.layers.size, states, nearest };
    });
  }

  private walk({ states }: Layer): StateId[] {
    this.budget.spend(states.length / STATES_PER_STEP);
    return states;
  }

  private next(state: StateId, symbol: SymbolId): StateId {
    return successor(this.contexts.automaton.structure, state, symbol);
  }
}
