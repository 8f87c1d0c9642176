// Rules and symbols as text, in the user's own terms. Results are byte strings.
import { shortened } from "../text/wording";
import { type Grammar, headsOf, type RuleId, type SymbolId } from "./grammar";

/** What describing needs, which is little enough to take to the browser. */
export interface Labelled {
  notation: Grammar["notation"];
  symbols: readonly Pick<Grammar["symbols"][number], "label" | "kind" | "classes">[];
  rules: readonly Pick<Grammar["rules"][number], "lhs" | "alternates" | "rhs">[];
}

const MAX_LABEL_LENGTH = 100;

/** The dot of an item, in UTF-8. */
export const DOT = "\xe2\x80\xa2";

export function labelOf(grammar: Labelled, symbol: SymbolId): string {
  return shortened(grammar.symbols[symbol].label, MAX_LABEL_LENGTH);
}

/** With `dot`, the item whose dot is before that element. */
export function describeRule(grammar: Labelled, id: RuleId, dot?: number): string {
  const rule = grammar.rules[id];
  const heads = headsOf(rule).map((head) => labelOf(grammar, head));
  const labels = rule.rhs.map((symbol) => labelOf(grammar, symbol));
  const { arrow, separator, empty } = grammar.notation;
  const joined = (part: string[]): string => part.join(separator);
  const body =
    dot === undefined ? [joined(labels) || empty] : [joined(labels.slice(0, dot)), DOT, joined(labels.slice(dot))];
  return [heads.join(", ") + arrow, ...body].filter((part) => part !== "").join(" ");
}

/** The labels of some terminals, with a set that the user wrote standing for all of its classes. */
export function describeTokens(grammar: Labelled, tokens: readonly SymbolId[]): string[] {
  const given = new Set(tokens);
  const left = new Set(tokens);
  const labels: string[] = [];
  const sets: { symbol: SymbolId; classes: SymbolId[] }[] = [];
  (tokens.length > 1 ? grammar.symbols : []).forEach(({ classes }, symbol) => {
    if (classes?.every((token) => given.has(token))) sets.push({ symbol, classes });
  });
  for (const { symbol, classes } of sets.sort((a, b) => b.classes.length - a.classes.length)) {
    if (classes.filter((token) => left.delete(token)).length > 0) labels.push(labelOf(grammar, symbol));
  }
  return [...labels, ...[...left].map((token) => labelOf(grammar, token))];
}
