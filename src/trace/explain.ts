// Steps, stacks and trees as text, for the command line and the explorer alike.

import { kernelItems } from "../core/navigation";
import { describeRule, describeTokens } from "../grammar/describe";
import { END, type RuleId, ruleOfItem } from "../grammar/grammar";
import { readable } from "../text/bytes";
import type { Input } from "./input";
import { expectedTokens, type Stack, type Step } from "./interpreter";
import type { Machine } from "./machine";

const MAX_RULES_IN_PROGRESS = 6;

export interface RuleInProgress {
  rule: RuleId;
  /** With a dot where the parser stands. */
  text: string;
  line: number;
}

export function describeStep({ grammar }: Machine, input: Input, step: Step): string {
  const shift = "lookAhead" in step ? input.describe(step.lookAhead) : "";
  const reduction = "rule" in step ? describeRule(grammar, step.rule) : "";
  if (step.kind === "error") return readable(step.problem ?? `unexpected ${shift}`);
  return readable(step.kind === "shift-reduce" ? `${shift}, by ${reduction}` : shift + reduction);
}

export function describeExpected(machine: Machine, stack: Stack): string[] {
  const tokens = expectedTokens(machine, stack);
  const labels = describeTokens(
    machine.grammar,
    tokens.filter((token) => token !== END),
  ).map(readable);
  return tokens.includes(END) ? [...labels, "end of file"] : labels;
}

/** The user's rules that are part-way through, innermost first. */
export function rulesInProgress({ grammar, structure }: Machine, top: Stack): RuleInProgress[] {
  const found = new Map<number, RuleInProgress>();
  for (let stack: Stack | undefined = top; stack?.below && found.size < MAX_RULES_IN_PROGRESS; ) {
    const isTop = stack === top;
    const items = kernelItems(structure, stack.state).map((item) => {
      const rule = ruleOfItem(grammar, item);
      return { item, rule, dot: item - grammar.ruleStart[rule] };
    });
    // Below the top, a rule is in progress only if what is above it is the start of its next element.
    const open = items.filter(({ item }) =>
      isTop ? grammar.items[item] >= 0 : grammar.items[item] >= grammar.terminalCount,
    );
    const candidates = open.length > 0 ? open : items;
    for (const { item, rule, dot } of candidates) {
      if (grammar.rules[rule].written)
        found.set(item, { rule, text: readable(describeRule(grammar, rule, dot)), line: grammar.rules[rule].line });
    }
    for (let depth = candidates.reduce((least, { dot }) => Math.min(least, dot), stack.depth); depth > 0; depth--)
      stack = stack?.below;
  }
  return [...found.values()].slice(0, MAX_RULES_IN_PROGRESS);
}

export { describeNode, walkTree } from "./tree";
