/** Numbered lists stored end to end: list n is values[starts[n] .. starts[n + 1]). */
export interface Lists {
  starts: Int32Array;
  values: Int32Array;
}

export function listAt(lists: Lists, index: number): Int32Array {
  return lists.values.subarray(lists.starts[index], lists.starts[index + 1]);
}

export function flattened(lists: readonly (readonly number[])[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  for (let i = 0; i < lists.length; i++) starts[i + 1] = starts[i] + lists[i].length;
  return { starts, values: Int32Array.from(lists.flat()) };
}

/** How many of the ascending `numbers` are at or below `limit`. */
export function rank(numbers: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The members of a list that is linked backwards, from the first to `last`. */
export function unwound<Link>(last: Link | undefined, before: (link: Link) => Link | undefined): Link[] {
  const links: Link[] = [];
  for (let link = last; link !== undefined; link = before(link)) links.push(link);
  return links.reverse();
}
