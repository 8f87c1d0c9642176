// Looks backwards through the automaton: which states and items can lead to a given one.

import { remembered } from "../collections/maps";
import type { Automaton } from "../core/automaton";
import { kernelItems, predecessors, successor } from "../core/navigation";
import { isFirstItem, leftSides } from "../grammar/flat";
import { type Grammar, type ItemId, NONE, ruleOfItem, type StateId, type SymbolId } from "../grammar/grammar";

export class Contexts {
  readonly grammar: Grammar;
  readonly nullable: Int32Array;
  /** Linked lists: for each symbol, the items where it stands with only nullable symbols before it. */
  private readonly firstOpening: Int32Array;
  private readonly nextOpening: Int32Array;
  private readonly predecessorLists = new Map<StateId, StateId[]>();
  private readonly itemsBeforeState = new Map<StateId, ItemId[]>();
  private readonly beginners = new Map<SymbolId, Uint8Array>();

  constructor(readonly automaton: Automaton) {
    const { grammar, nullable } = automaton;
    const { items, ruleStart, ruleLhs } = grammar;
    const first = new Int32Array(nullable.length).fill(NONE);
    const next = new Int32Array(items.length);
    for (let rule = ruleLhs.length - 1; rule >= 0; rule--) {
      for (let item = ruleStart[rule]; items[item] >= 0; item++) {
        next[item] = first[items[item]];
        first[items[item]] = item;
        if (!nullable[items[item]]) break;
      }
    }
    this.grammar = grammar;
    this.nullable = nullable;
    this.firstOpening = first;
    this.nextOpening = next;
  }

  /** The reachable states with a transition to `state`. */
  predecessors(state: StateId): StateId[] {
    const { automaton } = this;
    return remembered(this.predecessorLists, state, () =>
      predecessors(this.grammar, automaton.structure, state).filter((from) => automaton.isReachable(from)),
    );
  }

  /** The items of a state that have `symbol` after their dot, kernel items first. */
  itemsBefore(state: StateId, symbol: SymbolId): readonly ItemId[] {
    const { grammar } = this;
    const { structure } = this.automaton;
    const target = successor(structure, state, symbol);
    if (target === NONE) return [];
    return remembered(this.itemsBeforeState, target, () => {
      const items = kernelItems(structure, target).map((item) => item - 1);
      const isPredicted = (item: ItemId): boolean => item > 0 && isFirstItem(grammar, item);
      return items.filter((item) => !isPredicted(item)).concat(items.filter(isPredicted));
    });
  }

  /** Whether a rule, from `item` on, can begin with `token`; or else whether it can be empty. */
  lookAt(item: ItemId, token: SymbolId): "begins" | "empty" | "neither" {
    const { items, terminalCount } = this.grammar;
    for (let at: number = item; items[at] >= 0; at++) {
      if (items[at] < terminalCount) return items[at] === token ? "begins" : "neither";
      if (this.beginnersWith(token)[items[at]]) return "begins";
      if (!this.nullable[items[at]]) return "neither";
    }
    return "empty";
  }

  /** For each symbol, whether it can begin with `token`. */
  private beginnersWith(token: SymbolId): Uint8Array {
    return remembered(this.beginners, token, () => {
      const { grammar, firstOpening, nextOpening } = this;
      const isFound = new Uint8Array(firstOpening.length);
      const pending = [token];
      for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
        if (isFound[symbol]) continue;
        isFound[symbol] = 1;
        for (let item = firstOpening[symbol]; item !== NONE; item = nextOpening[item])
          pending.push(...leftSides(grammar, ruleOfItem(grammar, item)));
      }
      return isFound;
    });
  }
}
