// Rules and symbols as text, in the user's own terms. Results are byte strings.
import { shortened } from "../text/wording";
import { type Grammar, headsOf, type Rule, type RuleId, type SymbolId } from "./grammar";

/** What describing needs, which is little enough to take to the browser. */
export interface Labelled {
  notation: Grammar["notation"];
  symbols: readonly Pick<Grammar["symbols"][number], "label" | "kind" | "classes">[];
  rules: readonly Pick<Rule, "lhs" | "alternates" | "rhs">[];
  ruleAt?: Grammar["ruleAt"];
}

const MAX_LABEL_LENGTH = 100;

/** The dot of an item, in UTF-8. */
export const DOT = "\xe2\x80\xa2";

export function labelOf(grammar: Labelled, symbol: SymbolId): string {
  return shortened(grammar.symbols[symbol].label, MAX_LABEL_LENGTH);
}

/** With `dot`, the item whose dot is before that element. */
export function describeRule(grammar: Labelled, id: RuleId, dot?: number): string {
  const rule = grammar.ruleAt?.(id) ?? grammar.rules[id];
  const heads = headsOf(rule).map((head) => labelOf(grammar, head));
  const labels = rule.rhs.map((symbol) => labelOf(grammar, symbol));
  const { arrow, separator, empty } = grammar.notation;
  const joined = (part: string[]): string => part.join(separator);
  const body =
    dot === undefined ? [joined(labels) || empty] : [joined(labels.slice(0, dot)), DOT, joined(labels.slice(dot))];
  return [heads.join(", ") + arrow, ...body].filter((part) => part !== "").join(" ");
}

type WrittenSet = { symbol: SymbolId; classes: SymbolId[] };

const knownSets = new WeakMap<Labelled, WrittenSet[]>();

/** The sets that the user wrote, largest first. */
function setsOf(grammar: Labelled): WrittenSet[] {
  const sets =
    knownSets.get(grammar) ??
    grammar.symbols
      .flatMap(({ classes }, symbol) => (classes ? { symbol, classes } : []))
      .sort((a, b) => b.classes.length - a.classes.length);
  knownSets.set(grammar, sets);
  return sets;
}

/** The labels of some terminals, with a set that the user wrote standing for all of its classes. */
export function describeTokens(grammar: Labelled, tokens: readonly SymbolId[]): string[] {
  const given = new Set(tokens);
  const left = new Set(tokens);
  const labels: string[] = [];
  const sets = tokens.length > 1 ? setsOf(grammar) : [];
  for (const { symbol, classes } of sets.filter((set) => set.classes.every((token) => given.has(token)))) {
    if (classes.filter((token) => left.delete(token)).length > 0) labels.push(labelOf(grammar, symbol));
  }
  return [...labels, ...[...left].map((token) => labelOf(grammar, token))];
}
