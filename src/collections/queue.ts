import { rank } from "./lists";

/** A priority queue for costs that often repeat. Of equally cheap entries, the newest comes out first. */
export class CostQueue<Entry> {
  /** The distinct costs, negated and ascending, so that the cheapest is last; and the entries of each. */
  private readonly keys: number[] = [];
  private readonly buckets: Entry[][] = [];

  push(cost: number, entry: Entry): void {
    const place = rank(this.keys, -cost);
    if (place > 0 && this.keys[place - 1] === -cost) {
      this.buckets[place - 1].push(entry);
    } else {
      this.keys.splice(place, 0, -cost);
      this.buckets.splice(place, 0, [entry]);
    }
  }

  pop(): Entry | undefined {
    const bucket = this.buckets.at(-1);
    if (bucket?.length === 1) {
      this.keys.pop();
      this.buckets.pop();
    }
    return bucket?.pop();
  }
}
