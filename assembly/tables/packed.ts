// Packs the actions and gotos into the form that PackedArrays describes.

import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Grammar } from "../grammar";
import { PackedArrays } from "../layouts";
import { GrammarFlag, NONE } from "../protocol";
import { States } from "../states";
import { ActionRows } from "./action-rows";
import { assignCodes, NO_ENTRY, StateCodes } from "./codes";
import { Comb, packRows } from "./comb";
import { withErrorsAtConflicts } from "./conflict-cells";
import { Entries } from "./entries";
import { GotoRows } from "./goto-rows";
import { findShortCuts, ShortCuts } from "./short-cuts";

export class PackedTables extends PackedArrays<Ints> {
  constructor(
    public codes: StateCodes,
    comb: Comb,
    defaultGoto: Ints,
    shortCuts: ShortCuts | null,
  ) {
    super();
    this.keptStates = codes.keptStates;
    this.actionBase = Ints.unwritten(codes.firstFolded);
    this.templateBase = Ints.unwritten(codes.firstFolded);
    this.gotoBase = Ints.unwritten(codes.firstFolded);
    this.defaultAction = Ints.unwritten(codes.firstFolded);
    this.defaultGoto = defaultGoto;
    this.check = comb.check;
    this.entry = comb.entry;
    this.columnOf = shortCuts ? shortCuts.columnOf : new Ints();
    this.choices = shortCuts ? shortCuts.choices.values : new Ints();
    this.classOf = shortCuts ? shortCuts.classes.classOf : new Ints();
  }

  describeRules(grammar: Grammar): void {
    this.ruleColumn = Ints.unwritten(grammar.ruleCount);
    this.ruleLength = Ints.unwritten(grammar.ruleCount);
    for (let rule = 0; rule < grammar.ruleCount; rule++) {
      this.ruleColumn[rule] = grammar.ruleLhs[rule] - grammar.terminalCount;
      this.ruleLength[rule] = grammar.ruleLength(rule);
    }
  }

  /** A code that no state has, and the start state's, get symbol 0. */
  describeStates(states: States): void {
    this.stateSymbol = Ints.filled(this.codes.stay, 0);
    for (let state = 1; state < states.count; state++)
      this.stateSymbol[this.codes.ofState[state]] = states.symbolOf(state);
  }

  /** The explicit action, or NO_ENTRY. */
  action(state: i32, token: i32): i32 {
    return this.probe(this.actionBase[state], token, this.probe(this.templateBase[state], token, NO_ENTRY));
  }

  goto(state: i32, column: i32): i32 {
    return this.probe(this.gotoBase[state], column, this.defaultGoto[column]);
  }

  private probe(base: i32, column: i32, otherwise: i32): i32 {
    return this.check[base + column] === column ? this.entry[base + column] : otherwise;
  }
}

/**
 * The arguments are those of the host's Packing. With `fold`, states that can only reduce one rule get no row. Unless
 * `shortCutFlags` is empty, gotos get short cuts past the unit rules that are Silent there.
 */
export function packTables(
  states: States,
  decided: Actions,
  fold: bool,
  shortCutFlags: Ints,
  keepsLookAhead: bool,
): PackedTables {
  const grammar = states.grammar;
  const actions = grammar.is(GrammarFlag.Generalized) ? withErrorsAtConflicts(states, decided) : decided;
  const codes = assignCodes(states, actions, fold);
  const entries = new Entries(states, codes);
  const rows = new Interner();
  rows.intern(new Ints());
  const actionRows = new ActionRows(states, actions, codes, entries, rows);
  const shortCuts =
    shortCutFlags.length > 0 ? findShortCuts(states, actions, codes, shortCutFlags, keepsLookAhead) : null;
  const gotoRows = new GotoRows(states, codes, entries, shortCuts ? shortCuts.columns.pairs : [], rows);

  const columns = Ints.unwritten(rows.values.length);
  const values = Ints.unwritten(rows.values.length);
  for (let at = 0; at < rows.values.length; at++) {
    const symbol = entries.symbol[rows.values[at]];
    columns[at] = symbol < grammar.terminalCount ? symbol : symbol - grammar.terminalCount;
    values[at] = entries.code[rows.values[at]];
  }
  const comb = packRows(rows, columns, values, max(grammar.terminalCount, gotoRows.defaults.length));

  const tables = new PackedTables(codes, comb, gotoRows.defaults, shortCuts);
  for (let state = 0; state < codes.firstFolded; state++) {
    const rule = actions.mainRule[codes.keptStates[state]];
    tables.actionBase[state] = comb.baseOfRow[actionRows.own[state]];
    tables.templateBase[state] = comb.baseOfRow[actionRows.template[state]];
    tables.gotoBase[state] = comb.baseOfRow[gotoRows.ofState[state]];
    tables.defaultAction[state] = rule === NONE ? codes.error : codes.firstReduce + rule;
  }
  tables.describeRules(grammar);
  tables.describeStates(states);
  return tables;
}
