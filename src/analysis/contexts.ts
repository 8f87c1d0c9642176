// Looks backwards through the automaton: which states and items can lead to a given one.

import { appendTo, remembered } from "../collections/maps";
import type { Automaton } from "../core/automaton";
import { kernelItems, predecessors, predictedBy } from "../core/navigation";
import { type Grammar, headsOf, type ItemId, type RuleId, type StateId, type SymbolId } from "../grammar/grammar";

export class Contexts {
  readonly grammar: Grammar;
  private readonly nullable: Int32Array;
  /** For each symbol, the rules that start with it, and those in which only nullable symbols precede it. */
  private readonly startedBy = new Map<SymbolId, RuleId[]>();
  private readonly openedBy = new Map<SymbolId, RuleId[]>();
  private readonly predecessorLists = new Map<StateId, StateId[]>();
  private readonly closureItems = new Map<number, ItemId[]>();
  private readonly beginners = new Map<SymbolId, Set<SymbolId>>();

  constructor(readonly automaton: Automaton) {
    this.grammar = automaton.grammar;
    this.nullable = automaton.nullable;
    this.grammar.rules.forEach(({ rhs }, rule) => {
      if (rule > 0 && rhs.length > 0) appendTo(this.startedBy, rhs[0], rule);
      for (let at = 0; at < rhs.length && (at === 0 || this.nullable[rhs[at - 1]]); at++)
        appendTo(this.openedBy, rhs[at], rule);
    });
  }

  /** The reachable states with a transition to `state`. */
  predecessors(state: StateId): StateId[] {
    const { automaton } = this;
    return remembered(this.predecessorLists, state, () =>
      predecessors(this.grammar, automaton.structure, state).filter((from) => automaton.isReachable(from)),
    );
  }

  /** The items of a state that have `symbol` after their dot, kernel items first. */
  itemsBefore(state: StateId, symbol: SymbolId): ItemId[] {
    const { grammar } = this;
    const { structure } = this.automaton;
    const key = symbol * this.automaton.stateLimit + structure.closureOf[state];
    return kernelItems(structure, state)
      .filter((item) => grammar.items[item] === symbol)
      .concat(remembered(this.closureItems, key, () => this.closureItemsBefore(state, symbol)));
  }

  private closureItemsBefore(state: StateId, symbol: SymbolId): ItemId[] {
    const { rules, ruleStart } = this.grammar;
    const predicted = predictedBy(this.automaton.structure, state);
    return (this.startedBy.get(symbol) ?? [])
      .filter((rule) => headsOf(rules[rule]).some((head) => predicted.includes(head)))
      .map((rule) => ruleStart[rule]);
  }

  /** Whether a rule, from `item` on, can begin with `token`; or else whether it can be empty. */
  lookAt(item: ItemId, token: SymbolId): "begins" | "empty" | "neither" {
    const beginners = remembered(this.beginners, token, () => {
      const found = new Set([token]);
      for (const symbol of found) {
        for (const rule of this.openedBy.get(symbol) ?? [])
          for (const head of headsOf(this.grammar.rules[rule])) found.add(head);
      }
      return found;
    });
    const { items } = this.grammar;
    for (let at: number = item; items[at] >= 0; at++) {
      if (beginners.has(items[at])) return "begins";
      if (!this.nullable[items[at]]) return "neither";
    }
    return "empty";
  }
}
