// Cuts the universe into classes that no set in use divides. After this pass every character
// terminal is one class, and a set of several classes is a nonterminal with a unit rule for each.

import { rank } from "../../../collections/lists";
import { appendTo, remembered } from "../../../collections/maps";
import { rangesOf, union } from "../../../grammar/character-set";
import type { Draft, Token } from "./draft";
import type { TokenTable } from "./productions";

export function partitionSets(draft: Draft, table: TokenTable): void {
  const sets = draft.tokens.filter((token) => token.set !== undefined);
  const boundaries = [...new Set(sets.flatMap((token) => token.set ?? []))].sort((a, b) => a - b);
  // Interval i is [boundaries[i], boundaries[i + 1]).
  const intervalsOf = (token: Token): number[] =>
    rangesOf(token.set ?? []).flatMap(([low, high]) => {
      const first = rank(boundaries, low) - 1;
      return Array.from({ length: rank(boundaries, high) - first }, (_, offset) => first + offset);
    });

  // Each set splits the classes that it touches. Class 0 is what no set has.
  const classOf = new Array<number>(boundaries.length).fill(0);
  const firstUser: Token[] = [];
  for (const token of sets) {
    const splitOff = new Map<number, number>();
    for (const interval of intervalsOf(token)) {
      const old = classOf[interval];
      classOf[interval] = remembered(splitOff, old, () => firstUser.push(firstUser[old - 1] ?? token));
    }
  }

  const members = new Map<number, number[][]>();
  classOf.forEach((id, interval) => {
    if (id > 0) appendTo(members, id, boundaries.slice(interval, interval + 2));
  });
  const terminals = new Map(
    [...members].map(([id, parts]) => [id, table.setToken(union(parts), firstUser[id - 1].span)]),
  );
  for (const token of sets) {
    const classes = new Set(intervalsOf(token).flatMap((interval) => terminals.get(classOf[interval]) ?? []));
    if (classes.size > 1) for (const terminal of classes) draft.addPlainRule(token, [terminal]);
  }
}

/** A set's terminals; any other token stands for itself. */
export function classesOf(token: Token): Token[] {
  return token.set && token.rules.length > 0 ? token.rules.map((rule) => rule.elements[0].token) : [token];
}
