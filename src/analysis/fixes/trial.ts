// Tries a candidate: applies it, rebuilds the tables, and compares them with the grammar's own.

import { remembered } from "../../collections/maps";
import { Automaton, type Conflict } from "../../core/automaton";
import { Reporter } from "../../diagnostics/reporter";
import { describeRule } from "../../grammar/describe";
import { DefaultReductions, type Grammar, GrammarFlag, NONE, type RuleId } from "../../grammar/grammar";
import { countConflicts, unresolvedConflicts } from "../conflicts";
import type { AnalysisOptions, Anomaly } from "../contract";
import { deadRulesOf } from "../dead-rules";
import { isPlumbing } from "../examples";
import { uselessRulesOf } from "../useless";

/** A version of the grammar, with its troubles named so that they can be found again in another version. */
export interface Version {
  automaton: Automaton;
  unresolved: Conflict[];
  /** The names of its conflicts and anomalies. */
  troubles: Set<string>;
  deadRules: Set<string>;
  nameOf(trouble: Conflict | Anomaly): string;
}

/** Without the states that no input reaches, even if the grammar asks to keep them. */
export function automatonFor(grammar: Grammar, needsAllLookaheads: boolean): Automaton {
  const flags =
    (grammar.policies.flags & ~(GrammarFlag.RecordResolved | GrammarFlag.KeepUnreachableStates)) |
    (needsAllLookaheads ? GrammarFlag.AllLookaheads : 0);
  return new Automaton(grammar, undefined, { ...grammar.policies, flags });
}

export function versionOf(automaton: Automaton, { checks }: AnalysisOptions, depth: AnalysisOptions["depth"]): Version {
  const { grammar } = automaton;
  const unresolved = unresolvedConflicts(automaton);
  const names = new Map<RuleId, string>([[NONE, "shift"]]);
  const ruleName = (rule: RuleId): string =>
    remembered(names, rule, () => {
      const { lhs, span } = grammar.rules[rule];
      // Actions in the middle of rules all have one label.
      const code = grammar.symbols[lhs].kind === "action" ? span.source.text.slice(span.start, span.end) : "";
      return describeRule(grammar, rule) + code.replace(/\d+/g, "");
    });
  const nameOf = (trouble: Conflict | Anomaly): string =>
    `${grammar.symbols[trouble.token].label}\n${ruleName(trouble.rule)}\n${"winner" in trouble ? ruleName(trouble.winner) : ""}`;

  const built = { grammar, automaton, unresolved, counts: countConflicts(unresolved) };
  const anomalies = checks.keywords?.findAnomalies(built, depth, new Reporter()) ?? [];
  const isVisible = (rule: RuleId): boolean => !isPlumbing(grammar, grammar.ruleLhs[rule]);
  const dead = [...deadRulesOf(automaton), ...uselessRulesOf(automaton)].filter(isVisible);
  const troubles = new Set([...unresolved, ...anomalies].map(nameOf));
  return { automaton, unresolved, troubles, deadRules: new Set(dead.map(ruleName)), nameOf };
}

/** The grammar with another text, if that can be built, adds no conflict or anomaly, and kills no rule. */
export function harmlessVersion(
  text: string,
  original: Version,
  options: AnalysisOptions,
  depth: AnalysisOptions["depth"],
): Version | undefined {
  const grammar = options.reread(text);
  if (!grammar) return undefined;
  let version: Version | undefined;
  new Reporter().attempt(() => {
    // Where every state has a default, the stepper can do without look-aheads, which are half of the work.
    const automaton = automatonFor(grammar, grammar.policies.defaultReductions !== DefaultReductions.Most);
    version = versionOf(automaton, options, depth);
  });
  const isWithin = (part: Set<string>, whole: Set<string>): boolean => [...part].every((name) => whole.has(name));
  const isHarmless =
    version &&
    version.unresolved.length <= original.unresolved.length &&
    isWithin(version.troubles, original.troubles) &&
    isWithin(version.deadRules, original.deadRules);
  return isHarmless ? version : undefined;
}
