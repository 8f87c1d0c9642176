// A diagnostic for each conflict, with an example and both readings, up to the limit that "max conflicts" sets.
import { remembered } from "../collections/maps";
import { type Conflict, Resolution } from "../core/automaton";
import type { Diagnostic, Reading } from "../diagnostics/diagnostic";
import { printable, type Reporter } from "../diagnostics/reporter";
import { describeTokens } from "../grammar/describe";
import { isGeneralized, NONE, type RuleId, ruleOfItem } from "../grammar/grammar";
import { listOf, plural } from "../text/wording";
import { describeCounts, groupConflicts } from "./conflicts";
import { Contexts } from "./contexts";
import type { AnalysisOptions, Built, Listed } from "./contract";
import { type Culprit, describeCulprit, EFFORTS, type Effort, findCulprits } from "./culprits";
import { describeExample, exampleOf } from "./examples";
import { readingOf, type Sides, sidesOf, writtenItem } from "./readings";

const RESOLUTIONS: Record<Resolution, { taken: Reading["action"] | "neither"; reason?: string }> = {
  [Resolution.UnresolvedShift]: { taken: "shift" },
  [Resolution.UnresolvedReduce]: { taken: "reduce" },
  [Resolution.PrecedenceShift]: { taken: "shift", reason: "as a shift by precedence" },
  [Resolution.PrecedenceReduce]: { taken: "reduce", reason: "as a reduction by precedence" },
  [Resolution.PrecedenceError]: { taken: "neither", reason: "as an error by nonassoc" },
  [Resolution.StickyShift]: { taken: "shift", reason: "as a shift by a sticky token" },
  [Resolution.DisregardShift]: { taken: "shift", reason: "as a shift by the rules for disregard" },
  [Resolution.DisregardReduce]: { taken: "reduce", reason: "as a reduction by the rules for disregard" },
};

/** Groups can turn out to read alike, so more of them are looked at than are listed. */
const GROUPS_PER_ENTRY = 4;

/** Conflicts that read alike, and the one that is shown for them. */
interface Entry {
  conflicts: Conflict[];
  shown: Conflict;
  sides: Sides;
  culprit?: Culprit;
}

/** `totals` are for the end of the grammar's diagnostics. */
export function listConflicts(
  built: Built,
  unexpected: Conflict[],
  settled: Conflict[],
  { checks, settings, depth }: AnalysisOptions,
  reporter: Reporter,
): { listed: Listed[]; totals: Diagnostic[] } {
  const { grammar, automaton, counts } = built;
  const anomalies = checks.keywords?.findAnomalies(built, depth, reporter) ?? [];
  // A GLR grammar is meant to have conflicts. What its author needs to know is which of them are ambiguities.
  const unresolved = depth === "search" && isGeneralized(grammar) ? built.unresolved : unexpected;
  if (unresolved.length + anomalies.length + settled.length === 0) return { listed: [], totals: [] };

  const limit = settings.get("max conflicts");
  const contexts = new Contexts(automaton);
  const effort = isGeneralized(grammar) ? undefined : EFFORTS[depth === "search" ? "search" : "build"];
  const open = chooseEntries(contexts, unresolved, limit, effort);
  const resolved = chooseEntries(contexts, settled, limit);
  const listed = open.entries.map((entry) => explain(contexts, entry, unexpected.includes(entry.shown), reporter));
  const anomalyList = checks.keywords?.listAnomalies(contexts, anomalies, limit - listed.length, reporter);
  const all = listed.concat(
    anomalyList?.listed ?? [],
    resolved.entries.map((entry) => explain(contexts, entry, false, reporter)),
  );

  const openLeftOut = open.leftOut + (anomalyList?.leftOut ?? 0);
  const leftOut = [
    ...(openLeftOut > 0 ? [plural(openLeftOut, "more cause")] : []),
    ...(resolved.leftOut > 0 ? [plural(resolved.leftOut, "resolved one")] : []),
  ];
  const more = leftOut.length > 0 ? `; "max conflicts" leaves out ${leftOut.join(" and ")}` : "";
  // With nothing listed, this is the only sign of trouble.
  const severity = limit === 0 && openLeftOut > 0 ? "warning" : "note";
  const message = `${describeCounts(counts)} in all${more}`;
  const place = { ...reporter.locate(grammar.ruleAt(0).span), excerpt: "" };
  const total: Diagnostic = { severity, code: "conflict-total", message, ...place, notes: [] };
  const totals = unresolved.length > 0 || leftOut.length > 0 ? [total] : [];
  const last = totals[0] ?? anomalyList?.listed.at(-1)?.diagnostic;
  if (depth === "examples" && unexpected.length + anomalies.length > 0)
    last.notes.push({ message: '"margana analyze" names the causes, and tries fixes' });
  return { listed: all, totals };
}

