// The stack entries that a search has pushed. Each knows the least input that must follow before they are all popped.

import { remembered } from "../../collections/maps";
import type { Automaton } from "../../core/automaton";
import { kernelItems } from "../../core/navigation";
import type { StateId } from "../../grammar/grammar";
import { generatorFor } from "../../sentences/generator";
import { dotOf } from "../items";
import { FINAL } from "./choices";

/** Equal stacks are one object. */
export interface Entry {
  id: number;
  state: StateId;
  below: Entry | undefined;
  depth: number;
  /** At least this many tokens must follow before the entries are all popped. */
  pending: number;
  /** The same, once a nonterminal has been pushed on this entry. */
  pendingAfterGoto: number;
}

/** The least input that finishes a kernel item of a state, among the items whose reduction pops that many entries. */
interface Exit {
  pops: number;
  rest: number;
  restAfterGoto: number;
}

export class Entries {
  private readonly rest: Float64Array;
  private readonly entries = new Map<number, Entry>();
  private readonly exits = new Map<StateId, Exit[]>([[FINAL, [{ pops: 0, rest: 0, restAfterGoto: 0 }]]]);

  constructor(private readonly automaton: Automaton) {
    this.rest = generatorFor(automaton).rest;
  }

  push(below: Entry | undefined, state: StateId): Entry {
    const key = (below?.id ?? 0) * (this.automaton.stateLimit - FINAL) + state - FINAL;
    return remembered(this.entries, key, () => {
      let pending = Number.POSITIVE_INFINITY;
      let pendingAfterGoto = pending;
      for (const { pops, rest, restAfterGoto } of this.exitsOf(state)) {
        const further = (pops > 0 && popped(below, pops - 1)?.pendingAfterGoto) || 0;
        pending = Math.min(pending, rest + further);
        pendingAfterGoto = Math.min(pendingAfterGoto, restAfterGoto + further);
      }
      return { id: this.entries.size + 1, state, below, depth: (below?.depth ?? 0) + 1, pending, pendingAfterGoto };
    });
  }

  private exitsOf(state: StateId): Exit[] {
    const { grammar, structure } = this.automaton;
    return remembered(this.exits, state, () => {
      const byPops = new Map<number, Exit>();
      for (const item of kernelItems(structure, state)) {
        const pops = dotOf(grammar, item);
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

export function popped(top: Entry | undefined, count: number): Entry | undefined {
  let entry = top;
  for (let left = count; entry && left > 0; left--) entry = entry.below;
  return entry;
}
