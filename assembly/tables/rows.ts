// Turns states into sparse rows of (column, code) pairs. Equal rows are stored once.
import { Actions } from "../actions";
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { NONE, Override, StateFlag, SymbolFlag } from "../protocol";
import { States } from "../states";
import { Codes, NO_ENTRY } from "./codes";
import { chooseTemplates } from "./templates";

export const EMPTY_ROW = 0;

export class Rows {
  pairs: Interner = new Interner();
  /** Row numbers, for each state that is kept. */
  action: Ints = new Ints();
  template: Ints = new Ints();
  goto: Ints = new Ints();
  /** For each nonterminal, the code that goto rows leave out. */
  defaultGoto: Ints = new Ints();
}

export function buildRows(states: States, actions: Actions, codes: Codes): Rows {
  const rows = new Rows();
  rows.pairs.intern(new Ints());
  rows.action.extend(codes.firstFolded, EMPTY_ROW);
  rows.template.extend(codes.firstFolded, EMPTY_ROW);
  rows.goto.extend(codes.firstFolded, EMPTY_ROW);
  rows.defaultGoto = chooseDefaultGotos(states, codes);
  const builder = new RowBuilder(states, actions, codes, rows);
  const templateOf = chooseTemplates(states, actions);
  for (let closure = 0; closure < states.closures.count; closure++) builder.addClosure(closure, templateOf[closure]);
  return rows;
}

/** Each nonterminal's default is the state to which it leads most often. */
function chooseDefaultGotos(states: States, codes: Codes): Ints {
  const grammar = states.grammar;
  const closures = states.closures;
  const uses = Ints.filled(states.kernels.items.count, 0);
  for (let closure = 0; closure < closures.count; closure++) {
    for (let at = closures.firstGoto[closure]; at < closures.rows.end(closure); at++) {
      uses[closures.rows.values[at]] += states.ofClosure.size(closure);
    }
  }
  for (let state = 0; state < states.count; state++) countOwnGotos(states, state, uses);

  const defaults = Ints.filled(grammar.symbolCount - grammar.terminalCount, NO_ENTRY);
  const mostUses = Ints.filled(defaults.length, 0);
  for (let state = 1; state < states.count; state++) {
    const symbol = states.symbolOf(state);
    const column = symbol - grammar.terminalCount;
    if (column < 0 || grammar.symbolIs(symbol, SymbolFlag.ExactGoto)) continue;
    if (uses[states.kernelOf[state]] <= mostUses[column]) continue;
    mostUses[column] = uses[states.kernelOf[state]];
    defaults[column] = codes.ofState[state];
  }
  return defaults;
}

function countOwnGotos(states: States, state: i32, uses: Ints): void {
  for (let at = states.transitions.start(state); at < states.transitions.end(state); at++) {
    const kernel = states.transitions.values[at];
    if (states.kernels.symbol[kernel] < states.grammar.terminalCount) continue;
    uses[kernel] += 1;
    const replaced = states.closures.find(states.closureOf[state], states.kernels.symbol[kernel]);
    if (replaced !== NONE) uses[states.closures.rows.values[replaced]] -= 1;
  }
}

class RowBuilder {
  private rowOfTemplate: Ints;
  // What the closure in hand contributes to each of its states' rows.
  private sharedShifts: Ints = new Ints();
  private sharedGotos: Ints = new Ints();
  private own: Ints = new Ints();
  private merged: Ints = new Ints();
  private row: Ints = new Ints();

  constructor(
    private states: States,
    private actions: Actions,
    private codes: Codes,
    private rows: Rows,
  ) {
    this.rowOfTemplate = Ints.filled(states.closures.count, NONE);
  }

  addClosure(closure: i32, template: i32): void {
    const states = this.states;
    const closures = states.closures;
    this.listDifferences(closure, template, this.sharedShifts);
    this.listGotos(closures.rows.values, closures.firstGoto[closure], closures.rows.end(closure), this.own);
    this.dropDefaultGotos(this.own, this.sharedGotos);
    for (let at = states.ofClosure.start(closure); at < states.ofClosure.end(closure); at++) {
      const state = states.ofClosure.values[at];
      if (this.codes.ofState[state] >= this.codes.firstFolded) continue;
      this.addGotoRow(state);
      if (this.actions.stateIs(state, StateFlag.ReadsInput)) this.addActionRow(state, template);
    }
  }

  private addGotoRow(state: i32): void {
    const transitions = this.states.transitions;
    this.listGotos(transitions.values, transitions.start(state), transitions.end(state), this.own);
    overlay(this.sharedGotos, this.own, this.merged);
    this.dropDefaultGotos(this.merged, this.row);
    this.rows.goto[this.codes.ofState[state]] = this.rows.pairs.intern(this.row);
  }

