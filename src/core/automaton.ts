// A grammar's automaton, as a value: any number can be alive, and none needs to be freed.
//
// Results are copied out of the core when they are first asked for. The core's memory holds only the
// automaton that used it last, so an earlier one that is asked for something new runs the phases again.

import * as layouts from "../../assembly/layouts";
import type { Resolution } from "../../assembly/protocol";
import type { Lists } from "../collections/lists";
import {
  type Grammar,
  type Policies,
  type RuleId,
  type StateId,
  type SymbolId,
  symbolCountOf,
} from "../grammar/grammar";
import { type PhaseResults, runPhases } from "./phases";
import { Stopwatch } from "./stopwatch";
import type { PackedTables, Packing } from "./tables";

export { Resolution, StateFlag } from "../../assembly/protocol";

export type Structure = layouts.Structure<Int32Array, Lists>;
export type Decisions = layouts.Decisions<Int32Array, Lists>;
export type Routes = layouts.Routes<Int32Array>;

export interface Conflict {
  state: StateId;
  token: SymbolId;
  rule: RuleId;
  /** The rule that is reduced in its place, or NONE if the rival is a shift. */
  winner: RuleId;
  resolution: Resolution;
}

interface Copies {
  symbols: layouts.SymbolFacts<Int32Array>;
  isCyclic: boolean;
  structure: Structure;
  enteredOn: Int32Array;
  decisions: Decisions;
  sets: Lists;
  conflicts: layouts.Conflicts<Int32Array>;
  reach: layouts.Reach<Int32Array>;
  routes: Routes;
}

export class Automaton {
  /** State numbers are below this. */
  readonly stateLimit: number;
  /** Whether precedence or the like took any shift away. */
  readonly losesShifts: boolean;
  private latest: PhaseResults;
  private readonly copies: Partial<Copies> = {};

  /** The grammar and the policies must not change afterwards. */
  constructor(
    readonly grammar: Grammar,
    clock = new Stopwatch(),
    readonly policies: Policies = grammar.policies,
  ) {
    this.latest = runPhases(grammar, policies, clock);
    this.stateLimit = this.latest.stateCount;
    this.losesShifts = this.latest.arena.core.losesShifts(this.latest.actions) !== 0;
  }

  /** This automaton in the core's memory. It is valid until another automaton is made or used. */
  get results(): PhaseResults {
    if (!this.latest.arena.isCurrent) this.latest = runPhases(this.grammar, this.policies, new Stopwatch());
    return this.latest;
  }

  /** The states that are reachable. */
  get stateCount(): number {
    if (!this.losesShifts) return this.stateLimit;
    const { isReachable } = this.reach;
    let count = this.stateLimit;
    for (let at = isReachable.indexOf(0); at >= 0; at = isReachable.indexOf(0, at + 1)) count--;
    return count;
  }

  /** Whether some input reaches a state. Under KeepUnreachableStates, all states pass for reachable. */
  isReachable(state: StateId): boolean {
    return !this.losesShifts || this.reach.isReachable[state] === 1;
  }

  /** The useful rules, ascending, that conflicts leave no reachable state to reduce, except by default. */
  get unreducedRules(): Int32Array {
    return this.reach.unreducedRules;
  }

  get nullable(): Int32Array {
    return this.symbolFacts.nullable;
  }

  get productive(): Int32Array {
    return this.symbolFacts.productive;
  }

  /** For each symbol, whether some state has a goto on it. */
  get predicted(): Int32Array {
    return this.symbolFacts.predicted.slice();
  }

  /** Whether some nonterminal derives just itself. */
  get isCyclic(): boolean {
    return this.copy("isCyclic", ({ arena, grammar }) => arena.core.isCyclic(grammar) !== 0);
  }

  /** The symbol on which each state is entered. */
  get enteredOn(): Int32Array {
    return this.copy("enteredOn", ({ arena, states }) => arena.ints(arena.core.enteringSymbolsOf(states)));
  }

  get structure(): Structure {
    return this.copy("structure", ({ arena, states }) => arena.read<Structure>(layouts.Structure, states));
  }

  get decisions(): Decisions {
    return this.copy("decisions", ({ arena, actions }) => arena.read<Decisions>(layouts.Decisions, actions));
  }

  /** The stored sets of terminals, which token-set.ts reads. */
  get sets(): Lists {
    return this.copy("sets", ({ arena, lookaheads }) => arena.lists(arena.core.storedSetsOf(lookaheads)));
  }

  get routes(): Routes {
    return this.copy("routes", ({ arena, states, actions }) =>
      arena.read<Routes>(layouts.Routes, arena.core.findRoutes(states, actions)),
    );
  }

  /** The conflicts of reachable states, in the order of the states. */
  conflicts(): Conflict[] {
    const { state, token, rule, winner, resolution } = this.copy("conflicts", ({ arena, actions }) =>
      arena.read(layouts.Conflicts<Int32Array>, arena.core.conflictsOf(actions)),
    );
    const conflicts: Conflict[] = [];
    for (let at = 0; at < state.length; at++) {
      if (!this.isReachable(state[at])) continue;
      conflicts.push({
        state: state[at],
        token: token[at],
        rule: rule[at],
        winner: winner[at],
        resolution: resolution[at],
      });
    }
    return conflicts;
  }

  pack(packing: Packing): PackedTables {
    const { fold, shortCutFlags = [], keepsLookAhead = true } = packing;
    const { denseLimit = 0, firstKeyword = this.grammar.terminalCount } = packing;
    const { arena, states, lookaheads, actions } = this.results;
    const packed = arena.core.packTables(states, actions, fold, arena.newInts(shortCutFlags), keepsLookAhead);
    const codes = arena.readNumbers(layouts.Codes<number>, arena.core.codesOf(packed));
    const symbolCount = symbolCountOf(this.grammar);
    const dense = arena.ints(arena.core.expandTables(states, actions, lookaheads, packed, firstKeyword, denseLimit));
    return {
      ...arena.read(layouts.PackedArrays<Int32Array>, packed),
      codes,
      dense:
        dense.length > 0
          ? { rowStart: dense.subarray(0, symbolCount), entries: dense.subarray(symbolCount) }
          : undefined,
    };
  }

  private get reach(): Copies["reach"] {
    return this.copy("reach", ({ arena, states, actions }) =>
      arena.read(layouts.Reach<Int32Array>, arena.core.findReach(states, actions)),
    );
  }

  private get symbolFacts(): Copies["symbols"] {
    return this.copy("symbols", ({ arena, states }) =>
      arena.read(layouts.SymbolFacts<Int32Array>, arena.core.symbolFactsOf(states)),
    );
  }

  private copy<Name extends keyof Copies>(name: Name, read: (results: PhaseResults) => Copies[Name]): Copies[Name] {
    const copy = this.copies[name] ?? read(this.results);
    this.copies[name] = copy;
    return copy as Copies[Name];
  }
}
