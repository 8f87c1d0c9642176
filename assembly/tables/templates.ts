// Many rows are nearly alike: in SQL they shift the hundreds of keywords that may also be names,
// and in any expression grammar the same operators. A few such rows are stored whole, as templates,
// and the rest only as their differences from one of those.
import { Heap } from "../collections/heap";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { NONE } from "../protocol";
import { NO_ENTRY } from "./codes";
import { Entries } from "./entries";

/** A row that takes fewer entries than this, in all its copies, is not worth a second probe. */
const WORTHWHILE_ENTRIES = 8;
/** Only this many templates, the most recently useful, are compared with each row. */
const CANDIDATE_LIMIT = 64;
/** A row that differs from every template in this share of its entries starts a new family. */
const NEW_FAMILY_SHARE = 3;

/** For each row, the row that is its template, or NONE. `copies` says how often each would be stored. */
export function chooseTemplates(rows: Lists, copies: Ints, entries: Entries): Ints {
  const templateOf = Ints.filled(rows.count, NONE);
  const costliestFirst = new Heap();
  for (let row = 0; row < rows.count; row++) {
    const cost = min(<i64>copies[row] * rows.size(row), <i64>i32.MAX_VALUE);
    if (cost >= WORTHWHILE_ENTRIES) costliestFirst.push(-(<i32>cost), row);
  }
  const candidates = new Ints();
  while (!costliestFirst.isEmpty) {
    const row = costliestFirst.pop();
    templateOf[row] = chooseTemplate(rows, entries, row, copies[row], candidates);
  }
  return templateOf;
}

function chooseTemplate(rows: Lists, entries: Entries, row: i32, copies: i32, candidates: Ints): i32 {
  // The difference is stored once for each copy, and a new template just once.
  let limit = rows.size(row) / max(copies, NEW_FAMILY_SHARE) + 1;
  let best = NONE;
  for (let i = 0; i < candidates.length; i++) {
    if (abs(rows.size(row) - rows.size(candidates[i])) >= limit) continue;
    const difference = countDifferences(rows, entries.symbol, row, candidates[i], limit);
    if (difference >= limit) continue;
    limit = difference;
    best = i;
  }
  const template = best === NONE ? row : candidates[best];
  if (best === NONE) {
    if (candidates.length < CANDIDATE_LIMIT) candidates.push(row);
    best = candidates.length - 1;
  }
  for (let i = best; i > 0; i--) candidates[i] = candidates[i - 1];
  candidates[0] = template;
  return template;
}

/** The symbols on which two rows differ, counted no further than `limit`. */
function countDifferences(rows: Lists, symbolOf: Ints, first: i32, second: i32, limit: i32): i32 {
  const values = rows.values;
  const aEnd = rows.end(first);
  const bEnd = rows.end(second);
  let a = rows.start(first);
  let b = rows.start(second);
  let count = 0;
  while (count < limit) {
    const equal = values.equalRun(a, b, min(aEnd - a, bEnd - b));
    a += equal;
    b += equal;
    if (a === aEnd || b === bEnd) return count + (aEnd - a) + (bEnd - b);
    const order = symbolOf[values[a]] - symbolOf[values[b]];
    if (order <= 0) a++;
    if (order >= 0) b++;
    count++;
  }
  return limit;
}

/** Lists what must be laid over a template to make a row. NO_ENTRY hides an entry of the template. */
export function listDifferences(rows: Lists, entries: Entries, row: i32, template: i32, differences: Ints): void {
  const values = rows.values;
  const aEnd = rows.end(row);
  const bEnd = template === NONE ? 0 : rows.end(template);
  let a = rows.start(row);
  let b = template === NONE ? 0 : rows.start(template);
  while (true) {
    const equal = values.equalRun(a, b, min(aEnd - a, bEnd - b));
    a += equal;
    b += equal;
    if (b === bEnd) break;
    const order = a === aEnd ? 1 : entries.symbol[values[a]] - entries.symbol[values[b]];
    differences.push(order > 0 ? entries.of(entries.symbol[values[b]], NO_ENTRY) : values[a++]);
    if (order >= 0) b++;
  }
  differences.appendRun(values, a, aEnd);
}
