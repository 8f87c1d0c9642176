// Everything that can be said about a grammar once its automaton is known, short of a search.

import type { Automaton, Conflict } from "../core/automaton";
import { type ConflictCounts, type Diagnostic, fileError } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import { isGeneralized, type RuleId } from "../grammar/grammar";
import { plural } from "../text/wording";
import { listConflicts } from "./conflict-list";
import { countConflicts, isResolved } from "./conflicts";
import type { AnalysisOptions, Built, Listed } from "./contract";
import { reportEmptyRuleLoops } from "./loops";
import { reportNeverReduced, reportUseless } from "./useless";

export interface Findings {
  conflicts: ConflictCounts;
  uselessRules: Set<RuleId>;
  listed: Listed[];
}

export function diagnose(automaton: Automaton, options: AnalysisOptions, reporter: Reporter): Findings {
  const { grammar } = automaton;
  const { checks, depth } = options;
  const uselessRules = reportUseless(automaton, checks.needsSentence, reporter);
  const all = automaton.conflicts();
  const unresolved = all.filter((conflict) => !isResolved(conflict));
  const built: Built = { grammar, automaton, unresolved, counts: countConflicts(unresolved) };
  const unexpected = checks.unexpectedConflicts?.(built, reporter) ?? unresolved;
  const { listed, totals } =
    depth === "count"
      ? { listed: [], totals: countsAlone(grammar.source.name, unexpected, reporter.failed) }
      : listConflicts(built, unexpected, options.listsResolved ? all.filter(isResolved) : [], options, reporter);

  checks.lint(built, reporter);
  // A GLR parser enters a state only once at each place in the input, and so cannot loop.
  if (unresolved.length > 0 && !isGeneralized(grammar)) reportEmptyRuleLoops(automaton, reporter);
  reportNeverReduced(built, listed, checks, reporter);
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
