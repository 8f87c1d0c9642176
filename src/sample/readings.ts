import { parseAll } from "../stepper/all-readings";
import { Budget } from "../stepper/budget";
import { type Alternative, alternativesOf, type Forest, treeOf } from "../stepper/forest";
import type { TokenSource } from "../stepper/input";
import type { ParseNode } from "../stepper/stack";
import { outranks } from "../trace/glr";
import type { Machine } from "../trace/machine";

const STEPS = 20_000;
const STEPS_PER_BYTE = 200;

/**
 * Not every tree, but enough for each node of the forest to be in one. Each is given as the children of its root.
 * Gives nothing if there are too many.
 */
export function readingsOf(machine: Machine, input: TokenSource): ParseNode[][] | undefined {
  const budget = new Budget(STEPS + STEPS_PER_BYTE * input.length);
  const result = parseAll(machine, machine.rivals, input, budget);
  if (result.kind !== "accept") return undefined;

  // Each forest, with the alternative by which it was first reached from the root.
  const ways = new Map<Forest, { parent: Forest; alternative: Alternative } | undefined>([[result.forest, undefined]]);
  const survivors = new Map<Forest, Alternative[]>();
  for (const parent of ways.keys()) {
    const byRule = parent.byRule.filter(
      ({ rule }) => !parent.byRule.some((other) => outranks(machine, other.rule, rule)),
    );
    survivors.set(parent, []);
    for (const alternative of alternativesOf({ ...parent, byRule })) {
      budget.spend(1);
      if (budget.isSpent) return undefined;
      survivors.get(parent)?.push(alternative);
      for (const child of alternative.children) if (!ways.has(child)) ways.set(child, { parent, alternative });
    }
  }

  const readings: ParseNode[][] = [];
  const shown = new Set<Alternative | undefined>();
  for (const [forest, alternatives] of survivors) {
    for (const alternative of alternatives) {
      if (shown.has(alternative)) continue;
      const choices = new Map([[forest, alternative]]);
      for (let way = ways.get(forest); way; way = ways.get(way.parent)) choices.set(way.parent, way.alternative);
      // In a cyclic grammar, a choice can lead back to the same forest.
      const met = new Set<Forest>();
      const tree = treeOf(result.forest, (some) => {
        const choice = met.has(some) ? undefined : (choices.get(some) ?? survivors.get(some)?.[0]);
        met.add(some);
        shown.add(choice);
        return choice;
      });
      readings.push(tree.children);
      budget.spend(met.size);
      if (budget.isSpent) return undefined;
    }
  }
  return readings;
}
