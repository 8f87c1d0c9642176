import { describeRule } from "../../grammar/describe";
import { END, type RuleId, type SymbolId } from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import { Browser } from "./browser";
import { type Child, code, element, hint, separated, table } from "./dom";
import { visible } from "./examples";
import { lineLink, type Model, type View } from "./model";
import { railroad } from "./railroad";

const MAX_DIAGRAM_RULES = 100;

export function tokensView(model: Model): View {
  const { symbols, terminalCount } = model.grammar;
  const all = symbols.map((_, symbol) => symbol);
  const isListed = (symbol: SymbolId): boolean =>
    symbol !== END &&
    (symbols[symbol].kind === "named" || (symbols[symbol].kind === "literal" && symbol < terminalCount));
  const isDrawn = (symbol: SymbolId): boolean => symbol >= terminalCount && !symbols[symbol].classes;
  const byLine = (a: SymbolId, b: SymbolId): number =>
    Number(isDrawn(b)) - Number(isDrawn(a)) || model.data.symbols[a].line - model.data.symbols[b].line;
  return new Browser({
    view: "tokens",
    searchLabel: "Search tokens",
    ids: all.filter(isListed).sort(byLine),
    matches: (symbol, query) => model.label(symbol).toLowerCase().includes(query),
    summary: (symbol) => [code(model.label(symbol)), element("small", {}, kindOf(model, symbol))],
    details: (symbol) => symbols[symbol] && details(model, symbol, isDrawn(symbol)),
  });
}

function kindOf(model: Model, symbol: SymbolId): string {
  const { characters, isKeyword } = model.data.symbols[symbol];
  if (characters !== undefined || isKeyword) return isKeyword ? "keyword" : "characters";
  return symbol < model.grammar.terminalCount ? "terminal" : "nonterminal";
}

function details(model: Model, symbol: SymbolId, isDrawn: boolean): Child {
  const { line, type, characters } = model.data.symbols[symbol];
  const rules = isDrawn ? model.rulesOf(symbol) : [];
  const example = isDrawn ? model.speller.inputFor([symbol]) : undefined;
  const uses = model.grammar.rules.flatMap(({ rhs, lhs }, rule) =>
    rule > 0 && model.unwrapped(lhs) === lhs && rhs.some((part) => model.unwrapped(part) === symbol) ? rule : [],
  );
  const ruleTable = (shown: RuleId[], linksHead: boolean): Child =>
    table(["Rule", ...(linksHead ? ["Of"] : []), "Source"], shown, (rule) => {
      const { lhs, line: ruleLine } = model.grammar.rules[rule];
      return [
        code(readable(describeRule(model.grammar, rule))),
        ...(linksHead ? [model.tokenLink(lhs)] : []),
        lineLink(ruleLine),
      ];
    });
  return [
    element("h2", { class: "mono" }, model.label(symbol)),
    hint(separated([kindOf(model, symbol), ...(type ? [["type ", code(readable(type))]] : []), lineLink(line)], " · ")),
    characters !== undefined && element("p", {}, code(characters)),
    rules.length > 0 && [
      element("div", { class: "diagram", tabindex: 0 }, railroad(model, symbol, rules.slice(0, MAX_DIAGRAM_RULES))),
      rules.length > MAX_DIAGRAM_RULES &&
        hint(`The diagram shows the first ${MAX_DIAGRAM_RULES} of ${rules.length} rules.`),
      example && [element("h3", {}, "Shortest example"), element("pre", {}, visible(readable(example)))],
      element("h3", {}, "Rules"),
      ruleTable(rules, false),
    ],
    uses.length > 0 && [element("h3", {}, "Used in"), ruleTable(uses, true)],
  ];
}
