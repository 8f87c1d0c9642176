// Everything that can be said about a grammar once its automaton is known.
import type { Settings } from "../config/settings";
import { type Automaton, type Conflict, Resolution } from "../core/automaton";
import type { ConflictCounts } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import type { RuleId } from "../grammar/grammar";
import type { SynGrammar } from "../syn/numbering";
import { plural } from "../text/wording";
import type { YaccGrammar } from "../yacc/read";
import { explainAnomalies, findAnomalies } from "./anomalies";
import { countConflicts, describeCounts, explainCause, groupByCause, isResolved } from "./conflicts";
import { Contexts } from "./contexts";
import { reportCycles, reportEmptyRuleLoops } from "./loops";
import { reportNeverReduced, reportUseless } from "./useless";

export interface Findings {
  conflicts: ConflictCounts;
  uselessRules: Set<RuleId>;
}

export function diagnose(
  grammar: SynGrammar | YaccGrammar,
  automaton: Automaton,
  settings: Settings,
  reporter: Reporter,
): Findings {
  const uselessRules = reportUseless(automaton, reporter);
  const all = automaton.conflicts();
  const counts = countConflicts(all);
  const unresolved = all.filter((conflict) => !isResolved(conflict));
  const unexpected = grammar.dialect === "yacc" ? checkExpectations(grammar, unresolved, counts, reporter) : unresolved;
  const causes = groupByCause(automaton, unexpected);
  const anomalies = grammar.dialect === "anagram" ? findAnomalies(grammar, automaton) : [];
  const resolved = groupByCause(automaton, all.filter(isResolved));

  const limit = settings.get("max conflicts");
  if (causes.length + anomalies.length + resolved.length > 0) {
    const contexts = new Contexts(automaton);
    for (const cause of causes.slice(0, limit)) explainCause(contexts, cause, reporter);
    for (const group of anomalies.slice(0, Math.max(0, limit - causes.length)))
      explainAnomalies(contexts, group, reporter);
    for (const cause of resolved.slice(0, limit)) explainCause(contexts, cause, reporter);
  }

  // A parser that can loop has conflicts, though precedence or the like may have settled them.
  if (unresolved.length > 0 || automaton.losesShifts || grammar.dialect === "anagram")
    reportCycles(automaton, reporter);
  if (unresolved.length > 0) {
    reportEmptyRuleLoops(automaton, reporter);
    reportNeverReduced(automaton, unresolved, reporter);
  }

  const troubles = causes.length + anomalies.length;
  const leftOut = [
    ...(troubles > limit ? [plural(troubles - limit, "more cause")] : []),
    ...(resolved.length > limit ? [plural(resolved.length - limit, "resolved one")] : []),
  ];
  if (causes.length > 0 || leftOut.length > 0) {
    const more = leftOut.length > 0 ? `; "max conflicts" leaves out ${leftOut.join(" and ")}` : "";
    // With nothing listed, this is the only sign of trouble.
    const severity = limit === 0 && troubles > 0 ? "warning" : "note";
    reporter.add(severity, grammar.rules[0].span, "conflict-total", `${describeCounts(counts)} in all${more}`).excerpt =
      "";
  }
  return { conflicts: counts, uselessRules };
}

/** Returns the conflicts that %expect and %expect-rr do not account for. */
function checkExpectations(
  { tree }: YaccGrammar,
  conflicts: Conflict[],
  counts: ConflictCounts,
  reporter: Reporter,
): Conflict[] {
  const { expectedShiftReduce, expectedReduceReduce } = tree;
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
    return conflicts.filter((conflict) => conflict.resolution === resolution);
  });
}
