// The entries that a search has pushed on a stack, with an estimate of the input that it takes to pop them again.
import { remembered } from "../../collections/maps";
import type { Automaton } from "../../core/automaton";
import { kernelItems } from "../../core/navigation";
import { ruleOfItem, type StateId } from "../../grammar/grammar";
import { FINAL } from "./choices";

/** Equal stacks are one object. */
export interface Frame {
  id: number;
  state: StateId;
  below: Frame | undefined;
  depth: number;
  /** At least this many tokens must follow before the frames are all popped. */
  pending: number;
  /** The same, once a nonterminal has been pushed on this frame. */
  pendingAfterGoto: number;
}

/** Of a state's kernel items with one number of symbols before the dot, the least input that finishes one. */
interface Exit {
  pops: number;
  rest: number;
  restAfterGoto: number;
}

export class Frames {
  /** For each item, the length of the shortest input that finishes it. */
  readonly rest: Float64Array;
  private readonly frames = new Map<number, Frame>();
  private readonly exits = new Map<StateId, Exit[]>([[FINAL, [{ pops: 0, rest: 0, restAfterGoto: 0 }]]]);

  constructor(private readonly automaton: Automaton) {
    const { items } = automaton.grammar;
    const { yieldLength } = automaton.routes;
    this.rest = new Float64Array(items.length);
    for (let item = items.length - 1; item >= 0; item--)
      if (items[item] >= 0) this.rest[item] = this.rest[item + 1] + yieldLength[items[item]];
  }

  push(below: Frame | undefined, state: StateId): Frame {
    const key = (below?.id ?? 0) * (this.automaton.stateLimit - FINAL) + state - FINAL;
    return remembered(this.frames, key, () => {
      let pending = Number.POSITIVE_INFINITY;
      let pendingAfterGoto = pending;
      for (const { pops, rest, restAfterGoto } of this.exitsOf(state)) {
        const further = (pops > 0 && popped(below, pops - 1)?.pendingAfterGoto) || 0;
        pending = Math.min(pending, rest + further);
        pendingAfterGoto = Math.min(pendingAfterGoto, restAfterGoto + further);
      }
      return { id: this.frames.size + 1, state, below, depth: (below?.depth ?? 0) + 1, pending, pendingAfterGoto };
    });
  }

  private exitsOf(state: StateId): Exit[] {
    const { grammar, structure } = this.automaton;
    return remembered(this.exits, state, () => {
      const byPops = new Map<number, Exit>();
      for (const item of kernelItems(structure, state)) {
        const pops = item - grammar.ruleStart[ruleOfItem(grammar, item)];
        const none = Number.POSITIVE_INFINITY;
        const exit = remembered(byPops, pops, () => ({ pops, rest: none, restAfterGoto: none }));
        exit.rest = Math.min(exit.rest, this.rest[item]);
        if (grammar.items[item] >= grammar.terminalCount)
          exit.restAfterGoto = Math.min(exit.restAfterGoto, this.rest[item + 1]);
      }
      return [...byPops.values()];
    });
  }
}

export function popped(top: Frame | undefined, count: number): Frame | undefined {
  let frame = top;
  for (let left = count; frame && left > 0; left--) frame = frame.below;
  return frame;
}
