// Shows that a conflict is no ambiguity, and only needs more look-ahead. In `s: a X Y | b X Z;  a: N;  b: N;` both
// readings of N can shift X, but no token after that, so two tokens decide. It follows all that both can shift.
import { remembered } from "../../collections/maps";
import type { AbstractParser, Fork } from "./abstract-parser";
import { FINAL } from "./choices";
import { keyOf, type Position, ready, readyAfter, shifted, tokensOf } from "./positions";
import { firstToken } from "./token-mask";

/** Where each reading may be after the same input. */
interface Point {
  sides: Position[][];
  next?: Point[];
}

/**
 * At most this many tokens, the conflict's own included, tell the readings apart. Infinity if no sentence has both
 * readings but there is no such bound, and nothing if neither could be shown.
 */
export function tokensThatDecide(parser: AbstractParser, forks: Fork[], steps: number): number | undefined {
  const { budget, prefixes } = parser;
  const points = new Map<string, Point>();
  let mayBeAmbiguous = false;

  const pointAt = (sides: Position[][]): Point => {
    const keys = sides.map((positions) => new Set(positions.map(keyOf)));
    mayBeAmbiguous ||=
      [...keys[0]].some((key) => keys[1].has(key)) ||
      sides.every((positions) => positions.some(({ top }) => top.state === FINAL));
    const key = keys.map((side) => [...side].sort()).join("|");
    return remembered(points, key, () => ({ sides }));
  };
  const successors = (sides: Position[][]): Point[] => {
    const next: Point[] = [];
    for (let left = tokensOf(sides[0]) & tokensOf(sides[1]); left && !budget.isSpent; ) {
      const token = firstToken(left);
      const [first, second] = sides.map((positions) => shifted(parser, positions, token));
      left &= ~(first.alike & second.alike);
      next.push(pointAt([first.next, second.next]));
    }
    return next;
  };

  budget.allow(steps);
  let round = new Set(
    forks.flatMap(({ state, tokens, actions }) => {
      if (budget.isSpent) return [];
      const start = { floor: prefixes.under(state), top: parser.stackAt(state).top, tokens };
      return successors(actions.map((action) => readyAfter(parser, start, action)));
    }),
  );
  for (let count = 1; !mayBeAmbiguous && !budget.isSpent; count++) {
    if (round.size === 0) return count;
    // A path longer than there are points goes round a cycle, and by then every point has been reached.
    if (count > points.size) return Number.POSITIVE_INFINITY;
    const next = new Set<Point>();
    for (const point of round) {
      if (mayBeAmbiguous || budget.isSpent) break;
      point.next ??= successors(point.sides.map((positions) => ready(parser, positions)));
      budget.spend(1 + point.next.length / 4);
      for (const successor of point.next) next.add(successor);
    }
    round = next;
  }
  return undefined;
}
