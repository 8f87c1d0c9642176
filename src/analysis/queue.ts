import { appendTo } from "../collections/maps";

/** A priority queue for costs that often repeat. Of equally cheap entries, the newest comes out first. */
export class CostQueue<Entry> {
  private readonly byCost = new Map<number, Entry[]>();
  private cheapest = Number.POSITIVE_INFINITY;

  push(cost: number, entry: Entry): void {
    appendTo(this.byCost, cost, entry);
    if (cost < this.cheapest) this.cheapest = cost;
  }

  pop(): Entry | undefined {
    const entries = this.byCost.get(this.cheapest);
    const entry = entries?.pop();
    if (entries?.length === 0) {
      this.byCost.delete(this.cheapest);
      this.cheapest = Number.POSITIVE_INFINITY;
      for (const cost of this.byCost.keys()) if (cost < this.cheapest) this.cheapest = cost;
    }
    return entry;
  }
}
