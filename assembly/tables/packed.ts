// The packed tables. Look-up takes at most two probes of the comb for an action, and one for a goto:
//
//   action(state, terminal)  = probe(actionBase[state]), else probe(templateBase[state]);
//                              defaultAction[state] if both miss or the entry is NO_ENTRY
//   goto(state, nonterminal) = probe(gotoBase[state]), else defaultGoto[nonterminal]
//
// Nonterminals' columns count from zero. A Guarded state takes its default only on terminals that
// it accepts; those sets are tables of their own, since many states share each.
import { Actions } from "../actions";
import { Ints } from "../collections/ints";
import { NONE } from "../protocol";
import { States } from "../states";
import { assignCodes, Codes, NO_ENTRY } from "./codes";
import { Comb, packRows } from "./comb";
import { buildRows } from "./rows";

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
  const rows = buildRows(states, actions, codes);
  const comb = packRows(rows.pairs, max(grammar.terminalCount, grammar.symbolCount - grammar.terminalCount));
  const tables = new PackedTables(codes, comb, rows.defaultGoto);
  for (let state = 0; state < codes.firstFolded; state++) {
    const rule = actions.mainRule[codes.keptStates[state]];
    tables.actionBase.push(comb.baseOfRow[rows.action[state]]);
    tables.templateBase.push(comb.baseOfRow[rows.template[state]]);
    tables.gotoBase.push(comb.baseOfRow[rows.goto[state]]);
    tables.defaultAction.push(rule === NONE ? codes.error : codes.firstReduce + rule);
  }
  return tables;
}
