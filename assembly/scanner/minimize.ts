// Merges the states that no text tells apart, as in Valmari and Lehtinen, "Efficient Minimization of DFAs with Partial
// Transition Functions" (2008). It is Hopcroft's method with two partitions that refine each other: one of the states,
// which begins by what they match, and one of the transitions, which begins by their classes.

import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { NONE } from "../protocol";
import { Dfa } from "./subsets";

export function minimize(dfa: Dfa): Dfa {
  const stateCount = dfa.matches.count;
  const sources = new Ints();
  const classes = new Ints();
  const targets = new Ints();
  for (let cell = 0; cell < dfa.next.length; cell++) {
    if (dfa.next[cell] === NONE) continue;
    sources.push(cell / dfa.classCount);
    classes.push(cell % dfa.classCount);
    targets.push(dfa.next[cell]);
  }
  const incoming = Lists.inverse(targets, stateCount);
  const blocks = byMatches(dfa.matches);
  const cords = new Partition(classes, dfa.classCount);

  // The transitions into block 0 are whatever the other blocks leave.
  for (let cord = 0, block = 1; cord < cords.count; cord++) {
    for (let at = cords.first[cord]; at < cords.end[cord]; at++) blocks.mark(sources[cords.elements[at]]);
    blocks.split();
    for (; block < blocks.count; block++) {
      for (let at = blocks.first[block]; at < blocks.end[block]; at++) cords.markAll(incoming, blocks.elements[at]);
      cords.split();
    }
  }
  return quotient(dfa, blocks);
}

function byMatches(matches: Lists): Partition {
  const distinct = new Interner();
  const keys = new Ints();
  const list = new Ints();
  for (let state = 0; state < matches.count; state++) {
    list.clear();
    list.appendRun(matches.values, matches.start(state), matches.end(state));
    keys.push(distinct.intern(list));
  }
  return new Partition(keys, distinct.count);
}

/** The blocks are numbered in the order of their first states. */
function quotient(dfa: Dfa, blocks: Partition): Dfa {
  const numberOf = Ints.filled(blocks.count, NONE);
  const kept = new Ints();
  for (let state = 0; state < dfa.matches.count; state++) {
    if (numberOf[blocks.partOf[state]] !== NONE) continue;
    numberOf[blocks.partOf[state]] = kept.length;
    kept.push(state);
  }
  const result = new Dfa(dfa.classCount);
  for (let start = 0; start < dfa.starts.length; start++)
    result.starts.push(numberOf[blocks.partOf[dfa.starts[start]]]);
  for (let state = 0; state < kept.length; state++) {
    result.matches.appendList(dfa.matches, kept[state]);
    for (let column = 0; column < dfa.classCount; column++) {
      const target = dfa.next[kept[state] * dfa.classCount + column];
      result.next.push(target === NONE ? NONE : numberOf[blocks.partOf[target]]);
    }
  }
  return result;
}

/** Part p is elements[first[p] .. end[p]), with its marked elements at the front. */
class Partition {
  elements: Ints;
  partOf: Ints = new Ints();
  first: Ints = new Ints();
  end: Ints = new Ints();
  private placeOf: Ints;
  private markedCount: Ints;
  private touched: Ints = new Ints();

  /** Each element begins in the part that its key names. */
  constructor(keys: Ints, keyCount: i32) {
    const parts = Lists.inverse(keys, keyCount);
    this.elements = parts.values;
    this.placeOf = Ints.unwritten(keys.length);
    this.markedCount = Ints.filled(keyCount, 0);
    this.partOf.append(keys);
    this.first.appendRun(parts.starts, 0, keyCount);
    this.end.appendRun(parts.starts, 1, keyCount + 1);
    for (let at = 0; at < keys.length; at++) this.placeOf[this.elements[at]] = at;
  }

  get count(): i32 {
    return this.first.length;
  }

  /** No element may be marked twice before a split. */
  mark(element: i32): void {
    const part = this.partOf[element];
    const front = this.first[part] + this.markedCount[part];
    const displaced = this.elements[front];
    this.elements[this.placeOf[element]] = displaced;
    this.placeOf[displaced] = this.placeOf[element];
    this.elements[front] = element;
    this.placeOf[element] = front;
    if (this.markedCount[part] === 0) this.touched.push(part);
    this.markedCount[part] += 1;
  }

  markAll(lists: Lists, list: i32): void {
    for (let at = lists.start(list); at < lists.end(list); at++) this.mark(lists.values[at]);
  }

  /** Parts the marked from the unmarked. The smaller half gets the new number, which is what bounds the work. */
  split(): void {
    while (this.touched.length > 0) {
      const part = this.touched.pop();
      const first = this.first[part];
      const end = this.end[part];
      const middle = first + this.markedCount[part];
      this.markedCount[part] = 0;
      if (middle === end) continue;
      if (middle - first <= end - middle) {
        this.first[part] = middle;
        this.addPart(first, middle);
      } else {
        this.end[part] = middle;
        this.addPart(middle, end);
      }
    }
  }

  private addPart(first: i32, end: i32): void {
    for (let at = first; at < end; at++) this.partOf[this.elements[at]] = this.count;
    this.first.push(first);
    this.end.push(end);
    this.markedCount.push(0);
  }
}
