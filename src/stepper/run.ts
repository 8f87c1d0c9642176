// Runs a parser on some input, step by step. Each step holds the whole state of the parse.

import { type Action, readsInput } from "../core/actions";
import { enteredOn } from "../core/navigation";
import { lengthOf } from "../grammar/flat";
import { NONE, type RuleId } from "../grammar/grammar";
import { type LookAhead, MAX_READS_PAST_END, type TokenSource } from "./input";
import { push, START, type Stack, treesOn } from "./stack";
import { advance, canShift, LoopGuard, nextAction, reduce, type Tables } from "./step";

/** The stack and the offset are those after the step. */
export type Step = { stack: Stack; offset: number } & (
  | { kind: "shift"; lookAhead: LookAhead }
  | { kind: "reduce"; rule: RuleId }
  | { kind: "shift-reduce"; lookAhead: LookAhead; rule: RuleId }
  | { kind: "accept" }
  /** `shifted` is the stack as the last shift left it. */
  | { kind: "error"; lookAhead: LookAhead; shifted: Stack; problem?: string }
);

type LastStep = Step & { kind: "accept" | "error" };

/** May give another action than the tables' own, to take the other side of a conflict. */
export type Steering = (stack: Stack, lookAhead: LookAhead, own: Action) => Action | undefined;

const LOOPS = "the parser loops here without consuming input";
const NEVER_ENDS = "the parser takes the end of the file again and again, so a compiled one would never stop";

/** Without `keepTree`, nodes have no children, and memory follows the stack and not the input. */
export function* run(tables: Tables, input: TokenSource, keepTree: boolean, steer?: Steering): Generator<Step> {
  let stack = START;
  let shifted = START;
  let offset = 0;
  let guard = new LoopGuard(tables, START);
  let loops = false;
  let kept: LookAhead | undefined;
  let isLookaheadChecked = false;
  const read = (at: number): LookAhead => input.lookAhead(stack.state, at, (token) => canShift(tables, stack, token));
  const error = (lookAhead: LookAhead, problem?: string): Step => ({
    kind: "error",
    stack,
    offset,
    lookAhead,
    shifted,
    problem,
  });

  for (;;) {
    const lookAhead = kept ?? read(offset);
    if (input.keepsLookAhead) kept = lookAhead;
    const reads = readsInput(tables, stack.state);
    const problem = loops ? LOOPS : reads ? lookAhead.problem : undefined;
    const own = nextAction(tables, stack.state, lookAhead.token);
    const action = steer?.(stack, lookAhead, own) ?? own;
    if (problem || action.kind === "error") return yield error(lookAhead, problem);
    if (tables.correctsLookahead && reads && action.kind === "reduce" && !isLookaheadChecked) {
      isLookaheadChecked = true;
      if (advance(tables, stack, lookAhead.token).kind === "error") return yield error(lookAhead);
    }
    if (offset > input.length + MAX_READS_PAST_END) return yield error(read(input.length), NEVER_ENDS);

    if (action.kind === "shift") {
      const { token, start, end } = lookAhead;
      shifted = push(stack, action.state, { symbol: token, rule: NONE, children: [], start, end });
      const step = stepAfterShift(tables, shifted, lookAhead, keepTree);
      ({ stack, offset } = step);
      guard = new LoopGuard(tables, shifted);
      kept = undefined;
      isLookaheadChecked = false;
      yield step;
    } else if (action.rule === 0) {
      return yield { kind: "accept", stack, offset };
    } else {
      stack = reduceWithNode(tables, stack, action.rule, keepTree);
      loops = guard.loopsAt(stack);
      yield { kind: "reduce", stack, offset, rule: action.rule };
    }
  }
}

/** The step with which a run ends. Its stack holds what was parsed. */
export function parse(tables: Tables, input: TokenSource, keepTree: boolean, steer?: Steering): LastStep {
  for (const step of run(tables, input, keepTree, steer))
    if (step.kind === "accept" || step.kind === "error") return step;
  throw new Error("a parse ended without a verdict");
}

function stepAfterShift(tables: Tables, stack: Stack, lookAhead: LookAhead, keepTree: boolean): Step {
  const offset = lookAhead.end;
  const rule = tables.shortCuts && !readsInput(tables, stack.state) ? tables.decisions.mainRule[stack.state] : NONE;
  if (rule <= 0 || lengthOf(tables.grammar, rule) === 0) return { kind: "shift", stack, offset, lookAhead };
  return { kind: "shift-reduce", stack: reduceWithNode(tables, stack, rule, keepTree), offset, lookAhead, rule };
}

function reduceWithNode(tables: Tables, stack: Stack, rule: RuleId, keepTree: boolean): Stack {
  const top = reduce(tables, stack, rule);
  const children = treesOn(stack, top.depth - 1);
  const end = stack.node?.end ?? 0;
  const start = children[0]?.start ?? end;
  top.node = { symbol: enteredOn(tables.structure, top.state), rule, children: keepTree ? children : [], start, end };
  return top;
}
