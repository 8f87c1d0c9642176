// The Tokens tab: each token's diagram, rules, uses and states.
import { appendTo } from "../../collections/maps";
import { END, type SymbolId } from "../../grammar/grammar";
import { isScanned } from "../../stepper/readers";
import { readable } from "../../text/bytes";
import { scannerRoles } from "../../trace/scanner-roles";
import type { OtherName } from "../data";
import { Browser } from "./browser";
import { type Child, chips, code, element, h3, hint, paragraph, pre, row, separated, small } from "./dom";
import { visible } from "./inputs";
import { ruleTable } from "./links";
import { markedLines } from "./marked-lines";
import { lineLink, type Model, type View } from "./model";
import { railroad } from "./railroad";
import { bestOf, rankOfName } from "./ranking";
import { statesOfToken } from "./token-states";

const MAX_DIAGRAM_RULES = 100;

export function tokensView(model: Model): View {
  const { symbols, terminalCount } = model.grammar;
  const isListed = (symbol: SymbolId): boolean =>
    symbol !== END &&
    (symbols[symbol].kind === "named" || (symbols[symbol].kind === "literal" && symbol < terminalCount));
  const isDrawn = (symbol: SymbolId): boolean => symbol >= terminalCount && !symbols[symbol].classes;
  const byLine = (a: SymbolId, b: SymbolId): number =>
    Number(isDrawn(b)) - Number(isDrawn(a)) || model.data.symbols[a].line - model.data.symbols[b].line;
  const extraAt = (id: number): OtherName | undefined => model.extraNames[id - symbols.length];
  const extraIds = model.extraNames.map((_, at) => symbols.length + at);
  const names = new Map(extraIds.map((id, at) => [id, [model.extraNames[at].name]]));
  for (const [name, symbol] of model.names()) appendTo(names, symbol, name);
  return new Browser({
    view: "tokens",
    searchLabel: "Search tokens",
    ids: [...symbols.keys()].filter(isListed).sort(byLine).concat(extraIds),
    ranking: (query) => (id) => bestOf((names.get(id) ?? [model.label(id)]).map((name) => rankOfName(name, query))),
    summary(id) {
      const extra = extraAt(id);
      return [code(extra?.name ?? model.label(id)), small(extra ? kindOfExtra(extra) : kindOf(model, id))];
    },
    details(id) {
      const extra = extraAt(id);
      return extra ? extraDetails(model, extra) : symbols[id] && details(model, id, isDrawn(id));
    },
  });
}

function kindOfExtra({ characters }: OtherName): string {
  return characters === undefined ? "in the scanner" : "characters";
}

function extraDetails(model: Model, extra: OtherName): Child {
  const { name, definedAt, usedAt, symbol, characters } = extra;
  const facts = [kindOfExtra(extra), ...scannerRoles(model.scanner, name, symbol), lineLink(definedAt[0].first)];
  return [
    element("h2", { class: "mono" }, name),
    hint(separated(facts, " · ")),
    characters === undefined ? writtenRules(model, extra) : paragraph(code(characters)),
    symbol !== undefined && paragraph("The parser knows these characters as ", model.tokenLink(symbol), "."),
    usedAt.length > 0 && [h3("Used at"), chips(usedAt, lineLink)],
  ];
}

/** The tables do not have the rules that are inside the scanner's tokens, so those are shown as they are written. */
function writtenRules(model: Model, { definedAt }: OtherName): Child {
  const lines = definedAt.flatMap(({ first, last }) => markedLines(model, first, last));
  return [h3("Rules"), row("pre", {}, separated(lines, "\n"))];
}

function kindOf(model: Model, symbol: SymbolId): string {
  const { characters, isKeyword } = model.data.symbols[symbol];
  if (isScanned(model.scanner, symbol)) return "scanned token";
  if (characters !== undefined || isKeyword) return isKeyword ? "keyword" : "characters";
  return symbol < model.grammar.terminalCount ? "terminal" : "nonterminal";
}

function details(model: Model, symbol: SymbolId, isDrawn: boolean): Child {
  const { line, type, characters } = model.data.symbols[symbol];
  const rules = isDrawn ? model.rulesOf(symbol) : [];
  const scanned = isScanned(model.scanner, symbol) && model.data.otherNames.find((other) => other.symbol === symbol);
  const roles = scannerRoles(model.scanner, model.label(symbol), symbol);
  const example = isDrawn || scanned ? model.speller.inputFor([symbol]) : undefined;
  const uses = model.grammar.rules.flatMap(({ rhs, lhs }, rule) =>
    rule > 0 && model.unwrapped(lhs) === lhs && rhs.some((part) => model.unwrapped(part) === symbol) ? { rule } : [],
  );
  const own = rules.map((rule) => ({ rule }));
  const facts = [kindOf(model, symbol), ...roles, ...(type ? [["type ", code(readable(type))]] : []), lineLink(line)];
  return [
    element("h2", { class: "mono" }, model.label(symbol)),
    hint(separated(facts, " · ")),
    characters !== undefined && paragraph(code(characters)),
    rules.length > 0 && [
      element("div", { class: "diagram", tabindex: 0 }, railroad(model, symbol, rules.slice(0, MAX_DIAGRAM_RULES))),
      rules.length > MAX_DIAGRAM_RULES &&
        hint(`The diagram shows the first ${MAX_DIAGRAM_RULES} of ${rules.length} rules.`),
    ],
    example && [h3("Shortest example"), pre(visible(readable(example)))],
    rules.length > 0 && [h3("Rules"), ruleTable(model, "Rule", own)],
    scanned && writtenRules(model, scanned),
    uses.length > 0 && [h3("Used in"), ruleTable(model, "Rule", uses)],
    statesOfToken(model, symbol),
  ];
}
