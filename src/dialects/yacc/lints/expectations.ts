import type { Built } from "../../../analysis/advisor";
import { type Conflict, Resolution } from "../../../core/automaton";
import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";

/** Returns the conflicts that %expect and %expect-rr do not account for. */
export function checkExpectations({ grammar, unresolved, counts }: Built<YaccGrammar>, reporter: Reporter): Conflict[] {
  const { expectedShiftReduce, expectedReduceReduce } = grammar.tree;
  const kinds = [
    {
      name: "shift/reduce",
      resolution: Resolution.UnresolvedShift,
      found: counts.shiftReduce,
      expected: expectedShiftReduce,
    },
    {
      name: "reduce/reduce",
      resolution: Resolution.UnresolvedReduce,
      found: counts.reduceReduce,
      expected: expectedReduceReduce ?? (expectedShiftReduce && { ...expectedShiftReduce, count: 0 }),
    },
  ];
  return kinds.flatMap(({ name, resolution, found, expected }) => {
    if (expected?.count === found) return [];
    // Without %expect, bison does not hold an LALR(1) grammar to its %expect-rr.
    const severity = expectedShiftReduce ? "error" : "warning";
    if (expected)
      reporter.add(
        severity,
        expected.span,
        "unexpected-conflicts",
        `${name} conflicts: ${found} found, ${expected.count} expected`,
      );
    return unresolved.filter((conflict) => conflict.resolution === resolution);
  });
}
