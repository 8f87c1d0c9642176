// The LALR(1) automaton: runs the core's phases, and copies their results out as they are asked for.

import { CONFLICT_FIELDS, Field, type Resolution } from "../../assembly/protocol";
import type { Lists } from "../collections/lists";
import { InputFault } from "../diagnostics/reporter";
import {
  type Grammar,
  NONE,
  type RuleId,
  ruleCountOf,
  type StateId,
  type SymbolId,
  symbolCountOf,
} from "../grammar/grammar";
import { MAX_STATES } from "../text/limits";
import { type Address, Arena } from "./runtime";
import { Stopwatch } from "./stopwatch";
import type { PackedTables, Packing } from "./tables";

export { Resolution, StateFlag } from "../../assembly/protocol";

/** The LR(0) automaton, shared as assembly/states.ts describes. */
export interface Structure {
  kernelItems: Lists;
  kernelSymbol: Int32Array;
  kernelState: Int32Array;
  closureNonterminals: Lists;
  closureRows: Lists;
  statesOfClosure: Lists;
  kernelOf: Int32Array;
  closureOf: Int32Array;
  transitions: Lists;
  reductions: Lists;
}

/** What each state does, as assembly/actions.ts describes. */
export interface Decisions {
  mainRule: Int32Array;
  flags: Int32Array;
  overrides: Lists;
  /** Each state's stored set of terminals. Only a grammar with AllLookaheads has them. */
  accepted: Int32Array;
}

export interface Routes {
  yieldLength: Int32Array;
  yieldRule: Int32Array;
  distance: Int32Array;
  previous: Int32Array;
}

export interface Conflict {
  state: StateId;
  token: SymbolId;
  rule: RuleId;
  /** The earlier rule that is reduced in its place, or NONE if the rival is a shift. */
  winner: RuleId;
  resolution: Resolution;
}

export class Automaton {
  /** State numbers are below this. */
  readonly stateLimit: number;
  /** Whether precedence or the like took any shift away. */
  readonly losesShifts: boolean;
  private readonly arena = new Arena();
  private readonly flat: Address;
  private readonly states: Address;
  private readonly tokenSets: Address;
  private readonly actions: Address;
  private readonly copies: { structure?: Structure; decisions?: Decisions; routes?: Routes; sets?: Lists } = {};

  constructor(
    readonly grammar: Grammar,
    clock = new Stopwatch(),
  ) {
    const { arena } = this;
    const { core } = arena;
    this.flat = writeGrammar(arena, grammar);
    this.tokenSets = core.newTokenSets();
    this.states = clock.time("states", () => core.buildStates(this.flat, MAX_STATES));
    this.stateLimit = arena.ints(Field.KernelOf, this.states).length;
    if (this.stateLimit > MAX_STATES) {
      throw new InputFault(grammar.rules[0].span, `the grammar needs more than ${MAX_STATES} states`, "limit");
    }
    const lookaheads = clock.time("lookaheads", () => core.findLookaheads(this.states, this.tokenSets));
    this.actions = clock.time("actions", () => core.chooseActions(this.states, lookaheads, this.tokenSets));
    this.losesShifts = arena.ints(Field.LostShifts, this.actions).length > 0;
  }

  /** The states that some input reaches. */
  get stateCount(): number {
    if (!this.losesShifts) return this.stateLimit;
    const { distance } = this.routes;
    let count = this.stateLimit;
    for (let at = distance.indexOf(NONE); at >= 0; at = distance.indexOf(NONE, at + 1)) count--;
    return count;
  }

  get nullable(): Int32Array {
    return this.arena.ints(Field.Nullable, this.flat);
  }

  get productive(): Int32Array {
    return this.arena.ints(Field.Productive, this.flat);
  }

  /** For each symbol, whether some state has a goto on it. */
  get predicted(): Int32Array {
    return this.arena.ints(Field.LastClosureOf, this.states).map((closure) => Number(closure !== NONE));
  }

  /** The symbol on which each state is entered. */
  get enteredOn(): Int32Array {
    const symbols = this.arena.ints(Field.KernelSymbol, this.states);
    return this.arena.ints(Field.KernelOf, this.states).map((kernel) => symbols[kernel]);
  }

