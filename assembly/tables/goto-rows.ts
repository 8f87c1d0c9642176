// Each column has a default goto, and each state a row of the gotos that differ from those. There is a column for
// each nonterminal, and then those that short cuts add, whose symbols count on from the grammar's.
//
// Storing columns instead, indexed by state, would save a parser one load. But real ones run no faster for it, and
// columns are so wide and sparse that they take several times the room.
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { NONE, SymbolFlag } from "../protocol";
import { States } from "../states";
import { NO_ENTRY, StateCodes } from "./codes";
import { Entries } from "./entries";

export class GotoRows {
  /** The row number of each state that is kept. */
  ofState: Ints = new Ints();
  /** The code for each column. */
  defaults: Ints = new Ints();

  /** The exceptions among each closure's gotos. */
  private shared: Lists = new Lists();
  /** Each kept state's exceptions in the added columns. */
  private added: Lists = new Lists();
  private own: Ints = new Ints();
  private merged: Ints = new Ints();

  /** Adds the rows to `rows`. */
  constructor(
    private states: States,
    codes: StateCodes,
    private entries: Entries,
    addedColumns: Array<Ints>,
    private rows: Interner,
  ) {
    this.chooseDefaults();
    for (let closure = 0; closure < states.closureCount; closure++) {
      this.appendExceptions(
        states.closureRows.values,
        states.firstSharedGoto[closure],
        states.closureRows.end(closure),
        this.shared.values,
      );
      this.shared.close();
    }
    const sources = new Ints();
    const exceptions = new Ints();
    const uses = Ints.filled(addedColumns.length > 0 ? codes.stay : 0, 0);
    for (let at = 0; at < addedColumns.length; at++) this.addColumn(addedColumns[at], uses, sources, exceptions);
    this.added = Lists.grouped(sources, exceptions, codes.firstFolded);
    sources.free();
    exceptions.free();
    for (let kept = 0; kept < codes.firstFolded; kept++) this.addRow(kept, codes.keptStates[kept]);
  }

  /** `pairs` are of a state and its target. `uses` is all zero before and after. It frees the pairs. */
  private addColumn(pairs: Ints, uses: Ints, sources: Ints, exceptions: Ints): void {
    const symbol = this.states.grammar.terminalCount + this.defaults.length;
    let commonest = NO_ENTRY;
    for (let at = 1; at < pairs.length; at += 2) {
      uses[pairs[at]] += 1;
      if (uses[pairs[at]] > uses[commonest]) commonest = pairs[at];
    }
    this.defaults.push(commonest);
    for (let at = 1; at < pairs.length; at += 2) {
      uses[pairs[at]] = 0;
      if (pairs[at] === commonest) continue;
      sources.push(pairs[at - 1]);
      exceptions.push(this.entries.fresh(symbol, pairs[at]));
    }
    pairs.free();
  }

  /** The default is the state to which the nonterminal leads most often. */
  private chooseDefaults(): void {
    const states = this.states;
    const grammar = states.grammar;
    const uses = Ints.filled(states.kernelItems.count, 0);
    for (let closure = 0; closure < states.closureCount; closure++) this.countSharedGotos(closure, uses);
    for (let state = 0; state < states.count; state++) this.countOwnGotos(state, uses);

    this.defaults.extend(grammar.symbolCount - grammar.terminalCount, NO_ENTRY);
    const mostUses = Ints.filled(this.defaults.length, 0);
    for (let kernel = 0; kernel < uses.length; kernel++) {
      const symbol = states.kernelSymbol[kernel];
      const column = symbol - grammar.terminalCount;
      if (column < 0 || uses[kernel] <= mostUses[column] || grammar.symbolIs(symbol, SymbolFlag.ExactGoto)) continue;
      mostUses[column] = uses[kernel];
      this.defaults[column] = this.entries.code[kernel];
    }
  }

  private countSharedGotos(closure: i32, uses: Ints): void {
    const states = this.states;
    for (let at = states.firstSharedGoto[closure]; at < states.closureRows.end(closure); at++) {
      uses[states.closureRows.values[at]] += this.states.statesOfClosure.size(closure);
    }
  }

  private countOwnGotos(state: i32, uses: Ints): void {
    const states = this.states;
    for (let at = states.firstOwnGoto(state); at < states.transitions.end(state); at++) {
      const kernel = states.transitions.values[at];
      uses[kernel] += 1;
      const replaced = states.findShared(states.closureOf[state], states.kernelSymbol[kernel]);
      if (replaced !== NONE) uses[states.closureRows.values[replaced]] -= 1;
    }
  }

  private addRow(kept: i32, state: i32): void {
    const transitions = this.states.transitions;
    const closure = this.states.closureOf[state];
    const row = this.own;
    row.clear();
    row.appendRun(transitions.values, this.states.firstOwnGoto(state), transitions.end(state));
    this.entries.overlay(this.shared.values, this.shared.start(closure), this.shared.end(closure), row, this.merged);
    row.clear();
    this.appendExceptions(this.merged, 0, this.merged.length, row);
    row.appendRun(this.added.values, this.added.start(kept), this.added.end(kept));
    this.ofState.push(this.rows.intern(row));
  }

  private appendExceptions(gotos: Ints, start: i32, end: i32, exceptions: Ints): void {
    for (let at = start; at < end; at++) {
      const column = this.entries.symbol[gotos[at]] - this.states.grammar.terminalCount;
      if (this.entries.code[gotos[at]] !== this.defaults[column]) exceptions.push(gotos[at]);
    }
  }
}
