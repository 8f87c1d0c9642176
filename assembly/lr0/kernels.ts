import { IndexSet } from "../collections/index-set";
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Grammar } from "../grammar";
import { NONE } from "../protocol";
import { States } from "../states";

/** Adds each kernel to the States once. It becomes a state only when some state really has that transition. */
export class Kernels {
  items: Interner = new Interner();
  /** Most kernels are one item, and need no hashing. */
  private ofSoleItem: Ints;

  constructor(private states: States) {
    this.ofSoleItem = Ints.filled(states.grammar.items.length, NONE);
    states.kernelItems = this.items;
  }

  @inline
  internItem(item: i32): i32 {
    const known = this.ofSoleItem[item];
    return known === NONE ? this.addItem(item) : known;
  }

  intern(items: Ints): i32 {
    if (items.length === 1) return this.internItem(items[0]);
    const kernel = this.items.intern(items);
    if (kernel === this.states.kernelSymbol.length) this.describe(items[0]);
    return kernel;
  }

  private addItem(item: i32): i32 {
    this.ofSoleItem[item] = this.items.count;
    this.items.values.push(item);
    this.items.close();
    this.describe(item);
    return this.ofSoleItem[item];
  }

  private describe(firstItem: i32): void {
    this.states.kernelSymbol.push(firstItem === 0 ? NONE : this.states.grammar.items[firstItem - 1]);
    this.states.kernelState.push(NONE);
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
    this.next = Ints.unwritten(grammar.items.length);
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

  /** Empties a symbol's bucket. Returns the kernel of its items, advanced, and those of the kernel `other`, if any. */
  takeKernel(symbol: i32, other: i32, kernels: Kernels, scratch: Ints): i32 {
    const first = this.first[symbol];
    this.first[symbol] = NONE;
    if (other === NONE && this.next[first] === NONE) return kernels.internItem(first + 1);
    const others: Lists = kernels.items;
    const end = other === NONE ? 0 : others.end(other);
    let at = other === NONE ? 0 : others.start(other);
    scratch.clear();
    for (let item = first; item !== NONE; item = this.next[item]) {
      while (at < end && others.values[at] <= item) scratch.push(others.values[at++]);
      // A rule with several left sides can be in both.
      if (at === end || others.values[at] !== item + 1) scratch.push(item + 1);
    }
    scratch.appendRun(others.values, at, end);
    return kernels.intern(scratch);
  }
}
