// Everything that can be said about a grammar once its automaton is known, short of a search.

import type { Settings } from "../config/settings";
import type { Automaton, Conflict } from "../core/automaton";
import { type ConflictCounts, type Diagnostic, fileError } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import type { Grammar, RuleId } from "../grammar/grammar";
import { plural } from "../text/wording";
import type { Advisor, Built } from "./advisor";
import { countConflicts, describeCounts, explainCause, groupByCause, isResolved } from "./conflicts";
import { Contexts } from "./contexts";
import { reportEmptyRuleLoops } from "./loops";
import { reportNeverReduced, reportUseless } from "./useless";

/** A diagnostic that a search can add to, and the conflicts that it stands for. */
export interface Listed {
  diagnostic: Diagnostic;
  conflicts: Conflict[];
}

export interface Findings {
  conflicts: ConflictCounts;
  uselessRules: Set<RuleId>;
  listed: Listed[];
}

export interface Inquiry {
  advisor: Advisor;
  settings: Settings;
  /**
   * How much is said of conflicts: their number, an example of each, or also the cause and checked fixes. The search
   * is no part of a build, so it is the caller who goes on to run search/investigation.ts on what is listed.
   */
  depth: "count" | "examples" | "search";
  /** Reads an edited text of the grammar as the original was read. Returns nothing if it has errors. */
  reread(text: string): Grammar | undefined;
}

export function diagnose(automaton: Automaton, inquiry: Inquiry, reporter: Reporter): Findings {
  const { grammar } = automaton;
  const { advisor, depth } = inquiry;
  const uselessRules = reportUseless(automaton, advisor.needsSentence, reporter);
  const all = automaton.conflicts();
  const unresolved = all.filter((conflict) => !isResolved(conflict));
  const built: Built = { grammar, automaton, unresolved, counts: countConflicts(unresolved) };
  const unexpected = advisor.unexpectedConflicts?.(built, reporter) ?? unresolved;
  const { listed, totals } =
    depth === "count"
      ? { listed: [], totals: countsAlone(grammar.source.name, unexpected, reporter.failed) }
      : listConflicts(built, unexpected, all.filter(isResolved), inquiry, reporter);

  advisor.lint(built, reporter);
  if (unresolved.length > 0) {
    reportEmptyRuleLoops(automaton, reporter);
    reportNeverReduced(automaton, unresolved, reporter);
  }
  reporter.diagnostics.push(...totals);
  return { conflicts: built.counts, uselessRules, listed };
}

/** As in bison, an error about the number of conflicts takes the place of the warnings. */
function countsAlone(file: string, conflicts: Conflict[], hasFailed: boolean): Diagnostic[] {
  if (conflicts.length === 0) return [];
  const { shiftReduce, reduceReduce } = countConflicts(conflicts);
  const warning = (count: number, code: string, noun: string): Diagnostic[] =>
    count > 0 && !hasFailed ? [{ ...fileError(file, code, plural(count, noun)), severity: "warning" }] : [];
  const pointer = "-Wcounterexamples shows each conflict, with its cause and fixes";
  return [
    ...warning(shiftReduce, "shift-reduce-conflict", "shift/reduce conflict"),
    ...warning(reduceReduce, "reduce-reduce-conflict", "reduce/reduce conflict"),
    { ...fileError(file, "conflict-total", pointer), severity: "note" },
  ];
}

function listConflicts(
  built: Built,
  unexpected: Conflict[],
  settled: Conflict[],
  { advisor, settings, depth }: Inquiry,
  reporter: Reporter,
): { listed: Listed[]; totals: Diagnostic[] } {
  const { grammar, automaton, counts } = built;
  const causes = groupByCause(automaton, unexpected);
  const anomalies = advisor.advice?.troubles?.(built) ?? [];
  const resolved = groupByCause(automaton, settled);
  const troubles = causes.length + anomalies.length;
  if (troubles + resolved.length === 0) return { listed: [], totals: [] };

  const limit = settings.get("max conflicts");
  const contexts = new Contexts(automaton);
  const listed = causes
    .slice(0, limit)
    .map((conflicts) => ({ conflicts, diagnostic: explainCause(contexts, conflicts, reporter) }));
  for (const explain of anomalies.slice(0, Math.max(0, limit - causes.length))) explain(contexts, reporter);
  for (const cause of resolved.slice(0, limit)) explainCause(contexts, cause, reporter);

  const leftOut = [
    ...(troubles > limit ? [plural(troubles - limit, "more cause")] : []),
    ...(resolved.length > limit ? [plural(resolved.length - limit, "resolved one")] : []),
  ];
  if (causes.length === 0 && leftOut.length === 0) return { listed, totals: [] };
  const more = leftOut.length > 0 ? `; "max conflicts" leaves out ${leftOut.join(" and ")}` : "";
  const total: Diagnostic = {
    // With nothing listed, this is the only sign of trouble.
    severity: limit === 0 && troubles > 0 ? "warning" : "note",
    code: "conflict-total",
    message: `${describeCounts(counts)} in all${more}`,
    ...reporter.locate(grammar.rules[0].span),
    excerpt: "",
    notes: depth === "search" ? [] : [{ message: '"margana analyze" names the causes, and tries fixes' }],
  };
  return { listed, totals: [total] };
}
