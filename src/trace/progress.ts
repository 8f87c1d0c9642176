// The user's rules that a parser is part-way through, for a syntax error's message. With
//
//     call: name '(' sum ')';  sum: sum '+' term;
//
// and the input `f(1 +`, those are `sum: sum '+' • term` and then `call: name '(' • sum ')'`.

import { dotOf } from "../analysis/items";
import { remembered } from "../collections/maps";
import { kernelItems, successor } from "../core/navigation";
import { describeRule } from "../grammar/describe";
import { headsOf, type ItemId, NONE, type RuleId, ruleOfItem, type StateId, type SymbolId } from "../grammar/grammar";
import type { Stack } from "../stepper/stack";
import { readable } from "../text/bytes";
import type { Machine } from "./machine";

const MAX_RULES_IN_PROGRESS = 6;

export interface RuleInProgress {
  rule: RuleId;
  /** With a dot where the parser stands. */
  text: string;
  line: number;
}

/** A nonterminal that starts just above some stack entry, and whether all of it has been read. */
type Started = [symbol: SymbolId, isWhole: boolean];

/**
 * Innermost first. Each item of the top state began some entries down, where further items wait for its left side, and
 * so on. A nonterminal that lacks only disregarded input counts as whole, so the dot goes after it.
 */
export function rulesInProgress(machine: Machine, top: Stack): RuleInProgress[] {
  const walk = new Walk(machine);
  walk.standIn(top.state, top.depth, true);
  for (let stack = top.below; stack && walk.found.size < MAX_RULES_IN_PROGRESS; stack = stack.below)
    walk.descendTo(stack);
  return [...walk.found.values()].slice(0, MAX_RULES_IN_PROGRESS);
}

class Walk {
  readonly found = new Map<ItemId, RuleInProgress>();
  /** By the depth of the entry above which they start. The inner key tells repeats. */
  private readonly started = new Map<number, Map<string, Started>>();
  /** Each item in which the parser stands, with its depth. */
  private readonly standing = new Set<string>();

  constructor(private readonly machine: Machine) {}

  /** Takes the rules of a state in which the parser stands, or would stand but for disregarded input. */
  standIn(state: StateId, depth: number, isTop: boolean): void {
    const { grammar, structure } = this.machine;
    const items = kernelItems(structure, state);
    const unfinished = items.filter((item) => grammar.items[item] >= 0);
    for (const item of unfinished.length > 0 ? unfinished : items) {
      const isWhole = grammar.items[item] < 0;
      if (isTop || !isWhole) this.report(item);
      this.standing.add(`${item} ${depth}`);
      this.start(item, depth, isWhole && !isTop);
    }
  }

  descendTo({ state, depth }: Stack): void {
    const { structure } = this.machine;
    // Rules that begin with these tokens add to the list as it is gone through.
    for (const [symbol, isWhole] of this.started.get(depth)?.values() ?? []) {
      const target = successor(structure, state, symbol);
      if (target === NONE) continue;
      if (isWhole) {
        this.standIn(target, depth + 1, false);
        continue;
      }
      for (const item of kernelItems(structure, target)) {
        // A rule that is known to be past this token need not be shown before it as well.
        if (!this.standing.has(`${item} ${depth + 1}`)) this.report(item - 1);
        this.start(item - 1, depth, false);
      }
    }
    this.started.delete(depth);
  }

  /** Notes the left side of an item that holds at this depth. */
  private start(item: ItemId, depth: number, isWhole: boolean): void {
    const { grammar } = this.machine;
    const rule = ruleOfItem(grammar, item);
    const dot = dotOf(grammar, item);
    const tokens = remembered(this.started, depth - dot, () => new Map<string, Started>());
    for (const head of headsOf(grammar.rules[rule])) {
      const token: Started = [head, isWhole || (dot > 0 && grammar.symbols[head].kind === "internal")];
      tokens.set(token.join(), token);
    }
  }

  private report(item: ItemId): void {
    const { grammar } = this.machine;
    const rule = ruleOfItem(grammar, item);
    const dot = dotOf(grammar, item);
    const { written, line } = grammar.rules[rule];
    if (written && dot > 0) this.found.set(item, { rule, text: readable(describeRule(grammar, rule, dot)), line });
  }
}
