// The tables that a GLR parser has besides the deterministic parser's.
import { appendTo } from "../../../../collections/maps";
import { actionOn } from "../../../../core/actions";
import { type Automaton, type Conflict, Resolution } from "../../../../core/automaton";
import { successor } from "../../../../core/navigation";
import type { CWriter } from "../../../../emit/c-writer";
import type { Emission } from "../../../../emit/skeleton";
import { GrammarFlag, NONE, type RuleId, type StateId, type SymbolId } from "../../../../grammar/grammar";
import type { YaccGrammar } from "../../grammar";

const declare = (name: string) => (type: string) => `static const ${type} yym_${name}`;

/** The merging functions. The parser numbers them from 1. */
export function mergersOf({ disambiguation }: YaccGrammar): string[] {
  return [...new Set(disambiguation.merger.values())];
}

export function writeRuleTables(out: CWriter, grammar: YaccGrammar, hasPredicates: boolean): void {
  const { dynamicPrecedence, merger } = grammar.disambiguation;
  const table = (comment: string, name: string, valueFor: (rule: RuleId) => number): void =>
    out.table(
      comment,
      declare(name),
      grammar.ruleLhs.map((_, rule) => valueFor(rule)),
    );
  const mergers = mergersOf(grammar);
  table("Each rule's %dprec, or 0.", "dynamic_precedence", (rule) => dynamicPrecedence.get(rule) ?? 0);
  if (mergers.length > 0)
    table("The number of each rule's %merge, or 0.", "merger", (rule) => mergers.indexOf(merger.get(rule) ?? "") + 1);
  if (hasPredicates)
    table("Whether each rule's action is a predicate.", "is_predicate", (rule) =>
      Number(grammar.written.isPredicate(rule)),
    );
}

export function writeConflictTables(out: CWriter, emission: Emission): void {
  const { automaton, tables } = emission;
  const byState = new Map<StateId, Conflict[]>();
  for (const conflict of automaton.policies.flags & GrammarFlag.Generalized ? automaton.conflicts() : [])
    if (splitsAt(automaton, conflict)) appendTo(byState, conflict.state, conflict);

  const starts = [0];
  const tokens: SymbolId[] = [];
  const lists: number[] = [];
  const actions = [0];
  const listsByText = new Map<string, number>();
  for (const state of tables.keptStates) {
    const byToken = new Map<SymbolId, Conflict[]>();
    for (const conflict of byState.get(state)?.sort((a, b) => a.token - b.token) ?? [])
      appendTo(byToken, conflict.token, conflict);
    for (const [token, conflicts] of byToken) {
      const list = actionsOf(conflicts, emission);
      const start = listsByText.get(list.join()) ?? actions.length;
      if (start === actions.length) actions.push(...list, 0);
      listsByText.set(list.join(), start);
      tokens.push(token);
      lists.push(start);
    }
    starts.push(tokens.length);
  }
  out.table("Where each state's conflicts start in the next two tables.", declare("conflict_start"), starts);
  out.table("The token of each conflict. Each state's are ascending.", declare("conflict_token"), tokens);
  out.table("Where each conflict's actions start in the next table.", declare("conflict_list"), lists);
  out.table(
    "Lists of actions, each ended by 0. A deterministic parser takes the first.",
    declare("conflict_action"),
    actions,
  );
}

/**
 * Two rules can conflict on a token that a third has made an error, by %nonassoc. Bison's parser then tries the two
 * only if the state has a default reduction.
 */
function splitsAt(automaton: Automaton, { state, token, resolution }: Conflict): boolean {
  if (resolution > Resolution.UnresolvedReduce) return false;
  return automaton.decisions.mainRule[state] !== NONE || actionOn(automaton, state, token).kind !== "error";
}

/** The actions of one state on one token: the usual winner, and then the other rules from the last to the first. */
function actionsOf(conflicts: Conflict[], emission: Emission): number[] {
  const { state, token } = conflicts[0];
  const rules = new Set(conflicts.flatMap(({ rule, winner }) => (winner === NONE ? rule : [rule, winner])));
  const reductions = [...rules].sort((a, b) => b - a).map((rule) => emission.tables.codes.firstReduce + rule);
  return conflicts.some(({ resolution }) => resolution === Resolution.UnresolvedShift)
    ? [codeOf(successor(emission.automaton.structure, state, token), emission), ...reductions]
    : [...reductions.slice(-1), ...reductions.slice(0, -1)];
}

/** The code that leads to a state. */
function codeOf(state: StateId, { automaton, tables: { keptStates, codes } }: Emission): number {
  const row = keptStates.indexOf(state);
  return row >= 0 ? row : codes.firstFolded + automaton.decisions.mainRule[state];
}
