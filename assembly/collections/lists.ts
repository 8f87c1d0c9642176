import { Ints } from "./ints";

/**
 * Numbered lists stored end to end: list n is values[starts[n] .. starts[n + 1]). The host reads
 * these directly, so the field order is fixed.
 */
export class Lists {
  starts: Ints = Ints.filled(1, 0);
  values: Ints = new Ints();

  /** List k holds, in their original order, the values whose key is k. */
  static grouped(keys: Ints, values: Ints, keyCount: i32): Lists {
    const lists = new Lists();
    const starts = lists.starts;
    starts.extend(keyCount, 0);
    for (let i = 0; i < keys.length; i++) starts[keys[i]] += 1;
    for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1];
    lists.values.resize(keys.length);
    for (let i = keys.length - 1; i >= 0; i--) {
      const slot = starts[keys[i]] - 1;
      starts[keys[i]] = slot;
      lists.values[slot] = values[i];
    }
    return lists;
  }

  /** List k holds, ascending, the indices at which `keys` is k. */
  static inverse(keys: Ints, keyCount: i32): Lists {
    const indices = new Ints();
    indices.resize(keys.length);
    for (let i = 0; i < keys.length; i++) indices[i] = i;
    return Lists.grouped(keys, indices, keyCount);
  }

  @inline
  get count(): i32 {
    return this.starts.length - 1;
  }

  @inline
  start(list: i32): i32 {
    return this.starts[list];
  }

  @inline
  end(list: i32): i32 {
    return this.starts[list + 1];
  }

  @inline
  size(list: i32): i32 {
    return this.end(list) - this.start(list);
  }

  /** Ends the list that has been pushed onto `values`. */
  @inline
  close(): void {
    this.starts.push(this.values.length);
  }
}
