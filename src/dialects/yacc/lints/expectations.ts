// %expect and %expect-rr, for the whole grammar and for single rules.
import type { Built } from "../../../analysis/contract";
import { appendTo } from "../../../collections/maps";
import { type Conflict, Resolution } from "../../../core/automaton";
import type { ConflictCounts } from "../../../diagnostics/diagnostic";
import type { Reporter } from "../../../diagnostics/reporter";
import type { RuleId } from "../../../grammar/grammar";
import type { YaccGrammar } from "../grammar";
import { numberAt } from "../read/arguments";
import { MarkKind } from "../written-rules";

const KINDS = [
  { name: "shift/reduce", field: "shiftReduce", resolution: Resolution.UnresolvedShift, mark: MarkKind.Expect },
  {
    name: "reduce/reduce",
    field: "reduceReduce",
    resolution: Resolution.UnresolvedReduce,
    mark: MarkKind.ExpectReduce,
  },
] as const;

/** Returns the conflicts that the grammar's totals do not account for. */
export function checkExpectations(built: Built<YaccGrammar>, isStrict: boolean, reporter: Reporter): Conflict[] {
  const { grammar, unresolved, counts } = built;
  const { expectedShiftReduce: shiftReduce, expectedReduceReduce, isGlr } = grammar.tree;
  const ignoresReduceReduce = isStrict && !isGlr;
  if (ignoresReduceReduce && expectedReduceReduce)
    reporter.warning(expectedReduceReduce.span, "ignored-expectation", "%expect-rr counts only in a GLR parser");
  const reduceReduce =
    (ignoresReduceReduce ? undefined : expectedReduceReduce) ?? (shiftReduce && { ...shiftReduce, value: 0 });
  checkRules(built, reporter);

  return KINDS.flatMap(({ name, field, resolution }) => {
    const expected = { shiftReduce, reduceReduce }[field];
    if (expected?.value === counts[field]) return [];
    // Without %expect, bison does not hold an LALR(1) grammar to its %expect-rr.
    const severity = shiftReduce ? "error" : "warning";
    const message = `${name} conflicts: ${counts[field]} found, ${expected?.value} expected`;
    if (expected) reporter.add(severity, expected.span, "unexpected-conflicts", message);
    return unresolved.filter((conflict) => conflict.resolution === resolution);
  });
}

/** A rule that states one of its numbers expects no conflicts of the other kind. */
function checkRules({ grammar: { written }, unresolved }: Built<YaccGrammar>, reporter: Reporter): void {
  const expectations = KINDS.map(
    ({ mark }) => new Map(written.marks(mark).map(({ rule, argument }) => [rule, numberAt(argument)])),
  );
  const rules = new Set(expectations.flatMap((byRule) => [...byRule.keys()]));
  if (rules.size === 0) return;
  const counts = countByRule(unresolved, rules);
  for (const [rule, found] of counts) {
    KINDS.forEach(({ name, field }, kind) => {
      const expected = expectations[kind].get(rule) ?? 0;
      if (found[field] === expected) return;
      const message = `${name} conflicts of this rule: ${found[field]} found, ${expected} expected`;
      reporter.error(written.spanOf(rule), "unexpected-conflicts", message);
    });
  }
}

/** On each token of each state, a rule has a conflict with the shift, and one with each other rule. */
function countByRule(conflicts: Conflict[], rules: Set<RuleId>): Map<RuleId, ConflictCounts> {
  const counts = new Map([...rules].map((rule) => [rule, { shiftReduce: 0, reduceReduce: 0 }]));
  const choices = new Map<string, Conflict[]>();
  for (const conflict of conflicts) appendTo(choices, `${conflict.state} ${conflict.token}`, conflict);
  for (const choice of choices.values()) {
    const shifts = choice.some(({ resolution }) => resolution === Resolution.UnresolvedShift);
    const rivals = new Set(choice.flatMap(({ rule, winner }) => (winner < 0 ? rule : [rule, winner])));
    for (const rule of rivals) {
      const count = counts.get(rule);
      if (!count) continue;
      count.shiftReduce += Number(shifts);
      count.reduceReduce += rivals.size - 1;
    }
  }
  return counts;
}
