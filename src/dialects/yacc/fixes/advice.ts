import type { Built, ConflictAdvice } from "../../../analysis/advisor";
import type { Conflict } from "../../../core/automaton";
import { labelOf } from "../../../grammar/describe";
import type { YaccGrammar } from "../grammar";

export const advice: ConflictAdvice<YaccGrammar> = { remedies };

function remedies({ grammar }: Built, { rule, token }: Conflict): string[] {
  const { rhs, precedence } = grammar.rules[rule];
  const label = labelOf(grammar, token);
  const last = rhs.findLast((symbol) => symbol < grammar.terminalCount);
  const tokenLacks = grammar.symbols[token].precedence === 0;
  const needy = new Set([
    ...(precedence === 0 && last !== undefined ? [labelOf(grammar, last)] : []),
    ...(tokenLacks ? [label] : []),
  ]);
  const steps = [
    ...(needy.size > 0 ? [`declare a precedence for ${[...needy].join(" and ")} with %left, %right or %nonassoc`] : []),
    ...(precedence === 0 && last === undefined ? ["give the rule that is reduced a precedence with %prec"] : []),
  ];
  return [
    steps.join(", and ") ||
      `${label} has a precedence but no associativity: use %left or %right in place of %precedence`,
    "if shifting is right, state the number of conflicts with %expect",
  ];
}