/** The conflicts that one rule causes come first, as one entry. Other groups are joined if they show the same rules. */
function chooseEntries(
  contexts: Contexts,
  conflicts: Conflict[],
  limit: number,
  effort?: Effort,
): { entries: Entry[]; leftOut: number } {
  const { grammar, automaton } = contexts;
  const known = new Map<Conflict[], Entry>();
  const entryOf = (group: Conflict[]): Entry =>
    remembered(known, group, () => {
      const { distance } = automaton.routes;
      const shown = group.reduce((best, other) => (distance[other.state] < distance[best.state] ? other : best));
      return { conflicts: group, shown, sides: sidesOf(contexts, shown) };
    });
  const all = groupConflicts(automaton, conflicts);
  const { culprits, rest: groups } =
    effort && limit > 0
      ? findCulprits(automaton, all, (group) => entryOf(group).sides, effort)
      : { culprits: [], rest: all };

  const entries = new Map<RuleId | string, Entry>(
    culprits.slice(0, limit).map((culprit) => [culprit.rule, { ...entryOf(culprit.groups[0]), culprit }]),
  );
  let taken = 0;
  for (const group of groups.slice(0, limit * GROUPS_PER_ENTRY)) {
    const { shown, sides } = entryOf(group);
    const key = `${shown.resolution} ${writtenItem(grammar, sides.rival)} ${writtenItem(grammar, sides.reduced)}`;
    const entry = entries.get(key);
    if (entry) entry.conflicts = entry.conflicts.concat(group);
    else if (entries.size < limit) entries.set(key, entryOf(group));
    else break;
    taken++;
  }
  return { entries: [...entries.values()], leftOut: groups.length - taken + Math.max(0, culprits.length - limit) };
}

function explain(contexts: Contexts, entry: Entry, isUnexpected: boolean, reporter: Reporter): Listed {
  const { automaton, grammar } = contexts;
  const { conflicts, shown, sides, culprit } = entry;
  const { taken, reason } = RESOLUTIONS[shown.resolution];
  const isShift = shown.winner === NONE;
  const all = culprit?.groups.flat() ?? conflicts;
  const tokensOf = (some: Conflict[]): string[] =>
    describeTokens(grammar, [...new Set(some.map(({ token }) => token))]);
  const conflict = `${isShift ? "shift" : "reduce"}/reduce conflict on ${listOf(tokensOf(conflicts), "and", 6)}`;
  const message = culprit
    ? `this rule causes ${plural(all.length, "conflict")}, among them a ${conflict}`
    : `${conflict}${reason ? `, resolved ${reason}` : ""}`;
  const code = reason ? "resolved-conflict" : isShift ? "shift-reduce-conflict" : "reduce-reduce-conflict";
  const { span } = grammar.ruleAt(culprit?.rule ?? ruleOfItem(grammar, writtenItem(grammar, sides.reduced)));
  const diagnostic = reporter.add(isUnexpected ? "warning" : "note", span, code, message);
  const example = exampleOf(automaton, sides.stack, shown.token);
  const takesBoth = !reason && isGeneralized(grammar);
  diagnostic.conflict = {
    states: [...new Set(all.map(({ state }) => state))],
    tokens: tokensOf(all).map(printable),
    example: printable(describeExample(automaton, example)),
    readings: [
      readingOf(contexts, isShift ? "shift" : "reduce", sides.rival, !isShift || taken === "shift", reporter),
      readingOf(contexts, "reduce", sides.reduced, takesBoth || (isShift && taken === "reduce"), reporter),
    ],
    remedies: [],
  };
  if (culprit)
    diagnostic.notes.push(...describeCulprit(grammar, culprit).map((note) => ({ message: printable(note) })));
  return { diagnostic, example, open: reason ? undefined : { conflicts, shown }, culprit };
}
