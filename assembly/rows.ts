import { Ints } from "./collections/ints";

/**
 * Merges two rows that ascend by symbol: the run [start, end) of `lower`, and `upper`. Where both have a
 * symbol, `upper` wins. The result replaces the contents of `merged`.
 */
export function overlay(symbolOf: Ints, lower: Ints, start: i32, end: i32, upper: Ints, merged: Ints): void {
  merged.clear();
  for (let at = 0; at < upper.length; at++) {
    const symbol = symbolOf[upper[at]];
    for (; start < end && symbolOf[lower[start]] <= symbol; start++) {
      if (symbolOf[lower[start]] < symbol) merged.push(lower[start]);
    }
    merged.push(upper[at]);
  }
  merged.appendRun(lower, start, end);
}
