// What a GLR parser does when two rules derive the same stretch of input.
import type { Grammar, RuleId } from "./grammar";

/** What %dprec and %merge say of a rule. */
export interface Disambiguator {
  dynamicPrecedence?: number;
  /** The name of a C function. */
  merger?: string;
}

/** One for each rule, as plain data. */
export function disambiguatorsOf({ ruleLhs, disambiguation }: Grammar): Disambiguator[] {
  return Array.from(ruleLhs, (_, rule) => ({
    dynamicPrecedence: disambiguation?.dynamicPrecedence.get(rule),
    merger: disambiguation?.merger.get(rule),
  }));
}

export type Decision = { kind: "prefer"; rule: RuleId } | { kind: "merge"; merger: string } | { kind: "ambiguous" };

/** The higher precedence wins if both rules have one. With the same precedence, or none, a merger that they share joins them. */
export function decideBetween(rules: readonly Disambiguator[], first: RuleId, second: RuleId): Decision {
  const [a, b] = [rules[first], rules[second]];
  if (a.dynamicPrecedence === b.dynamicPrecedence)
    return a.merger !== undefined && a.merger === b.merger
      ? { kind: "merge", merger: a.merger }
      : { kind: "ambiguous" };
  if (a.dynamicPrecedence === undefined || b.dynamicPrecedence === undefined) return { kind: "ambiguous" };
  return { kind: "prefer", rule: a.dynamicPrecedence > b.dynamicPrecedence ? first : second };
}