  private addActionRow(state: i32, template: i32): void {
    this.listOwnShifts(state, this.own);
    overlay(this.sharedShifts, this.own, this.row);
    this.listOverrides(state, this.own);
    overlay(this.row, this.own, this.merged);

    // An explicit NO_ENTRY is needed only to hide an entry of the template.
    const row = this.row;
    row.clear();
    for (let at = 0; at < this.merged.length; at += 2) {
      const token = this.merged[at];
      const code = this.merged[at + 1];
      if (code !== NO_ENTRY || (template !== NONE && this.states.closures.find(template, token) !== NONE)) {
        pushPair(row, token, code);
      }
    }
    const ownRow = this.rows.pairs.intern(row);
    const templateRow = this.templateRow(template);
    // With nothing of its own, a state finds the template's entries on the first probe.
    this.rows.action[this.codes.ofState[state]] = ownRow === EMPTY_ROW ? templateRow : ownRow;
    this.rows.template[this.codes.ofState[state]] = ownRow === EMPTY_ROW ? EMPTY_ROW : templateRow;
  }

  private templateRow(template: i32): i32 {
    if (template === NONE) return EMPTY_ROW;
    if (this.rowOfTemplate[template] === NONE) {
      this.listDifferences(template, NONE, this.row);
      this.rowOfTemplate[template] = this.rows.pairs.intern(this.row);
    }
    return this.rowOfTemplate[template];
  }

  private listDifferences(closure: i32, template: i32, pairs: Ints): void {
    const closures = this.states.closures;
    const symbolOf = this.states.kernels.symbol;
    const kernels = closures.rows.values;
    const templateEnd = template === NONE ? 0 : closures.firstGoto[template];
    let next = template === NONE ? 0 : closures.rows.start(template);
    pairs.clear();
    for (let at = closures.rows.start(closure), end = closures.firstGoto[closure]; at < end; at++) {
      const kernel = kernels[at];
      const token = symbolOf[kernel];
      while (next < templateEnd && symbolOf[kernels[next]] < token)
        pushPair(pairs, symbolOf[kernels[next++]], NO_ENTRY);
      if (next < templateEnd && symbolOf[kernels[next]] === token && kernels[next++] === kernel) continue;
      pushPair(pairs, token, this.codeOf(kernel));
    }
    while (next < templateEnd) pushPair(pairs, symbolOf[kernels[next++]], NO_ENTRY);
  }

  private listOwnShifts(state: i32, pairs: Ints): void {
    const transitions = this.states.transitions;
    pairs.clear();
    for (let at = transitions.start(state); at < transitions.end(state); at++) {
      const symbol = this.states.kernels.symbol[transitions.values[at]];
      if (symbol < this.states.grammar.terminalCount) pushPair(pairs, symbol, this.codeOf(transitions.values[at]));
    }
  }

  private listOverrides(state: i32, pairs: Ints): void {
    const overrides = this.actions.overrides;
    pairs.clear();
    for (let at = overrides.start(state); at < overrides.end(state); at += 2) {
      const action = overrides.values[at + 1];
      const code = action === Override.Error ? this.codes.error : this.codes.firstReduce + action;
      pushPair(pairs, overrides.values[at], action === Override.Main ? NO_ENTRY : code);
    }
  }

  private listGotos(kernels: Ints, start: i32, end: i32, pairs: Ints): void {
    pairs.clear();
    for (let at = start; at < end; at++) {
      const column = this.states.kernels.symbol[kernels[at]] - this.states.grammar.terminalCount;
      if (column >= 0) pushPair(pairs, column, this.codeOf(kernels[at]));
    }
  }

  private dropDefaultGotos(pairs: Ints, kept: Ints): void {
    kept.clear();
    for (let at = 0; at < pairs.length; at += 2) {
      if (pairs[at + 1] !== this.rows.defaultGoto[pairs[at]]) pushPair(kept, pairs[at], pairs[at + 1]);
    }
  }

  /** A shared transition that every state replaces with its own leads nowhere. */
  @inline
  private codeOf(kernel: i32): i32 {
    const state = this.states.kernels.state[kernel];
    return state === NONE ? NO_ENTRY : this.codes.ofState[state];
  }
}

function pushPair(pairs: Ints, column: i32, code: i32): void {
  pairs.push(column);
  pairs.push(code);
}

/** Merges two rows. Where both have a column, `upper` wins. */
function overlay(lower: Ints, upper: Ints, merged: Ints): void {
  let next = 0;
  merged.clear();
  for (let at = 0; at < upper.length; at += 2) {
    for (; next < lower.length && lower[next] <= upper[at]; next += 2) {
      if (lower[next] < upper[at]) pushPair(merged, lower[next], lower[next + 1]);
    }
    pushPair(merged, upper[at], upper[at + 1]);
  }
  for (; next < lower.length; next += 2) pushPair(merged, lower[next], lower[next + 1]);
}
