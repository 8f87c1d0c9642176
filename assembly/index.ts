// What the host calls. It holds each phase's result as an opaque address and passes it on to the
// next phase, or to the accessors below. `reset` frees everything at once.
import { Actions } from "./actions";
import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Grammar } from "./grammar";
import { Routes } from "./routes";
import { States } from "./states";
import { DenseTables } from "./tables/dense";
import { PackedTables } from "./tables/packed";
import { TokenSets } from "./token-sets";

export { chooseActions } from "./actions";
export { digest, digestBlock, digestBlockBytes } from "./digest";
export { indexGrammar } from "./grammar";
export { findLookaheads } from "./lookaheads";
export { findRoutes } from "./routes";
export { buildStates } from "./states";
export { expandTables } from "./tables/dense";
export { packTables } from "./tables/packed";

export function reset(): void {
  heap.reset();
}
/** The end of the part of memory that is in use. */
export function arenaEnd(): usize {
  return heap.alloc(0);
}
export function resize(ints: Ints, length: i32): void {
  ints.resize(length);
}
export function newGrammar(terminalCount: i32, flags: i32): Grammar {
  return new Grammar(terminalCount, flags);
}
export function newTokenSets(): TokenSets {
  return new TokenSets();
}

export function items(grammar: Grammar): Ints {
  return grammar.items;
}
export function ruleLhs(grammar: Grammar): Ints {
  return grammar.ruleLhs;
}
export function alternateLhs(grammar: Grammar): Ints {
  return grammar.alternateLhs;
}
export function rulePrecedence(grammar: Grammar): Ints {
  return grammar.rulePrecedence;
}
export function ruleFlags(grammar: Grammar): Ints {
  return grammar.ruleFlags;
}
export function symbolPrecedence(grammar: Grammar): Ints {
  return grammar.symbolPrecedence;
}
export function symbolFlags(grammar: Grammar): Ints {
  return grammar.symbolFlags;
}
export function keywordInitial(grammar: Grammar): Ints {
  return grammar.keywordInitial;
}
export function nullable(grammar: Grammar): Ints {
  return grammar.nullable;
}
export function productive(grammar: Grammar): Ints {
  return grammar.productive;
}

export function storedSets(sets: TokenSets): Lists {
  return sets.stored;
}

export function kernelItems(states: States): Lists {
  return states.kernels.items;
}
export function kernelSymbol(states: States): Ints {
  return states.kernels.symbol;
}
export function kernelState(states: States): Ints {
  return states.kernels.state;
}
export function closureNonterminals(states: States): Lists {
  return states.closures.nonterminals;
}
export function closureRows(states: States): Lists {
  return states.closures.rows;
}
export function lastClosureOf(states: States): Ints {
  return states.closures.lastSeenIn;
}
export function kernelOf(states: States): Ints {
  return states.kernelOf;
}
export function closureOf(states: States): Ints {
  return states.closureOf;
}
export function statesOfClosure(states: States): Lists {
  return states.ofClosure;
}
export function transitions(states: States): Lists {
  return states.transitions;
}
export function reductions(states: States): Lists {
  return states.reductions;
}

export function mainRule(actions: Actions): Ints {
  return actions.mainRule;
}
export function stateFlags(actions: Actions): Ints {
  return actions.flags;
}
export function overrides(actions: Actions): Lists {
  return actions.overrides;
}
export function accepted(actions: Actions): Ints {
  return actions.accepted;
}
export function conflicts(actions: Actions): Ints {
  return actions.conflicts;
}
export function lostShifts(actions: Actions): Ints {
  return actions.lostShifts;
}

export function yieldLength(routes: Routes): Ints {
  return routes.yieldLength;
}
export function yieldRule(routes: Routes): Ints {
  return routes.yieldRule;
}
export function distance(routes: Routes): Ints {
  return routes.distance;
}
export function previous(routes: Routes): Ints {
  return routes.previous;
}

export function keptStates(tables: PackedTables): Ints {
  return tables.codes.keptStates;
}
export function check(tables: PackedTables): Ints {
  return tables.comb.check;
}
export function entry(tables: PackedTables): Ints {
  return tables.comb.entry;
}
export function actionBase(tables: PackedTables): Ints {
  return tables.actionBase;
}
export function templateBase(tables: PackedTables): Ints {
  return tables.templateBase;
}
export function gotoBase(tables: PackedTables): Ints {
  return tables.gotoBase;
}
export function defaultAction(tables: PackedTables): Ints {
  return tables.defaultAction;
}
export function defaultGoto(tables: PackedTables): Ints {
  return tables.defaultGoto;
}

export function matrix(tables: DenseTables): Ints {
  return tables.matrix;
}
export function shortenedRules(tables: DenseTables): Ints {
  return tables.shortenedRules;
}
