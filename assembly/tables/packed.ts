// The packed tables. Look-up takes at most two probes of the comb for an action, and one for a goto:
//
//   action(state, terminal)  = probe(actionBase[state]), else probe(templateBase[state]);
//                              defaultAction[state] if both miss or the entry is NO_ENTRY
//   goto(state, nonterminal) = probe(gotoBase[state]), else defaultGoto[nonterminal]
//
// Nonterminals' columns count from zero. A Guarded state takes its default only on terminals that
// it accepts; those sets are tables of their own, since many states share each.
import { Actions } from "../actions";
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { NONE } from "../protocol";
import { States } from "../states";
import { ActionRows } from "./action-rows";
import { assignCodes, Codes, NO_ENTRY } from "./codes";
import { Comb, packRows } from "./comb";
import { Entries } from "./entries";
import { GotoRows } from "./goto-rows";

export class PackedTables {
  actionBase: Ints = new Ints();
  templateBase: Ints = new Ints();
  gotoBase: Ints = new Ints();
  defaultAction: Ints = new Ints();

  constructor(
    public codes: Codes,
    public comb: Comb,
    public defaultGoto: Ints,
  ) {}

  /** The explicit action, or NO_ENTRY. */
  action(state: i32, token: i32): i32 {
    return this.probe(this.actionBase[state], token, this.probe(this.templateBase[state], token, NO_ENTRY));
  }

  goto(state: i32, column: i32): i32 {
    return this.probe(this.gotoBase[state], column, this.defaultGoto[column]);
  }

  private probe(base: i32, column: i32, otherwise: i32): i32 {
    return this.comb.check[base + column] === column ? this.comb.entry[base + column] : otherwise;
  }
}

/** With `fold`, states that can only reduce one rule get no row. */
export function packTables(states: States, actions: Actions, fold: bool): PackedTables {
  const grammar = states.grammar;
  const codes = assignCodes(states, actions, fold);
  const entries = new Entries(states, codes);
  const rows = new Interner();
  rows.intern(new Ints());
  const actionRows = new ActionRows(states, actions, codes, entries, rows);
  const gotoRows = new GotoRows(states, codes, entries, rows);

  const columns = new Ints();
  const values = new Ints();
  for (let at = 0; at < rows.values.length; at++) {
    const symbol = entries.symbol[rows.values[at]];
    columns.push(symbol < grammar.terminalCount ? symbol : symbol - grammar.terminalCount);
    values.push(entries.code[rows.values[at]]);
  }
  const comb = packRows(rows, columns, values, max(grammar.terminalCount, gotoRows.defaults.length));

  const tables = new PackedTables(codes, comb, gotoRows.defaults);
  for (let state = 0; state < codes.firstFolded; state++) {
    const rule = actions.mainRule[codes.keptStates[state]];
    tables.actionBase.push(comb.baseOfRow[actionRows.own[state]]);
    tables.templateBase.push(comb.baseOfRow[actionRows.template[state]]);
    tables.gotoBase.push(comb.baseOfRow[gotoRows.ofState[state]]);
    tables.defaultAction.push(rule === NONE ? codes.error : codes.firstReduce + rule);
  }
  return tables;
}
