// Further columns for the table of gotos, each of which maps some states to targets. A column can serve any
// number of nonterminals and look-aheads, provided that they agree on the states that they have in common.
import { Ints } from "../collections/ints";
import { NONE } from "../protocol";

/** New gotos are compared with only this many of the latest columns of their family. */
const MERGE_ATTEMPTS = 4;

export class GotoColumns {
  /** Pairs of a state and a target, ascending by state. */
  pairs: Array<Ints> = [];
  /** The number of pairs in all. */
  size: i32 = 0;
  /** For each family, its latest column; and for each column, the one before it in its family. */
  private latest: Ints;
  private earlier: Ints = new Ints();
  private merged: Ints = new Ints();

  /** Only gotos of one family are likely to agree. */
  constructor(familyCount: i32) {
    this.latest = Ints.filled(familyCount, NONE);
  }

  /** Returns a column that has these pairs. */
  add(family: i32, gotos: Ints): i32 {
    let column = this.latest[family];
    for (let attempt = 0; attempt < MERGE_ATTEMPTS && column !== NONE; attempt++, column = this.earlier[column]) {
      const missing = countMissing(this.pairs[column], gotos);
      if (missing > 0) this.mergeInto(this.pairs[column], gotos);
      if (missing !== NONE) return column;
    }
    column = this.pairs.length;
    this.pairs.push(new Ints());
    this.earlier.push(this.latest[family]);
    this.latest[family] = column;
    this.pairs[column].append(gotos);
    this.size += gotos.length >> 1;
    return column;
  }

  private mergeInto(column: Ints, gotos: Ints): void {
    const merged = this.merged;
    let copied = 0;
    merged.clear();
    for (let at = 0; at < gotos.length; at += 2) {
      for (; copied < column.length && column[copied] <= gotos[at]; copied += 2)
        if (column[copied] < gotos[at]) merged.appendRun(column, copied, copied + 2);
      merged.push(gotos[at]);
      merged.push(gotos[at + 1]);
    }
    merged.appendRun(column, copied, column.length);
    this.size += (merged.length - column.length) >> 1;
    column.clear();
    column.append(merged);
  }
}

/** How many of the gotos a column lacks, or NONE if it has another target for one of their states. */
function countMissing(column: Ints, gotos: Ints): i32 {
  let missing = 0;
  let found = 0;
  for (let at = 0; at < gotos.length; at += 2) {
    while (found < column.length && column[found] < gotos[at]) found += 2;
    if (found === column.length || column[found] > gotos[at]) missing++;
    else if (column[found + 1] !== gotos[at + 1]) return NONE;
  }
  return missing;
}
