// Steps and expected tokens as text, for the command line and the explorer alike.

import { describeRule, describeTokens } from "../grammar/describe";
import { END, SymbolFlag, type SymbolId } from "../grammar/grammar";
import type { Step } from "../stepper/run";
import { readable } from "../text/bytes";
import type { Input } from "./input";
import type { Machine } from "./machine";

export function describeStep({ grammar }: Machine, input: Input, step: Step): string {
  const shift = "lookAhead" in step ? input.describe(step.lookAhead) : "";
  const reduction = "rule" in step ? describeRule(grammar, step.rule) : "";
  if (step.kind === "error") {
    const isKeyword = grammar.symbols[step.lookAhead.token].flags & SymbolFlag.Keyword;
    const stray = isKeyword ? undefined : input.describeStray?.(step.lookAhead.start);
    return readable(step.problem ?? `unexpected ${stray ?? shift}`);
  }
  return readable(step.kind === "shift-reduce" ? `${shift}, by ${reduction}` : shift + reduction);
}

export function describeExpected(machine: Machine, tokens: SymbolId[]): string[] {
  const others = tokens.filter((token) => token !== END);
  const labels = describeTokens(machine.grammar, others).map(readable);
  return tokens.includes(END) ? [...labels, "end of file"] : labels;
}
