// Runs a grammar's automaton on test input. It runs no procedures and does not recover from errors.
// Stacks are immutable, so keeping a step keeps the whole state of the parse at that step.

import { type Action, actionOn, readsInput } from "../core/actions";
import { successor } from "../core/navigation";
import {
  END,
  hasEndMarker,
  headsOf,
  NONE,
  type RuleId,
  type StateId,
  SymbolFlag,
  type SymbolId,
} from "../grammar/grammar";
import type { Input, LookAhead } from "./input";
import type { Machine } from "./machine";

export interface ParseNode {
  symbol: SymbolId;
  /** NONE for a terminal. */
  rule: RuleId;
  children: ParseNode[];
  /** Offsets in the input. */
  start: number;
  end: number;
}

export interface Stack {
  state: StateId;
  depth: number;
  /** The start state has neither. */
  node?: ParseNode;
  below?: Stack;
}

/** The stack and the offset are those after the step. */
export type Step = { stack: Stack; offset: number } & (
  | { kind: "shift"; lookAhead: LookAhead }
  | { kind: "reduce"; rule: RuleId }
  | { kind: "shift-reduce"; lookAhead: LookAhead; rule: RuleId }
  | { kind: "accept" }
  /** `shifted` is the stack as the last shift left it. */
  | { kind: "error"; lookAhead: LookAhead; shifted: Stack; problem?: string }
);

export const START: Stack = { state: 0, depth: 0 };

/** A grammar that takes end-of-file as an ordinary character would read it for ever. */
const MAX_READS_PAST_END = 64;

const ERROR: Action = { kind: "error" };
const LOOPS = "the parser loops here without consuming input";
const NEVER_ENDS = "the parser takes the end of the file again and again, so a compiled one would never stop";

/** Without `keepTree`, nodes have no children, and memory follows the stack and not the input. */
export function* run(machine: Machine, input: Input, keepTree: boolean): Generator<Step> {
  const patience = patienceOf(machine);
  const { length } = input.text;
  let stack = START;
  let shifted = START;
  let offset = 0;
  // Reductions since the last shift, or since the stack was last lower than `lowest`.
  let idle = 0;
  let lowest = 0;
  let isLookaheadChecked = false;
  for (;;) {
    const lookAhead = input.lookAhead(stack.state, offset);
    const reads = readsInput(machine, stack.state);
    const problem = idle > patience ? LOOPS : reads ? lookAhead.problem : undefined;
    let action = problem ? ERROR : decide(machine, stack, lookAhead.token);
    if (machine.correctsLookahead && reads && action.kind === "reduce" && !isLookaheadChecked) {
      isLookaheadChecked = true;
      if (outcomeOf(machine, stack, lookAhead.token) === "error") action = ERROR;
    }
    if (action.kind === "error") {
      yield { kind: "error", stack, offset, lookAhead, shifted, problem };
      return;
    }
    if (offset > length + MAX_READS_PAST_END) {
      yield {
        kind: "error",
        stack,
        offset,
        lookAhead: input.lookAhead(stack.state, length),
        shifted,
        problem: NEVER_ENDS,
      };
      return;
    }

    if (action.kind === "shift") {
      const { token, start, end } = lookAhead;
      shifted = push(stack, action.state, { symbol: token, rule: NONE, children: [], start, end });
      const step = stepAfterShift(machine, shifted, lookAhead, keepTree);
      ({ stack, offset } = step);
      idle = 0;
      lowest = shifted.depth;
      isLookaheadChecked = false;
      yield step;
    } else if (action.rule === 0) {
      yield { kind: "accept", stack, offset };
      return;
    } else {
      stack = reduce(machine, stack, action.rule, keepTree);
      idle = stack.depth < lowest ? 0 : idle + 1;
      lowest = Math.min(lowest, stack.depth);
      yield { kind: "reduce", stack, offset, rule: action.rule };
    }
  }
}

function stepAfterShift(machine: Machine, stack: Stack, lookAhead: LookAhead, keepTree: boolean): Step {
  const offset = lookAhead.end;
  const rule = machine.shortCuts && !readsInput(machine, stack.state) ? machine.decisions.mainRule[stack.state] : NONE;
  if (rule <= 0 || machine.grammar.rules[rule].rhs.length === 0) return { kind: "shift", stack, offset, lookAhead };
  return { kind: "shift-reduce", stack: reduce(machine, stack, rule, keepTree), offset, lookAhead, rule };
}

/** More reductions than this, with no shift and no headway down the stack, are a loop. */
function patienceOf({ grammar }: Machine): number {
  return 1000 + 2 * grammar.items.length;
}

function decide(machine: Machine, { state }: Stack, token: SymbolId): Action {
  if (readsInput(machine, state)) return actionOn(machine, state, token);
  const rule = machine.decisions.mainRule[state];
  return rule === NONE ? ERROR : { kind: "reduce", rule };
}

export function push(below: Stack, state: StateId, node: ParseNode): Stack {
  return { state, depth: below.depth + 1, node, below };
}

/** A semantically determined production takes its first token that is valid, since no procedure can choose. */
function reduce({ grammar, structure }: Machine, stack: Stack, id: RuleId, keepTree: boolean): Stack {
  const rule = grammar.rules[id];
  const end = stack.node?.end ?? 0;
  const children = new Array<ParseNode>(rule.rhs.length);
  let rest = stack;
  for (let at = children.length - 1; rest.node && rest.below && at >= 0; at--, rest = rest.below)
    children[at] = rest.node;
  const symbol = headsOf(rule).find((head) => successor(structure, rest.state, head) !== NONE) ?? rule.lhs;
  return push(rest, successor(structure, rest.state, symbol), {
    symbol,
    rule: id,
    children: keepTree ? children : [],
    start: children[0]?.start ?? end,
    end,
  });
}

/** What comes of a terminal, after whatever reductions it causes. */
function outcomeOf(machine: Machine, start: Stack, token: SymbolId): "shift" | "accept" | "error" | "loop" {
  let stack = start;
  for (let steps = patienceOf(machine) * (1 + start.depth); steps > 0; steps--) {
    const action = decide(machine, stack, token);
    if (action.kind !== "reduce") return action.kind;
    if (action.rule === 0) return "accept";
    stack = reduce(machine, stack, action.rule, false);
  }
  return "loop";
}

/** The terminals that could be shifted next. */
export function expectedTokens(machine: Machine, start: Stack): SymbolId[] {
  const { symbols, terminalCount } = machine.grammar;
  const canArrive = (token: SymbolId): boolean =>
    !(symbols[token].flags & SymbolFlag.Error) && (token !== END || hasEndMarker(machine.grammar));
  return Array.from({ length: terminalCount }, (_, token) => token).filter(
    (token) => canArrive(token) && outcomeOf(machine, start, token) === "shift",
  );
}

/** The entries of a stack, from the bottom, without the start state. */
export function entriesOf(stack: Stack): (Stack & { node: ParseNode })[] {
  const entries: (Stack & { node: ParseNode })[] = [];
  for (let at: Stack | undefined = stack; at?.node; at = at.below) entries.push({ ...at, node: at.node });
  return entries.reverse();
}
