// The Characters tab: the grammar's sets, keywords and literals, or the tokens of its scanner.
import { describeSet } from "../../grammar/character-set";
import type { SymbolId } from "../../grammar/grammar";
import type { Lexicon } from "../../grammar/lexicon";
import type { ScannedKeyword, Scanner } from "../../grammar/scanner";
import { isScanned } from "../../stepper/readers";
import { readable } from "../../text/bytes";
import { shortened } from "../../text/wording";
import { CharacterMap } from "./character-map";
import { type Child, chips, code, div, element, h2, hint, table } from "./dom";
import { visible } from "./inputs";
import { tokenChips } from "./links";
import { lineLink, type Model, type View } from "./model";

/** One of Unicode's sets can fill a screen. Its own page has all of it. */
const MAX_SET_LENGTH = 200;

export function charactersView(model: Model): View {
  const { symbols, wording } = model.data;
  const { input } = model.machine;
  if (model.scanner) return { root: div("sheet", scannerTables(model, model.scanner), sets(model, undefined)) };
  const all = [...symbols.keys()];
  const keywords = all.filter((symbol) => symbols[symbol].isKeyword);
  const literals = all.filter((symbol) => wording.hasExternalLexer && model.grammar.symbols[symbol].kind === "literal");
  const lexicon = input.kind === "text" ? input.lexicon : undefined;
  const root = div(
    "sheet",
    sets(model, lexicon),
    section("Keywords", keywords, keywordList(model, keywords, lexicon)),
    wording.hasExternalLexer &&
      hint("This grammar gets its tokens from a scanner, so it has no character sets or keywords of its own."),
    section("Literal tokens", literals, tokenChips(model, literals)),
  );
  return { root };
}

/** A table, if some keyword does not match before certain characters. */
function keywordList(model: Model, keywords: SymbolId[], lexicon: Lexicon | undefined): Child {
  const barred = lexicon?.keywords.filter(({ notBefore }) => notBefore.length > 0) ?? [];
  if (barred.length === 0) return tokenChips(model, keywords);
  const notBefore = new Map(barred.map((keyword) => [keyword.token, code(describeSet(keyword.notBefore))]));
  return table(["Keyword", "Not before", "Source"], keywords, (symbol) => [
    model.tokenLink(symbol),
    notBefore.get(symbol),
    lineLink(model.data.symbols[symbol].line),
  ]);
}

/** With a scanner, few characters are terminals by themselves, so a map of them would say little. */
function scannerTables(model: Model, scanner: Scanner): Child {
  const tokens = [...model.grammar.symbols.keys()].filter((symbol) => isScanned(scanner, symbol));
  const skipped = [...new Set(scanner.patterns.flatMap(({ kind, label }) => (kind === "disregarded" ? label : [])))];
  const keywords = (title: string, wanted: ScannedKeyword["role"]): Child => {
    const some = scanner.keywords.flatMap(({ role, token }) => (role === wanted ? token : []));
    return section(title, some, tokenChips(model, some));
  };
  const tokenTable = table(["Token", "Shortest example", "Source"], tokens, (symbol) => [
    model.tokenLink(symbol),
    code(visible(readable(model.speller.inputFor([symbol]) ?? ""))),
    lineLink(model.data.symbols[symbol].line),
  ]);
  const skippedLinks = chips(skipped, (label) => model.link(readable(label)));
  return [
    section("Scanned tokens", tokens, tokenTable),
    section("Skipped", skipped, skippedLinks),
    keywords("Reserved words", "reserved word"),
    keywords("Soft keywords", "soft word"),
    keywords("Other keywords", "plain"),
  ];
}

function shownSet(characters = ""): Child {
  return code(shortened(characters, MAX_SET_LENGTH));
}

function section(title: string, items: unknown[], content: Child): Child {
  return items.length > 0 && [h2(title), content];
}

/** The map stays in sight while the tables that point into it scroll. */
function sets(model: Model, lexicon: Lexicon | undefined): Child {
  const { symbols } = model.data;
  const map = lexicon && new CharacterMap(model, lexicon);
  const partsOf = (symbol: SymbolId): SymbolId[] => model.grammar.symbols[symbol].classes ?? [symbol];
  const written = [...symbols.keys()].filter((symbol) => {
    const { kind, classes } = model.grammar.symbols[symbol];
    return symbols[symbol].characters !== undefined && (kind === "named" || classes);
  });
  const rows = [
    ...written.map((symbol) => [
      map?.pointing(model.tokenLink(symbol), partsOf(symbol)) ?? model.tokenLink(symbol),
      shownSet(symbols[symbol].characters),
      map?.swatches(partsOf(symbol)),
    ]),
    ...model.extraNames.flatMap(({ name, characters }) =>
      characters === undefined ? [] : [[model.link(name), shownSet(characters), ""]],
    ),
  ];
  const setTable = table(["Set", "Characters", map ? "Made of" : ""], rows, (cells) => cells);
  if (!map) return section("Sets", rows, setTable);
  const classTable = table(["Class", "Characters"], map.classes, (token) => [
    map.swatch(token),
    map.pointing(element("a", { href: `#tokens/${token}`, class: "mono" }, symbols[token].characters), [token]),
  ]);
  return element(
    "div",
    {},
    h2("Character map"),
    hint(
      "Characters with one number are one terminal, and an outlined one is a terminal by itself. Point at a character or a set to see its members.",
    ),
    map.root,
    section("Sets", rows, div("thirds", setTable)),
    section("Classes", map.classes, classTable),
  );
}
