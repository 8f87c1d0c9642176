// The moves of an LR parser, which the interpreter and every analysis make through these functions.
// They run no procedures and do not recover from errors. They run in the browser too.
import { type Action, actionOn, type DecidedAutomaton, readsInput } from "../core/actions";
import { successor } from "../core/navigation";
import { type FlatRules, leftSides, lengthOf } from "../grammar/flat";
import { END, hasEndMarker, NONE, type RuleId, type StateId, SymbolFlag, type SymbolId } from "../grammar/grammar";
import { push, type Stack } from "./stack";

/** What a parser runs on. An Automaton will do. */
export interface Tables extends DecidedAutomaton {
  grammar: FlatRules;
  /** LAC: no reduction is made on a look-ahead that could not then be shifted. */
  correctsLookahead?: boolean;
  /** Whether a shift and the reduction that must follow it count as one step. */
  shortCuts?: boolean;
}

/** What came of a terminal, and the stack after it: with the terminal on top, if it was shifted. */
export interface Advance {
  kind: "shift" | "accept" | "error" | "loop";
  stack: Stack;
}

/** To reduce rule 0 is to accept. */
export function nextAction(tables: Tables, state: StateId, token: SymbolId): Action {
  if (readsInput(tables, state)) return actionOn(tables, state, token);
  const rule = tables.decisions.mainRule[state];
  return rule === NONE ? { kind: "error" } : { kind: "reduce", rule };
}

/** The states that can follow `state` once a rule is reduced. Only a semantically determined production has several. */
export function gotos({ grammar, structure }: Tables, state: StateId, rule: RuleId): StateId[] {
  return leftSides(grammar, rule)
    .map((head) => successor(structure, state, head))
    .filter((target) => target !== NONE);
}

/** Of several left sides the first that is valid is taken, since no procedure can choose. */
export function reduce(tables: Tables, stack: Stack, rule: RuleId): Stack {
  let rest = stack;
  for (let left = lengthOf(tables.grammar, rule); left > 0 && rest.below; left--) rest = rest.below;
  return push(rest, gotos(tables, rest.state, rule)[0]);
}

/** Makes the reductions that a terminal causes, and then shifts it. */
export function advance(
  tables: Tables,
  start: Stack,
  token: SymbolId,
  onReduction?: (rule: RuleId, after: Stack) => void,
): Advance {
  const guard = new LoopGuard(tables, start);
  for (let stack = start; ; ) {
    const action = nextAction(tables, stack.state, token);
    if (action.kind === "shift") return { kind: "shift", stack: push(stack, action.state) };
    if (action.kind === "error") return { kind: "error", stack };
    if (action.rule === 0) return { kind: "accept", stack };
    stack = reduce(tables, stack, action.rule);
    onReduction?.(action.rule, stack);
    if (guard.loopsAt(stack)) return { kind: "loop", stack };
  }
}

/** Exact, whatever the default reductions and however LALR has merged look-aheads. */
export function canShift(tables: Tables, stack: Stack, token: SymbolId): boolean {
  return advance(tables, stack, token).kind === "shift";
}

/** The terminals that input can hold. */
export function inputTokens({ grammar }: Tables): SymbolId[] {
  return Array.from({ length: grammar.terminalCount }, (_, token) => token).filter(
    (token) => !(grammar.symbolFlags[token] & SymbolFlag.Error) && (token !== END || hasEndMarker(grammar)),
  );
}

export function expectedTokens(tables: Tables, stack: Stack): SymbolId[] {
  return inputTokens(tables).filter((token) => canShift(tables, stack, token));
}

/** Watches the reductions between two shifts. Very many of them that get no further down the stack are a loop. */
export class LoopGuard {
  private readonly patience: number;
  private lowest: number;
  private idle = 0;

  constructor({ grammar }: Tables, start: Stack) {
    this.patience = 1000 + 2 * grammar.items.length;
    this.lowest = start.depth;
  }

  /** To be called after each reduction. */
  loopsAt({ depth }: Stack): boolean {
    this.idle = depth < this.lowest ? 0 : this.idle + 1;
    this.lowest = Math.min(this.lowest, depth);
    return this.idle > this.patience;
  }
}
