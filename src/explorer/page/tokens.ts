import { appendTo } from "../../collections/maps";
import { END, type RuleId, type SymbolId } from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import type { OtherName } from "../data";
import { Browser } from "./browser";
import { type Child, chips, code, element, hint, separated, table } from "./dom";
import { visible } from "./inputs";
import { ruleText } from "./links";
import { lineLink, type Model, type View } from "./model";
import { railroad } from "./railroad";
import { bestOf, rankOfName } from "./ranking";
import { statesOfToken } from "./token-states";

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
  const setAt = (id: number): OtherName | undefined => model.namedSets[id - symbols.length];
  const setIds = model.namedSets.map((_, at) => symbols.length + at);
  const names = new Map(setIds.map((id, at) => [id, [model.namedSets[at].name]]));
  for (const [name, symbol] of model.names()) appendTo(names, symbol, name);
  return new Browser({
    view: "tokens",
    searchLabel: "Search tokens",
    ids: [...all.filter(isListed).sort(byLine), ...setIds],
    ranking: (query) => (id) => bestOf((names.get(id) ?? [model.label(id)]).map((name) => rankOfName(name, query))),
    summary: (id) => [
      code(setAt(id)?.name ?? model.label(id)),
      element("small", {}, setAt(id) ? "characters" : kindOf(model, id)),
    ],
    details(id) {
      const set = setAt(id);
      return set ? setDetails(model, set) : symbols[id] && details(model, id, isDrawn(id));
    },
  });
}

function setDetails(model: Model, { name, line, usedAt, symbol, characters }: OtherName): Child {
  return [
    element("h2", { class: "mono" }, name),
    hint("characters", " · ", lineLink(line)),
    element("p", {}, code(characters)),
    symbol !== undefined && element("p", {}, "The parser knows these characters as ", model.tokenLink(symbol), "."),
    usedAt.length > 0 && [element("h3", {}, "Used at"), chips(usedAt, lineLink)],
  ];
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
  const ruleTable = (shown: RuleId[]): Child =>
    table(["Rule", "Source"], shown, (rule) => [ruleText(model, rule), lineLink(model.grammar.rules[rule].line)]);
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
      ruleTable(rules),
    ],
    uses.length > 0 && [element("h3", {}, "Used in"), ruleTable(uses)],
    statesOfToken(model, symbol),
  ];
}
