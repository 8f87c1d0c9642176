// Counts conflicts, and groups those in which the same rules contend.

import { groupedBy } from "../collections/maps";
import { type Automaton, type Conflict, Resolution } from "../core/automaton";
import { kernelItems } from "../core/navigation";
import type { ConflictCounts } from "../diagnostics/diagnostic";
import { NONE, ruleCountOf, type StateId, type SymbolId, symbolCountOf } from "../grammar/grammar";
import { lhsOf } from "./items";

export function unresolvedConflicts(automaton: Automaton): Conflict[] {
  return automaton.conflicts().filter((conflict) => !isResolved(conflict));
}

export function countConflicts(unresolved: Conflict[]): ConflictCounts {
  const reduceReduce = unresolved.reduce((count, { winner }) => count + Number(winner !== NONE), 0);
  return { shiftReduce: unresolved.length - reduceReduce, reduceReduce };
}

export function describeCounts({ shiftReduce, reduceReduce }: ConflictCounts): string {
  return `${shiftReduce} shift/reduce and ${reduceReduce} reduce/reduce conflicts`;
}

export function isResolved({ resolution }: Conflict): boolean {
  return resolution !== Resolution.UnresolvedShift && resolution !== Resolution.UnresolvedReduce;
}

/** A key for a conflict's token and rules. It has no state, so it holds in any automaton with the same rules. */
export function contestOf({ token, rule, winner }: Conflict): string {
  return `${token} ${rule} ${winner}`;
}

/**
 * Groups the conflicts that one explanation serves. They are resolved alike, and have the same rule and the same rival:
 * another rule, or a shift within the same nonterminal. The groups are in the order of their rules in the file.
 */
export function groupConflicts(automaton: Automaton, conflicts: Conflict[]): Conflict[][] {
  if (conflicts.length === 0) return [];
  const { grammar } = automaton;
  const owners = new ShiftOwners(automaton);
  const rivalLimit = Math.max(ruleCountOf(grammar), symbolCountOf(grammar)) + 1;
  const groups = groupedBy(conflicts, ({ state, token, rule, winner, resolution }) => {
    const rival = winner === NONE ? owners.of(state, token) : winner;
    return (resolution * ruleCountOf(grammar) + rule) * rivalLimit + rival + 1;
  });
  const placed = [...groups.values()].map((group) => ({ group, start: grammar.ruleAt(group[0].rule).span.start }));
  return placed.sort((a, b) => a.start - b.start).map(({ group }) => group);
}

/** The nonterminal that a state is reading when it shifts a token. Conflicts come by state, so one state is kept. */
class ShiftOwners {
  private state: StateId = NONE;
  private readonly byToken = new Map<SymbolId, SymbolId>();
  /** For the tokens that only the closure shifts. */
  private predictor: SymbolId = NONE;

  constructor(private readonly automaton: Automaton) {}

  of(state: StateId, token: SymbolId): SymbolId {
    if (state !== this.state) this.load(state);
    return this.byToken.get(token) ?? this.predictor;
  }

  private load(state: StateId): void {
    const { grammar, structure } = this.automaton;
    this.state = state;
    this.byToken.clear();
    this.predictor = NONE;
    for (const item of kernelItems(structure, state).reverse()) {
      const symbol = grammar.items[item];
      const lhs = lhsOf(grammar, item);
      if (symbol >= grammar.terminalCount) this.predictor = lhs;
      else if (symbol >= 0) this.byToken.set(symbol, lhs);
    }
  }
}
