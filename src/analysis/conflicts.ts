// Counts conflicts, and groups those in which the same rules contend.

import { listAt } from "../collections/lists";
import { appendTo } from "../collections/maps";
import { type Automaton, type Conflict, Resolution } from "../core/automaton";
import type { ConflictCounts } from "../diagnostics/diagnostic";
import { NONE, ruleCountOf, ruleOfItem, type StateId, type SymbolId, symbolCountOf } from "../grammar/grammar";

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

/** What contends in a conflict, whatever its state. Automata whose rules have the same numbers can be compared by it. */
export function contestOf({ token, rule, winner }: Conflict): string {
  return `${token} ${rule} ${winner}`;
}

/**
 * Groups the conflicts that end alike, and in which one rule contends with the same rule, or with shifts for the same
 * nonterminal. The groups are in the order of their rules in the file.
 */
export function groupConflicts(automaton: Automaton, conflicts: Conflict[]): Conflict[][] {
  if (conflicts.length === 0) return [];
  const { grammar } = automaton;
  const shifters = new Shifters(automaton);
  const rivalLimit = Math.max(ruleCountOf(grammar), symbolCountOf(grammar)) + 1;
  const groups = new Map<number, Conflict[]>();
  for (const conflict of conflicts) {
    const { state, token, rule, winner, resolution } = conflict;
    const rival = winner === NONE ? shifters.of(state, token) : winner;
    appendTo(groups, (resolution * ruleCountOf(grammar) + rule) * rivalLimit + rival + 1, conflict);
  }
  const placed = [...groups.values()].map((group) => ({ group, start: grammar.ruleAt(group[0].rule).span.start }));
  return placed.sort((a, b) => a.start - b.start).map(({ group }) => group);
}

/** The left side of the kernel item on whose behalf a state shifts. Conflicts come by state, so one is held at a time. */
class Shifters {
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
    for (const item of listAt(structure.kernelItems, structure.kernelOf[state]).toReversed()) {
      const symbol = grammar.items[item];
      const lhs = grammar.ruleLhs[ruleOfItem(grammar, item)];
      if (symbol >= grammar.terminalCount) this.predictor = lhs;
      else if (symbol >= 0) this.byToken.set(symbol, lhs);
    }
  }
}