  get structure(): Structure {
    const { arena, states } = this;
    this.copies.structure ??= {
      kernelItems: arena.lists(Field.KernelItems, states),
      kernelSymbol: arena.ints(Field.KernelSymbol, states),
      kernelState: arena.ints(Field.KernelState, states),
      closureNonterminals: arena.lists(Field.ClosureNonterminals, states),
      closureRows: arena.lists(Field.ClosureRows, states),
      statesOfClosure: arena.lists(Field.StatesOfClosure, states),
      kernelOf: arena.ints(Field.KernelOf, states),
      closureOf: arena.ints(Field.ClosureOf, states),
      transitions: arena.lists(Field.Transitions, states),
      reductions: arena.lists(Field.Reductions, states),
    };
    return this.copies.structure;
  }

  get decisions(): Decisions {
    const { arena, actions } = this;
    this.copies.decisions ??= {
      mainRule: arena.ints(Field.MainRule, actions),
      flags: arena.ints(Field.StateFlags, actions),
      overrides: arena.lists(Field.Overrides, actions),
      accepted: arena.ints(Field.Accepted, actions),
    };
    return this.copies.decisions;
  }

  /** The stored sets of terminals, which token-set.ts reads. */
  get sets(): Lists {
    this.copies.sets ??= this.arena.lists(Field.StoredSets, this.tokenSets);
    return this.copies.sets;
  }

  get routes(): Routes {
    if (this.copies.routes) return this.copies.routes;
    const { arena } = this;
    const routes = arena.core.findRoutes(this.states, this.actions);
    this.copies.routes = {
      yieldLength: arena.ints(Field.YieldLength, routes),
      yieldRule: arena.ints(Field.YieldRule, routes),
      distance: arena.ints(Field.Distance, routes),
      previous: arena.ints(Field.Previous, routes),
    };
    return this.copies.routes;
  }

  isReachable(state: StateId): boolean {
    return !this.losesShifts || this.routes.distance[state] !== NONE;
  }

  /** The conflicts of reachable states, in the order of the states. */
  conflicts(): Conflict[] {
    const records = this.arena.ints(Field.Conflicts, this.actions);
    const conflicts: Conflict[] = [];
    for (let at = 0; at < records.length; at += CONFLICT_FIELDS) {
      const state = records[at];
      if (!this.isReachable(state)) continue;
      conflicts.push({
        state,
        token: records[at + 1],
        rule: records[at + 2],
        winner: records[at + 3],
        resolution: records[at + 4],
      });
    }
    return conflicts;
  }

  pack({ fold, denseLimit = 0 }: Packing): PackedTables {
    const { arena, grammar } = this;
    const packed = arena.core.packTables(this.states, this.actions, fold);
    const keptStates = arena.ints(Field.KeptStates, packed);
    const stay = keptStates.length + ruleCountOf(grammar);
    return {
      codes: {
        firstFolded: keptStates.length,
        stay,
        error: stay + 1,
        firstReduce: stay + 2,
        firstRename: stay + 2 + ruleCountOf(grammar),
      },
      keptStates,
      actionBase: arena.ints(Field.ActionBase, packed),
      templateBase: arena.ints(Field.TemplateBase, packed),
      gotoBase: arena.ints(Field.GotoBase, packed),
      defaultAction: arena.ints(Field.DefaultAction, packed),
      defaultGoto: arena.ints(Field.DefaultGoto, packed),
      check: arena.ints(Field.Check, packed),
      entry: arena.ints(Field.Entry, packed),
      dense:
        keptStates.length * symbolCountOf(grammar) <= denseLimit
          ? arena.copy(arena.core.expandTables(this.states, this.actions, this.tokenSets, packed))
          : undefined,
    };
  }
}

function writeGrammar(arena: Arena, grammar: Grammar): Address {
  const { flags, defaultReductions, stateMerging } = grammar.policies;
  const flat = arena.core.newGrammar(grammar.terminalCount, flags, defaultReductions, stateMerging);
  arena.write(Field.Items, flat, grammar.items);
  arena.write(Field.AlternateLhs, flat, grammar.alternateLhs);
  arena.write(Field.RuleLhs, flat, grammar.ruleLhs);
  arena.write(Field.RulePrecedence, flat, grammar.rulePrecedence);
  arena.write(Field.RuleFlags, flat, grammar.ruleFlags);
  arena.write(Field.SymbolPrecedence, flat, grammar.symbolPrecedence);
  arena.write(Field.SymbolFlags, flat, grammar.symbolFlags);
  arena.write(Field.KeywordInitial, flat, grammar.keywordInitial);
  arena.core.indexGrammar(flat);
  return flat;
}
