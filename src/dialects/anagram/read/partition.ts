// Cuts the input codes into classes that no set in use divides: 'a-z' and 'x' give the classes 'x' and 'a-w' + 'y-z'.
// After this pass every character terminal is one class, and a set of several is a nonterminal with a rule for each.

import { rank } from "../../../collections/lists";
import { remembered } from "../../../collections/maps";
import { InputFault } from "../../../diagnostics/reporter";
import type { CharacterSet } from "../../../grammar/character-set";
import type { Draft, Token } from "./draft";
import type { TokenTable } from "./productions";

/** n sets that overlap one another can have n classes each. */
const MAX_UNIT_RULES = 100_000;

export function partitionSets(draft: Draft, table: TokenTable): void {
  const sets = draft.tokens.filter((token) => token.set !== undefined);
  const partition = new Partition(sets);
  let unitRules = 0;
  const count = (classes: number, { span }: Token): void => {
    if (classes > 1) unitRules += classes;
    if (unitRules <= MAX_UNIT_RULES) return;
    const message = `the sets overlap too much: they would need more than ${MAX_UNIT_RULES} rules, one for each class of codes in each set; use fewer sets, or sets that do not overlap`;
    throw new InputFault(span, message, "limit");
  };
  // This count is too low, since later sets split the classes further, but it stops a hopeless case early.
  for (const token of sets) count(partition.refine(token), token);

  const terminals = new Map<number, Token>();
  for (const [id, members] of partition.classes())
    terminals.set(id, table.classToken(members, partition.firstUser[id].span));
  unitRules = 0;
  for (const token of sets) {
    const classes = new Set<Token | undefined>();
    for (const interval of partition.intervalsOf(token)) classes.add(terminals.get(partition.classOf[interval]));
    count(classes.size, token);
    if (classes.size > 1) for (const terminal of classes) if (terminal) draft.addSetMember(token, terminal);
  }
}

/** A set's terminals; any other token stands for itself. */
export function classesOf(token: Token): Token[] {
  return token.set && token.rules.length > 0 ? token.rules.map((rule) => rule.elements[0].token) : [token];
}

export class Partition<User extends { set?: CharacterSet }> {
  /** Interval i is [boundaries[i], boundaries[i + 1]). */
  readonly boundaries: Float64Array;
  /** Each interval's class. Class 0 is what no set has. */
  readonly classOf: Int32Array;
  /** The first set that had each class. */
  readonly firstUser: User[] = [];
  private classCount = 1;

  constructor(sets: User[]) {
    const boundaries = new Set<number>();
    for (const { set } of sets) for (const boundary of set ?? []) boundaries.add(boundary);
    this.boundaries = Float64Array.from(boundaries).sort();
    this.classOf = new Int32Array(boundaries.size);
  }

  intervalsOf({ set = [] }: User): number[] {
    const { boundaries } = this;
    const intervals: number[] = [];
    for (let at = 0; at < set.length; at += 2) {
      for (let interval = rank(boundaries, set[at]) - 1; boundaries[interval] < set[at + 1]; interval++)
        intervals.push(interval);
    }
    return intervals;
  }

  /** Splits the classes that a set touches, and returns how many it has so far. */
  refine(token: User): number {
    const { classOf, firstUser } = this;
    const splitOff = new Map<number, number>();
    for (const interval of this.intervalsOf(token)) {
      const old = classOf[interval];
      if (!splitOff.has(old)) {
        firstUser[this.classCount] = firstUser[old] ?? token;
        splitOff.set(old, this.classCount++);
      }
      classOf[interval] = splitOff.get(old) ?? 0;
    }
    return splitOff.size;
  }

  /** In the order of their lowest codes. Neighbouring intervals never share a class, since some set ends between them. */
  classes(): Map<number, CharacterSet> {
    const members = new Map<number, number[]>();
    this.classOf.forEach((id, interval) => {
      if (id !== 0) remembered(members, id, () => []).push(this.boundaries[interval], this.boundaries[interval + 1]);
    });
    return members;
  }
}
