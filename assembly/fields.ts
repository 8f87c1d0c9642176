import { Actions } from "./actions";
import { Grammar } from "./grammar";
import { Field } from "./protocol";
import { Routes } from "./routes";
import { States } from "./states";
import { PackedTables } from "./tables/packed";
import { TokenSets } from "./token-sets";

/** The address of one of the arrays that the host reads or writes. One export starts faster than forty. */
export function fieldOf(owner: usize, field: Field): usize {
  const grammar = changetype<Grammar>(owner);
  const sets = changetype<TokenSets>(owner);
  const states = changetype<States>(owner);
  const actions = changetype<Actions>(owner);
  const routes = changetype<Routes>(owner);
  const packed = changetype<PackedTables>(owner);
  // biome-ignore format: a table
  switch (field) {
    case Field.Items: return changetype<usize>(grammar.items);
    case Field.RuleLhs: return changetype<usize>(grammar.ruleLhs);
    case Field.AlternateLhs: return changetype<usize>(grammar.alternateLhs);
    case Field.RulePrecedence: return changetype<usize>(grammar.rulePrecedence);
    case Field.RuleFlags: return changetype<usize>(grammar.ruleFlags);
    case Field.SymbolPrecedence: return changetype<usize>(grammar.symbolPrecedence);
    case Field.SymbolFlags: return changetype<usize>(grammar.symbolFlags);
    case Field.KeywordInitial: return changetype<usize>(grammar.keywordInitial);
    case Field.Nullable: return changetype<usize>(grammar.nullable);
    case Field.Productive: return changetype<usize>(grammar.productive);
    case Field.StoredSets: return changetype<usize>(sets.stored);
    case Field.KernelItems: return changetype<usize>(states.kernels.items);
    case Field.KernelSymbol: return changetype<usize>(states.kernels.symbol);
    case Field.KernelState: return changetype<usize>(states.kernels.state);
    case Field.ClosureNonterminals: return changetype<usize>(states.closures.nonterminals);
    case Field.ClosureRows: return changetype<usize>(states.closures.rows);
    case Field.LastClosureOf: return changetype<usize>(states.closures.lastSeenIn);
    case Field.KernelOf: return changetype<usize>(states.kernelOf);
    case Field.ClosureOf: return changetype<usize>(states.closureOf);
    case Field.StatesOfClosure: return changetype<usize>(states.ofClosure);
    case Field.Transitions: return changetype<usize>(states.transitions);
    case Field.Reductions: return changetype<usize>(states.reductions);
    case Field.MainRule: return changetype<usize>(actions.mainRule);
    case Field.StateFlags: return changetype<usize>(actions.flags);
    case Field.Overrides: return changetype<usize>(actions.overrides);
    case Field.Accepted: return changetype<usize>(actions.accepted);
    case Field.Conflicts: return changetype<usize>(actions.conflicts);
    case Field.LostShifts: return changetype<usize>(actions.lostShifts);
    case Field.YieldLength: return changetype<usize>(routes.yieldLength);
    case Field.YieldRule: return changetype<usize>(routes.yieldRule);
    case Field.Distance: return changetype<usize>(routes.distance);
    case Field.Previous: return changetype<usize>(routes.previous);
    case Field.KeptStates: return changetype<usize>(packed.codes.keptStates);
    case Field.Check: return changetype<usize>(packed.comb.check);
    case Field.Entry: return changetype<usize>(packed.comb.entry);
    case Field.ActionBase: return changetype<usize>(packed.actionBase);
    case Field.TemplateBase: return changetype<usize>(packed.templateBase);
    case Field.GotoBase: return changetype<usize>(packed.gotoBase);
    case Field.DefaultAction: return changetype<usize>(packed.defaultAction);
    case Field.DefaultGoto: return changetype<usize>(packed.defaultGoto);
  }
  return unreachable();
}
