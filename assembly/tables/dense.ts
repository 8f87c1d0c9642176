// A small automaton that reads characters is better served by a matrix of symbols and states.
// Look-up needs no test, and since no two states share a row each entry can take its own short cut
// past reductions of Silent rules:
//   - a shift or goto into a folded unit rule leads straight to the goto on that rule's left side;
//   - a shift that only extends a list, `list -> list, item`, stays where it is;
//   - a unit rule only renames the top of the stack, and so does an empty rule that completes a
//     folded rule of two symbols, as skipping no white space does.
//
// A symbol's row has an entry for each kept state: a parser knows the symbol sooner, so finding the row
// does not hold it up. Most entries are never read, and rows overlap wherever those that are read agree.

import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Grammar } from "../grammar";
import { Lookaheads } from "../lookaheads";
import { NONE, RuleFlag, StateFlag, SymbolFlag } from "../protocol";
import { States } from "../states";
import { TokenSets } from "../token-sets";
import { NO_ENTRY } from "./codes";
import { PackedTables } from "./packed";
import { findUnitRules, MAX_UNIT_STEPS } from "./unit-rules";

const UNREAD = -1;

/** Overlaying seldom saves more than this factor, so a larger matrix is not worth working out. */
const BEST_SAVING = 16;

/** How many widths of a row before the last entry the search for a place begins. Earlier holes are few. */
const LOOK_BACK = 4;

/**
 * Where each symbol's row starts, and then the rows; or nothing, if they need more than `limit` entries.
 * The terminals from `firstKeyword` on are looked up only in states that accept them.
 */
export function expandTables(
  states: States,
  actions: Actions,
  lookaheads: Lookaheads,
  packed: PackedTables,
  firstKeyword: i32,
  limit: i32,
): Ints {
  const grammar = states.grammar;
  const stateCount = packed.codes.firstFolded;
  if (<i64>stateCount * grammar.symbolCount > <i64>limit * BEST_SAVING) return new Ints();
  const builder = new DenseBuilder(states, actions, lookaheads.sets, packed, firstKeyword);
  const overlay = new Overlay();
  const result = new Ints();
  for (let symbol = 0; symbol < grammar.symbolCount; symbol++) {
    // A procedure that moves the stack can ask for any goto, and must not get an action for an answer.
    if (symbol === grammar.terminalCount) overlay.seal();
    for (let state = 0; state < stateCount; state++) overlay.add(state, builder.entry(state, symbol));
    result.push(overlay.place(stateCount));
    if (overlay.cells.length > limit) return new Ints();
  }
  for (let at = 0; at < overlay.cells.length; at++) result.push(max(overlay.cells[at], NO_ENTRY));
  return result;
}

/** Lays rows over one another, each at the first place where it agrees with those before it. */
class Overlay {
  cells: Ints = new Ints();
  private firstOpen: i32 = 0;
  private used: i32 = 0;
  private columns: Ints = new Ints();
  private values: Ints = new Ints();

  add(column: i32, value: i32): void {
    if (value === UNREAD) return;
    this.columns.push(column);
    this.values.push(value);
  }

  /** Later rows begin after every entry so far. */
  seal(): void {
    this.firstOpen = this.used;
  }

  /** Ends a row, and returns where it starts. */
  place(width: i32): i32 {
    const cells = this.cells;
    let start = max(this.firstOpen, this.used - LOOK_BACK * width);
    while (!this.fits(start)) start++;
    if (cells.length < start + width) cells.extend(start + width - cells.length, UNREAD);
    for (let at = 0; at < this.columns.length; at++) {
      cells[start + this.columns[at]] = this.values[at];
      this.used = max(this.used, start + this.columns[at] + 1);
    }
    this.columns.clear();
    this.values.clear();
    return start;
  }

  @inline
  private fits(start: i32): bool {
    for (let at = 0; at < this.columns.length && start + this.columns[at] < this.used; at++) {
      const cell = this.cells[start + this.columns[at]];
      if (cell !== UNREAD && cell !== this.values[at]) return false;
    }
    return true;
  }
}

class DenseBuilder {
  private grammar: Grammar;
  private leftSides: Ints;

  constructor(
    private states: States,
    private actions: Actions,
    private sets: TokenSets,
    private packed: PackedTables,
    private firstKeyword: i32,
  ) {
    this.grammar = states.grammar;
    this.leftSides = findUnitRules(states.grammar, actions, packed.codes, states.grammar.ruleFlags, false);
  }

  /** With defaults and guards filled in. */
  entry(state: i32, symbol: i32): i32 {
    const original = this.packed.codes.keptStates[state];
    if (symbol >= this.grammar.terminalCount) {
      if (this.states.hasTransition(original, symbol)) return this.gotoPastUnits(state, symbol);
      return this.grammar.symbolIs(symbol, SymbolFlag.ExactGoto) ? NO_ENTRY : UNREAD;
    }
    if (!this.actions.stateIs(original, StateFlag.ReadsInput)) return UNREAD;
    if (symbol >= this.firstKeyword && !this.sets.has(this.actions.accepted[original], symbol)) return UNREAD;
    return this.shorten(state, symbol, this.fullAction(state, symbol));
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
    for (let steps = 0; steps < MAX_UNIT_STEPS && this.leftSides[target] !== NONE; steps++)
      target = this.packed.goto(state, this.leftSides[target] - this.grammar.terminalCount);
    return target;
  }

  private silentFoldedRule(target: i32): i32 {
    const rule = target - this.packed.codes.firstFolded;
    return rule >= 0 && this.grammar.ruleIs(rule, RuleFlag.Silent) ? rule : NONE;
  }
}
