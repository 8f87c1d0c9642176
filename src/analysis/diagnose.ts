// Everything that can be said about a grammar once its automaton is known.

import type { Settings } from "../config/settings";
import type { Automaton, Conflict } from "../core/automaton";
import type { ConflictCounts } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import type { Grammar, RuleId } from "../grammar/grammar";
import { plural } from "../text/wording";
import type { Advisor, Built } from "./advisor";
import { countConflicts, describeCounts, explainCause, groupByCause, isResolved } from "./conflicts";
import { Contexts } from "./contexts";
import { reportEmptyRuleLoops } from "./loops";
import { remediesFor } from "./remedies";
import { reportNeverReduced, reportUseless } from "./useless";

export interface Findings {
  conflicts: ConflictCounts;
  uselessRules: Set<RuleId>;
}

export interface Inquiry {
  advisor: Advisor;
  settings: Settings;
  /** How much is said of conflicts: their number, an example of each cause, or also the cause and checked fixes. */
  depth: "count" | "examples" | "search";
  /** Reads an edited text of the grammar as the original was read. Returns nothing if it has errors. */
  reread(text: string): Grammar | undefined;
}

export function diagnose(automaton: Automaton, { advisor, settings }: Inquiry, reporter: Reporter): Findings {
  const { grammar } = automaton;
  const uselessRules = reportUseless(automaton, advisor.needsSentence, reporter);
  const all = automaton.conflicts();
  const counts = countConflicts(all);
  const unresolved = all.filter((conflict) => !isResolved(conflict));
  const built: Built = { grammar, automaton, unresolved, counts };
  const causes = groupByCause(automaton, advisor.unexpectedConflicts?.(built, reporter) ?? unresolved);
  const anomalies = advisor.advice.troubles?.(built) ?? [];
  const remedies = (conflict: Conflict): string[] => remediesFor(advisor.advice, built, conflict);
  const resolved = groupByCause(automaton, all.filter(isResolved));

  const limit = settings.get("max conflicts");
  if (causes.length + anomalies.length + resolved.length > 0) {
    const contexts = new Contexts(automaton);
    for (const cause of causes.slice(0, limit)) explainCause(contexts, cause, remedies, reporter);
    for (const explain of anomalies.slice(0, Math.max(0, limit - causes.length))) explain(contexts, reporter);
    for (const cause of resolved.slice(0, limit)) explainCause(contexts, cause, remedies, reporter);
  }

  advisor.lint(built, reporter);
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
