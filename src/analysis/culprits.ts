// Finds a rule that causes many conflicts, most of which may not even mention it.
//
// `e: e e` lets all that begins an `e` follow one, and so brings every rule that ends an `e` into conflict. A rule is
// suspected if it shows in the readings of many conflicts, and is blamed if tables built without it lack them.

import { appendTo } from "../collections/maps";
import { Automaton, type Conflict } from "../core/automaton";
import type { ConflictCounts } from "../diagnostics/diagnostic";
import { describeRule } from "../grammar/describe";
import { rightSide, rulesOf } from "../grammar/flat";
import { type Grammar, GrammarFlag, type RuleId, ruleOfItem } from "../grammar/grammar";
import { listOf, plural } from "../text/wording";
import { contestOf, countConflicts, describeCounts, unresolvedConflicts } from "./conflicts";
import { deadRulesOf } from "./dead-rules";
import type { Sides } from "./readings";

/** Fewer groups of conflicts than this are easy to read one by one. */
const FEWEST_GROUPS = 4;
/** A culprit causes this share of the conflicts that are left. */
const CULPRIT_SHARE = 0.45;
const GROUPS_SAMPLED = 24;
/** A rule that is in a conflict itself is likelier than one that merely encloses as many. */
const CONTENDER_WEIGHT = 1.5;

/** How many suspects are tried, and in what share of the conflicts each must show. Each costs a table build. */
export interface Effort {
  suspects: number;
  share: number;
}

export const EFFORTS = { build: { suspects: 1, share: 0.75 }, search: { suspects: 3, share: 0.4 } };

export interface Culprit {
  rule: RuleId;
  /** The conflicts that go with the rule, in their groups. The first shows the rule itself best. */
  groups: Conflict[][];
  /** The grammar's conflicts once the rule is gone. */
  remaining: ConflictCounts;
  /** The other rules that are reduced again then. */
  deadRules: RuleId[];
}

type SidesOf = (group: Conflict[]) => Sides;

/** The worst comes first. `rest` is what is left of the groups. */
export function findCulprits(
  automaton: Automaton,
  groups: Conflict[][],
  sidesOf: SidesOf,
  effort: Effort,
): { culprits: Culprit[]; rest: Conflict[][] } {
  for (const rule of groups.length < FEWEST_GROUPS ? [] : suspectsOf(automaton.grammar, groups, sidesOf, effort)) {
    const culprit = blame(automaton, rule, groups);
    if (!culprit) continue;
    const caused = new Set(culprit.groups.flat());
    const others = narrowed(groups, (conflict) => !caused.has(conflict));
    const { culprits, rest } = findCulprits(automaton, others, sidesOf, effort);
    return { culprits: [culprit, ...culprits], rest };
  }
  return { culprits: [], rest: groups };
}

/** The written rules that show in the readings of many conflicts: the likeliest first, and of equals the innermost. */
function suspectsOf(grammar: Grammar, groups: Conflict[][], sidesOf: SidesOf, effort: Effort): RuleId[] {
  const stride = Math.ceil(groups.length / GROUPS_SAMPLED);
  const sample = groups.toSorted((a, b) => b.length - a.length).filter((_, index) => index % stride === 0);
  const showings = new Map<RuleId, Conflict[][]>();
  for (const group of sample) {
    const { rival, reduced } = sidesOf(group);
    for (const rule of new Set([...reduced, ...rival].map((item) => ruleOfItem(grammar, item))))
      appendTo(showings, rule, group);
  }
  const weightOf = ([rule, some]: [RuleId, Conflict[][]]): number =>
    some.length * (groups.some((group) => isContender(rule, group)) ? CONTENDER_WEIGHT : 1);
  return [...showings]
    .filter(([, some]) => some.length >= FEWEST_GROUPS - 1 && sizeOf(some) >= effort.share * sizeOf(sample))
    .filter(([rule]) => rule > 0 && grammar.ruleAt(rule).written && isDispensable(grammar, rule))
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, effort.suspects)
    .map(([rule]) => rule);
}

/** Whether the rule's left side has another rule that is not recursive. */
function isDispensable(grammar: Grammar, rule: RuleId): boolean {
  const lhs = grammar.ruleLhs[rule];
  return rulesOf(grammar, lhs).some((other) => other !== rule && !rightSide(grammar, other).includes(lhs));
}

function blame(automaton: Automaton, rule: RuleId, groups: Conflict[][]): Culprit | undefined {
  const { ruleLhs } = automaton.grammar;
  const without = withoutRule(automaton, rule);
  // Conflicts also go if their rules can no longer be used at all, and that is no cure.
  if (!without.productive[ruleLhs[rule]]) return undefined;
  const { predicted } = without;
  const unresolved = unresolvedConflicts(without);
  const contests = new Set(unresolved.map(contestOf));
  const isGone = (conflict: Conflict): boolean => !contests.has(contestOf(conflict));
  const caused = narrowed(groups, (conflict) => predicted[ruleLhs[conflict.rule]] !== 0 && isGone(conflict));
  if (caused.length < FEWEST_GROUPS || sizeOf(caused) < CULPRIT_SHARE * sizeOf(groups)) return undefined;

  const isOwn = (group: Conflict[]): number => Number(isContender(rule, group));
  const stillDead = new Set([rule, ...deadRulesOf(without)]);
  return {
    rule,
    groups: caused.sort((a, b) => isOwn(b) - isOwn(a) || b.length - a.length),
    remaining: countConflicts(unresolved),
    deadRules: deadRulesOf(automaton).filter((other) => !stillDead.has(other)),
  };
}

function isContender(rule: RuleId, [first]: Conflict[]): boolean {
  return first.rule === rule || first.winner === rule;
}

function narrowed(groups: Conflict[][], keeps: (conflict: Conflict) => boolean): Conflict[][] {
  return groups.map((group) => group.filter(keeps)).filter((group) => group.length > 0);
}

function sizeOf(groups: Conflict[][]): number {
  return groups.reduce((size, group) => size + group.length, 0);
}

/** The rule is not deleted, but made a rule of the start symbol, which nothing uses. So nothing is renumbered. */
export function withoutRule({ grammar, policies }: Automaton, rule: RuleId): Automaton {
  const ruleLhs = { value: grammar.ruleLhs.with(rule, grammar.ruleLhs[0]) };
  const flags = policies.flags & ~GrammarFlag.RecordResolved;
  return new Automaton(Object.create(grammar, { ruleLhs }), undefined, { ...policies, flags });
}

/** Notes for its diagnostic, as byte strings. */
export function describeCulprit(grammar: Grammar, { rule, groups, remaining, deadRules }: Culprit): string[] {
  const at = (rules: RuleId[]): string => {
    const starts = rules.map((other) => grammar.ruleAt(other).span.start).sort((a, b) => a - b);
    const lines = [...new Set(starts.map((start) => `${grammar.source.lineAt(start)}`))];
    return `at ${lines.length > 1 ? "lines" : "line"} ${listOf(lines, "and", 10)}`;
  };
  const others = groups.flatMap(([first]) => [first.rule, first.winner]).filter((other) => other > 0 && other !== rule);
  const dead = deadRules.filter((other) => grammar.ruleAt(other).written);
  const isClean = remaining.shiftReduce + remaining.reduceReduce === 0;
  return [
    others.length > 0 ? `it brings into conflict the rules ${at(others)}` : [],
    `without "${describeRule(grammar, rule)}" the grammar has ${isClean ? "no conflicts" : describeCounts(remaining)}`,
    dead.length > 0 ? `with it, the parser never reduces ${plural(dead.length, "rule")}, ${at(dead)}` : [],
  ].flat();
}
