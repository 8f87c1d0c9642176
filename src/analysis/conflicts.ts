// Groups conflicts by their cause, and explains each cause once.

import { appendTo } from "../collections/maps";
import { type Automaton, type Conflict, Resolution } from "../core/automaton";
import { kernelItems, successor } from "../core/navigation";
import type { ConflictCounts, Diagnostic, Reading } from "../diagnostics/diagnostic";
import { printable, type Reporter } from "../diagnostics/reporter";
import { describeRule, describeTokens } from "../grammar/describe";
import { type ItemId, NONE, ruleOfItem } from "../grammar/grammar";
import { listOf } from "../text/wording";
import type { Contexts } from "./contexts";
import { depthOf, enclose, reductionContext } from "./derivations";
import { describeChain, exampleInput } from "./examples";

const OUTCOMES: Record<Resolution, { taken: Reading["action"] | "neither"; reason?: string }> = {
  [Resolution.UnresolvedShift]: { taken: "shift" },
  [Resolution.UnresolvedReduce]: { taken: "reduce" },
  [Resolution.PrecedenceShift]: { taken: "shift", reason: "as a shift by precedence" },
  [Resolution.PrecedenceReduce]: { taken: "reduce", reason: "as a reduction by precedence" },
  [Resolution.PrecedenceError]: { taken: "neither", reason: "as an error by nonassoc" },
  [Resolution.StickyShift]: { taken: "shift", reason: "as a shift by a sticky token" },
  [Resolution.DisregardShift]: { taken: "shift", reason: "as a shift by the rules for disregard" },
  [Resolution.DisregardReduce]: { taken: "reduce", reason: "as a reduction by the rules for disregard" },
};

export function countConflicts(unresolved: Conflict[]): ConflictCounts {
  const reduceReduce = unresolved.reduce((count, { winner }) => count + Number(winner !== NONE), 0);
  return { shiftReduce: unresolved.length - reduceReduce, reduceReduce };
}

export function describeCounts({ shiftReduce, reduceReduce }: ConflictCounts): string {
  return `${shiftReduce} shift/reduce and ${reduceReduce} reduce/reduce conflicts`;
}

export function isResolved({ resolution }: Conflict): boolean {
  return OUTCOMES[resolution].reason !== undefined;
}

/** Conflicts have one cause if the same rule contends with the same rule, or with shifts for the same token. */
export function groupByCause(automaton: Automaton, conflicts: Conflict[]): Conflict[][] {
  if (conflicts.length === 0) return [];
  const { grammar, structure } = automaton;
  const causes = new Map<string, Conflict[]>();
  for (const conflict of conflicts) {
    const { state, token, rule, winner, resolution } = conflict;
    const items = winner === NONE ? kernelItems(structure, state) : [];
    const shifter =
      items.find((item) => grammar.items[item] === token) ??
      items.find((item) => grammar.items[item] >= grammar.terminalCount);
    const rival = shifter === undefined ? winner : grammar.rules[ruleOfItem(grammar, shifter)].lhs;
    appendTo(causes, `${resolution} ${rule} ${rival}`, conflict);
  }
  return [...causes.values()].sort(([a], [b]) => grammar.rules[a.rule].span.start - grammar.rules[b.rule].span.start);
}

export function explainCause(contexts: Contexts, cause: Conflict[], reporter: Reporter): Diagnostic {
  const { automaton, grammar } = contexts;
  const { distance } = automaton.routes;
  const conflict = cause.reduce((nearest, other) =>
    distance[other.state] < distance[nearest.state] ? other : nearest,
  );
  const { state, token, rule, winner, resolution } = conflict;
  const { taken, reason } = OUTCOMES[resolution];

  const { chain: reduced, stack } = reductionContext(contexts, state, rule, token);
  const chain = enclose(contexts, reduced, stack, 0);
  const rival =
    winner === NONE
      ? shiftReading(contexts, conflict, stack, depthOf(contexts, chain))
      : reductionContext(contexts, state, winner, token);
  const readings = [
    readingOf(
      contexts,
      winner === NONE ? "shift" : "reduce",
      enclose(contexts, rival.chain, rival.stack, 0),
      winner !== NONE || taken === "shift",
      reporter,
    ),
    readingOf(contexts, "reduce", chain, winner === NONE && taken === "reduce", reporter),
  ];

  const tokens = describeTokens(grammar, [...new Set(cause.map((member) => member.token))]);
  const kind = winner === NONE ? "shift/reduce" : "reduce/reduce";
  const message = `${kind} conflict on ${listOf(tokens, "and", 6)}${reason ? `, resolved ${reason}` : ""}`;
  const code = reason ? "resolved-conflict" : winner === NONE ? "shift-reduce-conflict" : "reduce-reduce-conflict";
  const diagnostic = reporter.add(
    reason ? "note" : "warning",
    grammar.rules[ruleOfItem(grammar, shownItem(contexts, chain))].span,
    code,
    message,
  );
  diagnostic.conflict = {
    states: [...new Set(cause.map((member) => member.state))],
    tokens: tokens.map(printable),
    example: printable(exampleInput(automaton, stack, token)),
    readings,
    remedies: [],
  };
  return diagnostic;
}

/** The shift, within as much of the same stack as the reduction needed. */
function shiftReading(
  contexts: Contexts,
  { state, token }: Conflict,
  stack: number[],
  depth: number,
): { chain: ItemId[]; stack: number[] } {
  const { structure } = contexts.automaton;
  const own = kernelItems(structure, state).find((item) => contexts.grammar.items[item] === token);
  const item = own ?? kernelItems(structure, successor(structure, state, token))[0] - 1;
  return { chain: enclose(contexts, [item], stack, depth), stack };
}

/** The innermost item of a rule that the user wrote. */
function shownItem({ grammar }: Contexts, chain: ItemId[]): ItemId {
  return chain.find((item) => grammar.rules[ruleOfItem(grammar, item)].written) ?? chain[0];
}

export function readingOf(
  contexts: Contexts,
  action: Reading["action"],
  chain: ItemId[],
  taken: boolean,
  reporter: Reporter,
): Reading {
  const { grammar } = contexts;
  const item = shownItem(contexts, chain);
  const rule = ruleOfItem(grammar, item);
  // An enclosing item's dot is before the element in progress, which a reduction finishes.
  const dot = item - grammar.ruleStart[rule] + (action === "reduce" && item !== chain[0] ? 1 : 0);
  return {
    action,
    rule: printable(describeRule(grammar, rule, dot)),
    location: reporter.locate(grammar.rules[rule].span),
    derivation: printable(describeChain(grammar, chain)),
    taken,
  };
}
