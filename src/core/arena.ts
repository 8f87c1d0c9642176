// Moves arrays, and the records of assembly/layouts.ts, in and out of the core's memory.
import type { Lists } from "../collections/lists";
import { type Address, type CoreExports, coreInstance, resetCore } from "./runtime";

/** One of the classes of layouts.ts. An instance's keys are its fields, in the order of the core's memory. */
type Layout<Fields> = new () => Fields;

let latest: Arena | undefined;

/**
 * A turn at the core's memory. Touching fresh memory is slow, so each Arena frees the one before and
 * takes its place.
 */
export class Arena {
  constructor() {
    resetCore();
    latest = this;
  }

  get isCurrent(): boolean {
    return latest === this;
  }

  get core(): CoreExports {
    if (!this.isCurrent) throw new Error("the core's memory has gone to another automaton");
    return coreInstance();
  }

  /** Fills a record of arrays. One that `values` lacks is empty. */
  write<Fields extends Record<keyof Fields, Int32Array>>(
    layout: Layout<Fields>,
    record: Address,
    values: NoInfer<Partial<Fields>>,
  ): void {
    for (const [index, name] of Object.keys(new layout()).entries()) {
      const ints = this.newInts(values[name as keyof Fields] ?? []);
      this.words(record, index + 1)[index] = ints;
    }
  }

  newInts(values: ArrayLike<number>): Address {
    const ints = this.core.newInts(values.length);
    this.view(ints).set(values);
    return ints;
  }

  /** A copy of a record of arrays. */
  read<Fields extends object>(layout: Layout<Fields>, record: Address): Fields {
    return this.mapFields(layout, record, (array) => (this.core.isLists(array) ? this.lists(array) : this.ints(array)));
  }

  /** A copy of a record of integers. */
  readNumbers<Fields extends object>(layout: Layout<Fields>, record: Address): Fields {
    return this.mapFields(layout, record, (value) => value);
  }

  ints(ints: Address): Int32Array {
    return this.view(ints).slice();
  }

  lists(lists: Address): Lists {
    const [starts, values] = this.words(lists, 2);
    return { starts: this.ints(starts), values: this.ints(values) };
  }

  /** A text in place. It is valid until the core is next called. */
  bytes(text: Address): Uint8Array {
    const [data, length] = this.words(text, 2);
    return new Uint8Array(this.core.memory.buffer, data, length);
  }

  private view(ints: Address): Int32Array {
    const [data, length] = this.words(ints, 2);
    return this.words(data, length);
  }

  private mapFields<Fields extends object>(
    layout: Layout<Fields>,
    record: Address,
    convert: (field: number) => unknown,
  ): Fields {
    const names = Object.keys(new layout());
    const fields = this.words(record, names.length);
    return Object.fromEntries(names.map((name, index) => [name, convert(fields[index])])) as Fields;
  }

  private words(address: Address, count: number): Int32Array {
    return new Int32Array(this.core.memory.buffer, address, count);
  }
}
