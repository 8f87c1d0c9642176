import { Ints } from "./ints";

/**
 * Numbered lists stored end to end: list n is values[starts[n] .. starts[n + 1]). The host reads
 * these directly, so the field order is fixed.
 */
export class Lists {
  starts: Ints = Ints.filled(1, 0);
  values: Ints = new Ints();

  /** List k holds, in their original order, the values whose key is k. Those with negative keys are left out. */
  static grouped(keys: Ints, values: Ints, keyCount: i32): Lists {
    const lists = new Lists();
    const starts = lists.starts;
    starts.extend(keyCount, 0);
    for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) starts[keys[i]] += 1;
    for (let key = 1; key <= keyCount; key++) starts[key] += starts[key - 1];
    lists.values.resize(starts[keyCount]);
    for (let i = keys.length - 1; i >= 0; i--) {
      if (keys[i] < 0) continue;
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

  get longest(): i32 {
    let longest = 0;
    for (let list = 0; list < this.count; list++) longest = max(longest, this.size(list));
    return longest;
  }

  /** List k of the result holds, ascending, the numbers of the lists that have the value k. */
  transposed(valueCount: i32): Lists {
    const owners = new Ints();
    owners.reserve(this.values.length);
    for (let list = 0; list < this.count; list++) owners.extend(this.size(list), list);
    return Lists.grouped(this.values, owners, valueCount);
  }

  clear(): void {
    this.starts.length = 1;
    this.values.clear();
  }

  /** Adds a copy of one of `other`'s lists. */
  appendList(other: Lists, list: i32): void {
    this.values.appendRun(other.values, other.start(list), other.end(list));
    this.close();
  }

  /** Ends the list that has been pushed onto `values`. */
  @inline
  close(): void {
    this.starts.push(this.values.length);
  }
}
