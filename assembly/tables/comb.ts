// Row displacement (Tarjan and Yao, "Storing a sparse table", 1979): interleaves sparse rows in one
// array, each at the first base where it fits. A row at `base` keeps its entry for a
// column at base + column, with the column in `check`. No two rows share a base, so a matching check
// proves that the entry is the row's own. Base 0 is the empty row's.
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { exhausted, MAX_LENGTH } from "../collections/storage";

/** How far behind the last row's base the search for a like row begins. It bounds the work per row. */
const LOOK_BACK = 512;

export class Comb {
  baseOfRow: Ints = new Ints();
  check: Ints = new Ints();
  entry: Ints = new Ints();
}

/**
 * `columns` and `values` run parallel to `rows.values`. The result is long enough for any column
 * from any base, so look-up needs no bounds test.
 */
export function packRows(rows: Lists, columns: Ints, values: Ints, columnCount: i32): Comb {
  const comb = new Comb();
  comb.baseOfRow.extend(rows.count, 0);
  const sizes = new Ints();
  for (let row = 0; row < rows.count; row++) sizes.push(rows.size(row));
  const bySize = Lists.inverse(sizes, columnCount + 1);

  // Large rows go first, and small ones fill the gaps that they leave.
  const space = new Space(columnCount);
  let lastBase = 0;
  for (let size = columnCount; size > 0; size--) {
    let from = 0;
    for (let at = bySize.start(size); at < bySize.end(size); at++) {
      const row = bySize.values[at];
      const base = space.place(columns, rows.start(row), rows.end(row), from);
      comb.baseOfRow[row] = base;
      from = max(from, base - LOOK_BACK);
      lastBase = max(lastBase, base);
    }
  }

  comb.check.extend(lastBase + columnCount, columnCount);
  comb.entry.extend(lastBase + columnCount, 0);
  for (let row = 0; row < rows.count; row++) {
    for (let at = rows.start(row); at < rows.end(row); at++) {
      comb.check[comb.baseOfRow[row] + columns[at]] = columns[at];
      comb.entry[comb.baseOfRow[row] + columns[at]] = values[at];
    }
  }
  return comb;
}

/** An unaligned 64-bit load holds at least 57 bits from any bit position. */
const WINDOW = 56;
const ALL_TAKEN: u64 = ((<u64>1) << WINDOW) - 1;

/** Bit maps of the slots and bases in use, which test a window of bases at a time. */
class Space {
  private slots: Ints = new Ints();
  private bases: Ints = Ints.filled(1, 1);

  constructor(private columnCount: i32) {
    this.reserveAfter(0);
  }

  /** Takes the first base, from `from` on, at which the columns in [start, end) fit. */
  place(columns: Ints, start: i32, end: i32, from: i32): i32 {
    let taken = this.takenBases(columns, start, end, from);
    while (taken === ALL_TAKEN) {
      from += WINDOW;
      taken = this.takenBases(columns, start, end, from);
    }
    const base = from + <i32>ctz(~taken);
    this.bases[base >> 5] |= 1 << base;
    for (let at = start; at < end; at++) this.slots[(base + columns[at]) >> 5] |= 1 << (base + columns[at]);
    this.reserveAfter(base);
    return base;
  }

  @inline
  private takenBases(columns: Ints, start: i32, end: i32, from: i32): u64 {
    const slots = this.slots;
    let taken = windowAt(this.bases, from);
    for (let at = start; at < end && taken !== ALL_TAKEN; at++) taken |= windowAt(slots, from + columns[at]);
    return taken;
  }

  /** Any row fits one row's width past the last base, so no search looks further than two widths. */
  private reserveAfter(base: i32): void {
    if (base > MAX_LENGTH) exhausted();
    const words = ((base + 2 * this.columnCount + 2 * WINDOW) >> 5) + 4;
    if (words <= this.slots.length) return;
    this.slots.extend(words - this.slots.length, 0);
    this.bases.extend(words - this.bases.length, 0);
  }
}

function windowAt(bits: Ints, position: i32): u64 {
  assert((position >> 3) + 8 <= bits.length << 2, "window out of bounds");
  return (load<u64>(bits.data + (position >> 3)) >> (position & 7)) & ALL_TAKEN;
}
