import { IndexSet } from "../collections/index-set";
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Grammar } from "../grammar";
import { NONE } from "../protocol";
import { States } from "../states";

/** Adds each kernel to the States once. It becomes a state only when some state really has that transition. */
export class Kernels {
  /** Most kernels are one item, and need no hashing. */
  ofSoleItem: Ints;
  private items: Interner = new Interner();

  constructor(private states: States) {
    this.ofSoleItem = Ints.filled(states.grammar.items.length, NONE);
    states.kernelItems = this.items;
  }

  intern(items: Ints): i32 {
    const states = this.states;
    const first = items[0];
    if (items.length === 1 && this.ofSoleItem[first] !== NONE) return this.ofSoleItem[first];
    const kernel = this.items.intern(items);
    if (kernel === states.kernelSymbol.length) {
      states.kernelSymbol.push(first === 0 ? NONE : states.grammar.items[first - 1]);
      states.kernelState.push(NONE);
    }
    if (items.length === 1) this.ofSoleItem[first] = kernel;
    return kernel;
  }
}

/** Groups items by the symbol after their dot. */
export class ItemBuckets {
  /** After `finish`, the symbols that have items, ascending. */
  symbols: Ints = new Ints();
  private used: IndexSet;
  private first: Ints;
  private next: Ints;

  constructor(grammar: Grammar) {
    this.used = new IndexSet(grammar.symbolCount);
    this.first = Ints.filled(grammar.symbolCount, NONE);
    this.next = Ints.filled(grammar.items.length, NONE);
  }

  /** Items must arrive in descending order. */
  @inline
  add(symbol: i32, item: i32): void {
    this.next[item] = this.first[symbol];
    this.first[symbol] = item;
    this.used.add(symbol);
  }

  finish(): void {
    this.used.drain(this.symbols);
  }

  /** Empties a symbol's bucket, and returns the kernel that advancing its items makes. */
  @inline
  takeKernel(symbol: i32, kernels: Kernels, scratch: Ints): i32 {
    const item = this.first[symbol];
    const known = this.next[item] === NONE ? kernels.ofSoleItem[item + 1] : NONE;
    if (known === NONE) {
      this.take(symbol, scratch, scratch, 0, 0);
      return kernels.intern(scratch);
    }
    this.first[symbol] = NONE;
    return known;
  }

  /**
   * Empties a symbol's bucket into `kernel`, advancing each item and merging in the ascending run
   * [start, end) of `others`.
   */
  take(symbol: i32, kernel: Ints, others: Ints, start: i32, end: i32): void {
    kernel.clear();
    for (let item = this.first[symbol]; item !== NONE; item = this.next[item]) {
      while (start < end && others[start] <= item) kernel.push(others[start++]);
      kernel.push(item + 1);
    }
    while (start < end) kernel.push(others[start++]);
    this.first[symbol] = NONE;
  }
}
