// Rules and states as the page shows them, wherever they are named.
import { kernelItems } from "../../core/navigation";
import { headsOf, type RuleId, ruleOfItem, type StateId, type SymbolId } from "../../grammar/grammar";
import { shortened } from "../../text/wording";
import { type Child, code, element, row, separated } from "./dom";
import type { Model } from "./model";

/** A rule, or with `dot` an item, in which each name leads to its token. */
export function ruleText(model: Model, id: RuleId, dot?: number): Child {
  const rule = model.grammar.rules[id];
  const { arrow, separator, empty } = model.grammar.notation;
  const links = (symbols: SymbolId[], between = separator): Child =>
    symbols.length > 0 &&
    separated(
      symbols.map((symbol) => model.tokenLink(symbol)),
      between,
    );
  const body =
    dot === undefined ? [links(rule.rhs) || empty] : [links(rule.rhs.slice(0, dot)), "•", links(rule.rhs.slice(dot))];
  return row("code", {}, separated([[links(headsOf(rule), ", "), arrow], ...body.filter(Boolean)], " "));
}

/** What is around the dot tells states apart, so it comes first, and the rule's name after it. */
export function stateSummary(model: Model, state: StateId): [number: Child, item: Child, name: Child] {
  const { grammar, machine } = model;
  const items = kernelItems(machine.structure, state);
  const item = items.find((candidate) => grammar.rules[ruleOfItem(grammar, candidate)].written) ?? items[0];
  const rule = ruleOfItem(grammar, item);
  const { lhs, rhs } = grammar.rules[rule];
  const dot = item - grammar.ruleStart[rule];
  const labels = (symbols: SymbolId[]): string =>
    symbols.map((symbol) => shortened(model.label(symbol), 18)).join(grammar.notation.separator);
  const before = `${dot > 2 ? "… " : ""}${labels(rhs.slice(Math.max(0, dot - 2), dot))}`;
  return [
    element("b", {}, String(state)),
    code(`${before} • ${labels(rhs.slice(dot, dot + 4))}`),
    element("small", {}, model.label(lhs)),
  ];
}
