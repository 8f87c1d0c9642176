// Finds a rule that causes many conflicts, most of which may not even mention it.
//
// `e: e e` lets everything that begins an `e` follow one, and so brings every rule that ends an `e` into conflict. A rule
// is suspected if it shows in the readings of many conflicts, and is blamed if tables built without it lack them.

import { appendTo } from "../collections/maps";
import { Automaton, type Conflict } from "../core/automaton";
import type { ConflictCounts } from "../diagnostics/diagnostic";
import { type Grammar, GrammarFlag, type ItemId, type RuleId, ruleOfItem } from "../grammar/grammar";
import { contestOf, countConflicts, isResolved } from "./conflicts";
import { deadRulesOf } from "./dead-rules";
import { type Sides, writtenItem } from "./readings";

/** Fewer groups of conflicts than this are easy to read one by one. */
const FEWEST_GROUPS = 4;
/** A culprit causes this share of the conflicts that are left, and a suspect shows in that share. */
const CULPRIT_SHARE = 0.45;
const SUSPECT_SHARE = 0.4;
const GROUPS_SAMPLED = 24;
/** Each costs a build of the tables. */
const SUSPECTS_TRIED = 3;

export interface Culprit {
  rule: RuleId;
  /** The groups that go with the rule. The first shows the rule itself best. */
  groups: Conflict[][];
  /** The grammar's conflicts once the rule is gone. */
  remaining: ConflictCounts;
  /** The other rules that are reduced again then. */
  deadRules: RuleId[];
}

type SidesOf = (group: Conflict[]) => Sides;

/** The worst comes first. */
export function findCulprits(automaton: Automaton, groups: Conflict[][], sidesOf: SidesOf): Culprit[] {
  if (groups.length < FEWEST_GROUPS) return [];
  for (const rule of suspectsOf(automaton.grammar, groups, sidesOf)) {
    const culprit = blame(automaton, rule, groups);
    if (!culprit) continue;
    const caused = new Set(culprit.groups);
    return [
      culprit,
      ...findCulprits(
        automaton,
        groups.filter((group) => !caused.has(group)),
        sidesOf,
      ),
    ];
  }
  return [];
}

/** The written rules that contend in many conflicts, or that bring in their look-aheads. The most frequent come first. */
function suspectsOf(grammar: Grammar, groups: Conflict[][], sidesOf: SidesOf): RuleId[] {
  const stride = Math.ceil(groups.length / GROUPS_SAMPLED);
  const sample = groups.filter((_, index) => index % stride === 0);
  const endsOf = (chain: ItemId[]): ItemId[] => [writtenItem(grammar, chain), writtenItem(grammar, chain.toReversed())];
  const showings = new Map<RuleId, Conflict[][]>();
  for (const group of sample) {
    const { rival, reduced } = sidesOf(group);
    for (const rule of new Set([...endsOf(rival), ...endsOf(reduced)].map((item) => ruleOfItem(grammar, item))))
      if (rule > 0 && grammar.ruleAt(rule).written) appendTo(showings, rule, group);
  }
  return [...showings]
    .filter(([, some]) => some.length >= FEWEST_GROUPS - 1 && sizeOf(some) >= SUSPECT_SHARE * sizeOf(sample))
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, SUSPECTS_TRIED)
    .map(([rule]) => rule);
}

function blame(automaton: Automaton, rule: RuleId, groups: Conflict[][]): Culprit | undefined {
  const { ruleLhs } = automaton.grammar;
  const without = withoutRule(automaton, rule);
  // Conflicts also go if their rules can no longer be used at all, and that is no cure.
  if (!without.productive[ruleLhs[rule]]) return undefined;
  const { predicted } = without;
  const unresolved = without.conflicts().filter((conflict) => !isResolved(conflict));
  const contests = new Set(unresolved.map(contestOf));
  const caused = groups.filter((group) =>
    group.every((conflict) => predicted[ruleLhs[conflict.rule]] && !contests.has(contestOf(conflict))),
  );
  if (caused.length < FEWEST_GROUPS || sizeOf(caused) < CULPRIT_SHARE * sizeOf(groups)) return undefined;

  const isOwn = ([first]: Conflict[]): number => Number(first.rule === rule || first.winner === rule);
  const stillDead = new Set([rule, ...deadRulesOf(without)]);
  return {
    rule,
    groups: caused.sort((a, b) => isOwn(b) - isOwn(a) || b.length - a.length),
    remaining: countConflicts(unresolved),
    deadRules: deadRulesOf(automaton).filter((other) => !stillDead.has(other)),
  };
}

function sizeOf(groups: Conflict[][]): number {
  return groups.reduce((size, group) => size + group.length, 0);
}

/** The rule is given to the start symbol, which no rule uses. So every symbol, rule and item keeps its number. */
export function withoutRule({ grammar, policies }: Automaton, rule: RuleId): Automaton {
  const ruleLhs = { value: grammar.ruleLhs.with(rule, grammar.ruleLhs[0]) };
  const flags = policies.flags & ~GrammarFlag.RecordResolved;
  return new Automaton(Object.create(grammar, { ruleLhs }), undefined, { ...policies, flags });
}
