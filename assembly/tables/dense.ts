// A small automaton that reads characters is better served by a plain matrix of states and symbols.
// Look-up is one load, and with nothing shared between rows each entry can take its own short cut
// past reductions of Silent rules:
//   - a shift or goto into a folded unit rule leads straight to the goto on that rule's left side;
//   - a shift that only extends a list, `list -> list, item`, stays where it is;
//   - an empty rule that completes a folded rule becomes one reduction, of a shortened rule.
import { Actions } from "../actions";
import { Ints } from "../collections/ints";
import { Grammar } from "../grammar";
import { NONE, RuleFlag, StateFlag, SymbolFlag } from "../protocol";
import { States } from "../states";
import { TokenSets } from "../token-sets";
import { NO_ENTRY } from "./codes";
import { PackedTables } from "./packed";

export class DenseTables {
  /** A row for each kept state and a column for each symbol. Defaults and guards are filled in. */
  matrix: Ints = new Ints();
  /** Rule ruleCount + i is rule shortenedRules[i] without its last symbol. */
  shortenedRules: Ints = new Ints();
}

export function expandTables(states: States, actions: Actions, sets: TokenSets, packed: PackedTables): DenseTables {
  const dense = new DenseTables();
  const builder = new DenseBuilder(states, actions, sets, packed, dense);
  for (let state = 0; state < packed.codes.firstFolded; state++) builder.addRow(state);
  return dense;
}

class DenseBuilder {
  private grammar: Grammar;
  private shortenedAs: Ints;

  constructor(
    private states: States,
    private actions: Actions,
    private sets: TokenSets,
    private packed: PackedTables,
    private dense: DenseTables,
  ) {
    this.grammar = states.grammar;
    this.shortenedAs = Ints.filled(states.grammar.ruleCount, NONE);
  }

  addRow(state: i32): void {
    const grammar = this.grammar;
    const original = this.packed.codes.keptStates[state];
    for (let token = 0; token < grammar.terminalCount; token++) {
      this.dense.matrix.push(this.shorten(state, token, this.fullAction(state, token)));
    }
    for (let symbol = grammar.terminalCount; symbol < grammar.symbolCount; symbol++) {
      this.dense.matrix.push(
        this.states.hasTransition(original, symbol) ? this.gotoPastUnits(state, symbol) : NO_ENTRY,
      );
    }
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
    if (action >= codes.firstReduce)
      return codes.firstReduce + this.shortenReduction(state, action - codes.firstReduce);
    if (action === codes.error || this.grammar.symbolIs(token, SymbolFlag.Error)) return action;
    const target = this.pastUnits(state, action);
    const rule = this.silentFoldedRule(target);
    if (rule === NONE || this.grammar.ruleLength(rule) !== 2) return target;
    const list = this.grammar.ruleLhs[rule];
    return this.grammar.items[this.grammar.ruleStart[rule]] === list ? codes.stay : target;
  }

  private shortenReduction(state: i32, rule: i32): i32 {
    const grammar = this.grammar;
    if (grammar.ruleLength(rule) > 0 || !grammar.ruleIs(rule, RuleFlag.Silent)) return rule;
    const completed = this.silentFoldedRule(this.gotoPastUnits(state, grammar.ruleLhs[rule]));
    if (completed === NONE || grammar.ruleLength(completed) < 2) return rule;
    if (this.shortenedAs[completed] === NONE) {
      this.shortenedAs[completed] = grammar.ruleCount + this.dense.shortenedRules.length;
      this.dense.shortenedRules.push(completed);
    }
    return this.shortenedAs[completed];
  }

  private gotoPastUnits(state: i32, symbol: i32): i32 {
    return this.pastUnits(state, this.packed.goto(state, symbol - this.grammar.terminalCount));
  }

  private pastUnits(state: i32, target: i32): i32 {
    const grammar = this.grammar;
    // Unit rules may form a cycle.
    for (let steps = 0; steps < grammar.ruleCount; steps++) {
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
