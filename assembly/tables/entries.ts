import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { NONE } from "../protocol";
import { overlay } from "../rows";
import { States } from "../states";
import { NO_ENTRY, StateCodes } from "./codes";

/**
 * Numbers each pair of a symbol and a code, so that a row is a plain list of integers, ascending by
 * symbol. A transition's number is its kernel's, which makes the automaton's rows usable as they are.
 */
export class Entries {
  symbol: Ints = new Ints();
  code: Ints = new Ints();
  private others: Interner = new Interner();
  private kernelCount: i32;
  private pair: Ints = Ints.filled(2, 0);

  constructor(states: States, codes: StateCodes) {
    const targets = states.kernelState;
    this.kernelCount = targets.length;
    this.symbol.append(states.kernelSymbol);
    // A shared transition that every state replaces with its own leads nowhere.
    for (let i = 0; i < targets.length; i++) this.code.push(targets[i] === NONE ? NO_ENTRY : codes.ofState[targets[i]]);
  }

  of(symbol: i32, code: i32): i32 {
    this.pair[0] = symbol;
    this.pair[1] = code;
    const entry = this.kernelCount + this.others.intern(this.pair);
    if (entry === this.symbol.length) {
      this.symbol.push(symbol);
      this.code.push(code);
    }
    return entry;
  }

  /** As `of`, for a pair that nobody will ask for again, and so need not be found. */
  fresh(symbol: i32, code: i32): i32 {
    this.others.close();
    this.symbol.push(symbol);
    this.code.push(code);
    return this.symbol.length - 1;
  }

  overlay(lower: Ints, start: i32, end: i32, upper: Ints, merged: Ints): void {
    overlay(this.symbol, lower, start, end, upper, merged);
  }
}
