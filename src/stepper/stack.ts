// An LR parser's stack. It is immutable and shares what lies below, so to keep a stack or to fork one costs nothing.

import { unwound } from "../collections/lists";
import type { RuleId, StateId, SymbolId } from "../grammar/grammar";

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
  below?: Stack;
  /** What the entry stands for, if it was made by running on input. */
  node?: ParseNode;
}

export const START: Stack = { state: 0, depth: 0 };

export function push(below: Stack, state: StateId, node?: ParseNode): Stack {
  return { state, depth: below.depth + 1, below, node };
}

/** `states` go from the bottom up. They may be only the top of a whole stack. */
export function stackOf([bottom, ...states]: readonly StateId[]): Stack {
  return states.reduce<Stack>((below, state) => push(below, state), { state: bottom, depth: 0 });
}

export function statesOf(stack: Stack): StateId[] {
  return unwound(stack, ({ below }) => below).map(({ state }) => state);
}

/** The entries of a stack that a run has made, from the bottom, without the start state. */
export function entriesOf(stack: Stack): Required<Stack>[] {
  return unwound(stack, ({ below }) => below).filter((entry): entry is Required<Stack> => entry.node !== undefined);
}

/** The nodes of the entries above some depth, from the lowest. */
export function treesOn(stack: Stack, floor = 0): ParseNode[] {
  const trees: ParseNode[] = [];
  for (let at: Stack | undefined = stack; at?.node && at.depth > floor; at = at.below) trees.push(at.node);
  return trees.reverse();
}
