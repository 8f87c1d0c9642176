// A small automaton that reads characters is better served by a plain matrix of states and symbols.
// Look-up is one load, and with nothing shared between rows each entry can take its own short cut
// past reductions of Silent rules:
//   - a shift or goto into a folded unit rule leads straight to the goto on that rule's left side;
//   - a shift that only extends a list, `list -> list, item`, stays where it is;
//   - a unit rule only renames the top of the stack, and so does an empty rule that completes a
//     folded rule of two symbols, as skipping no white space does.

import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Grammar } from "../grammar";
import { Lookaheads } from "../lookaheads";
import { NONE, RuleFlag, StateFlag, SymbolFlag } from "../protocol";
import { States } from "../states";
import { TokenSets } from "../token-sets";
import { NO_ENTRY } from "./codes";
import { PackedTables } from "./packed";

/** Unit rules may form a cycle, or a chain long enough to make this quadratic. Stopping early is still correct. */
const MAX_UNIT_STEPS = 32;

/**
 * A row for each symbol and a column for each kept state: a parser knows the symbol sooner, so the multiplication
 * does not hold it up. Defaults and guards are filled in.
 */
export function expandTables(states: States, actions: Actions, lookaheads: Lookaheads, packed: PackedTables): Ints {
  const builder = new DenseBuilder(states, actions, lookaheads.sets, packed);
  const matrix = new Ints();
  for (let symbol = 0; symbol < states.grammar.symbolCount; symbol++) {
    for (let state = 0; state < packed.codes.firstFolded; state++) matrix.push(builder.entry(state, symbol));
  }
  return matrix;
}

class DenseBuilder {
  private grammar: Grammar;

  constructor(
    private states: States,
    private actions: Actions,
    private sets: TokenSets,
    private packed: PackedTables,
  ) {
    this.grammar = states.grammar;
  }

  entry(state: i32, symbol: i32): i32 {
    if (symbol < this.grammar.terminalCount) return this.shorten(state, symbol, this.fullAction(state, symbol));
    const hasGoto = this.states.hasTransition(this.packed.codes.keptStates[state], symbol);
    return hasGoto ? this.gotoPastUnits(state, symbol) : NO_ENTRY;
  }

  private fullAction(state: i32, token: i32): i32 {
    const action = this.packed.action(state, token);
    if (action !== NO_ENTRY) return action;
    const original = this.packed.codes.keptStates[state];
    const isGuarded = this.actions.stateIs(original, StateFlag.Guarded);
    if (isGuarded && !this.sets.has(this.actions.accepted[original], token)) return this.packed.codes.error;
    return this.packed.defaultAction[state];
  }

  private shorten(state: i32, token: i32, action: i32): i32 {
    const codes = this.packed.codes;
    if (action >= codes.firstReduce) {
      const renamed = this.renamedBy(state, action - codes.firstReduce);
      return renamed === NONE ? action : codes.firstRename + renamed;
    }
    if (action === codes.error || this.grammar.symbolIs(token, SymbolFlag.Error)) return action;
    const target = this.pastUnits(state, action);
    const rule = this.silentFoldedRule(target);
    if (rule === NONE || this.grammar.ruleLength(rule) !== 2) return target;
    const list = this.grammar.ruleLhs[rule];
    return this.grammar.items[this.grammar.ruleStart[rule]] === list ? codes.stay : target;
  }

  /** The symbol that a reduction turns the top of the stack into, if that is all it does. */
  private renamedBy(state: i32, rule: i32): i32 {
    const grammar = this.grammar;
    if (grammar.ruleLength(rule) > 1 || !grammar.ruleIs(rule, RuleFlag.Silent)) return NONE;
    if (grammar.ruleLength(rule) === 1) return grammar.ruleLhs[rule];
    const completed = this.silentFoldedRule(this.gotoPastUnits(state, grammar.ruleLhs[rule]));
    return completed !== NONE && grammar.ruleLength(completed) === 2 ? grammar.ruleLhs[completed] : NONE;
  }

  private gotoPastUnits(state: i32, symbol: i32): i32 {
    return this.pastUnits(state, this.packed.goto(state, symbol - this.grammar.terminalCount));
  }

  private pastUnits(state: i32, target: i32): i32 {
    const grammar = this.grammar;
    for (let steps = 0; steps < MAX_UNIT_STEPS; steps++) {
      const rule = this.silentFoldedRule(target);
      if (rule === NONE || grammar.ruleLength(rule) !== 1) break;
      target = this.packed.goto(state, grammar.ruleLhs[rule] - grammar.terminalCount);
    }
    return target;
  }

  private silentFoldedRule(target: i32): i32 {
    const rule = target - this.packed.codes.firstFolded;
    return rule >= 0 && this.grammar.ruleIs(rule, RuleFlag.Silent) ? rule : NONE;
  }
}
