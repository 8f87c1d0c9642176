// Rules, states and lists of tokens as the page shows them, wherever they are named.

import { dotOf } from "../../analysis/items";
import { kernelItems } from "../../core/navigation";
import { headsOf, type RuleId, ruleOfItem, type StateId, type SymbolId } from "../../grammar/grammar";
import { shortened } from "../../text/wording";
import { bold, type Child, chips, code, row, separated, small, table } from "./dom";
import type { Model } from "./model";
import { lineLink } from "./model";

/** A rule, or with `dot` an item, in which each name leads to its token. */
export function ruleText(model: Model, id: RuleId, dot?: number): Child {
  const rule = model.grammar.rules[id];
  const { arrow, separator, empty } = model.grammar.notation;
  const link = (symbol: SymbolId): Child => model.tokenLink(symbol);
  const links = (symbols: SymbolId[], between = separator): Child =>
    symbols.length > 0 && separated(symbols.map(link), between);
  const body =
    dot === undefined ? [links(rule.rhs) || empty] : [links(rule.rhs.slice(0, dot)), "•", links(rule.rhs.slice(dot))];
  return row("code", {}, separated([[links(headsOf(rule), ", "), arrow], ...body.filter(Boolean)], " "));
}

/** Rules, with where each stands in the source. One with a `dot` is shown as an item. */
export function ruleTable(model: Model, heading: string, rules: { rule: RuleId; dot?: number }[]): Child {
  return table([heading, "Source"], rules, ({ rule, dot }) => [
    ruleText(model, rule, dot),
    lineLink(model.grammar.rules[rule].line),
  ]);
}

export function tokenChips(model: Model, symbols: SymbolId[]): Child {
  return chips(symbols, (symbol) => model.tokenLink(symbol));
}

/** What is around the dot tells states apart, so it comes first, and the rule's name after it. */
export function stateSummary(model: Model, state: StateId): [number: Child, item: Child, name: Child] {
  const { grammar, machine } = model;
  const items = kernelItems(machine.structure, state);
  const item = items.find((candidate) => grammar.rules[ruleOfItem(grammar, candidate)].written) ?? items[0];
  const { lhs, rhs } = grammar.rules[ruleOfItem(grammar, item)];
  const dot = dotOf(grammar, item);
  const labels = (symbols: SymbolId[]): string =>
    symbols.map((symbol) => shortened(model.label(symbol), 18)).join(grammar.notation.separator);
  const before = `${dot > 2 ? "… " : ""}${labels(rhs.slice(Math.max(0, dot - 2), dot))}`;
  return [bold(String(state)), code(`${before} • ${labels(rhs.slice(dot, dot + 4))}`), small(model.label(lhs))];
}
