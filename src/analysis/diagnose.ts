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
import { countConflicts, explainCause, groupByCause, isResolved } from "./conflicts";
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

  // A parser that can loop is ambiguous, so a grammar without conflicts needs no search for loops.
  if (unresolved.length > 0 || automaton.losesShifts || grammar.dialect === "anagram")
    reportCycles(automaton, reporter);
  if (unresolved.length > 0) {
    reportEmptyRuleLoops(automaton, reporter);
    reportNeverReduced(automaton, unresolved, reporter);
  }

  const causes = unexpected.length > 0 ? groupByCause(automaton, unexpected) : [];
  const anomalies = grammar.dialect === "anagram" ? findAnomalies(grammar, automaton) : [];
  const resolved = all.length > unresolved.length ? groupByCause(automaton, all.filter(isResolved)) : [];
  if (causes.length + anomalies.length + resolved.length === 0) return { conflicts: counts, uselessRules };

  const limit = settings.get("max conflicts");
  const contexts = new Contexts(automaton);
  for (const cause of causes.slice(0, limit)) explainCause(contexts, cause, reporter);
  for (const group of anomalies.slice(0, Math.max(0, limit - causes.length)))
    explainAnomalies(contexts, group, reporter);
  for (const cause of resolved.slice(0, limit)) explainCause(contexts, cause, reporter);

  const hidden = Math.max(0, causes.length + anomalies.length - limit) + Math.max(0, resolved.length - limit);
  if (causes.length > 0 || hidden > 0) {
    const total = `${counts.shiftReduce} shift/reduce and ${plural(counts.reduceReduce, "reduce/reduce conflict")} in all`;
    const more = hidden > 0 ? `; "max conflicts" leaves ${plural(hidden, "more cause")} unexplained` : "";
    // With nothing listed, this is the only sign of trouble.
    const severity = limit === 0 && causes.length + anomalies.length > 0 ? "warning" : "note";
    reporter.add(severity, grammar.rules[0].span, "conflict-total", total + more).excerpt = "";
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
