// Each nonterminal has a default goto, and each state a row of the gotos that differ from those.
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
  /** The code for each nonterminal. */
  defaults: Ints = new Ints();

  /** The exceptions among each closure's gotos. */
  private shared: Lists = new Lists();
  private own: Ints = new Ints();
  private merged: Ints = new Ints();

  /** Adds the rows to `rows`. */
  constructor(
    private states: States,
    codes: StateCodes,
    private entries: Entries,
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
    for (let kept = 0; kept < codes.firstFolded; kept++) this.addRow(codes.keptStates[kept]);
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

  private addRow(state: i32): void {
    const transitions = this.states.transitions;
    const closure = this.states.closureOf[state];
    const row = this.own;
    row.clear();
    row.appendRun(transitions.values, this.states.firstOwnGoto(state), transitions.end(state));
    this.entries.overlay(this.shared.values, this.shared.start(closure), this.shared.end(closure), row, this.merged);
    row.clear();
    this.appendExceptions(this.merged, 0, this.merged.length, row);
    this.ofState.push(this.rows.intern(row));
  }

  private appendExceptions(gotos: Ints, start: i32, end: i32, exceptions: Ints): void {
    for (let at = start; at < end; at++) {
      const column = this.entries.symbol[gotos[at]] - this.states.grammar.terminalCount;
      if (this.entries.code[gotos[at]] !== this.defaults[column]) exceptions.push(gotos[at]);
    }
  }
}
