import { describeSet, rangeSet } from "../../grammar/character-set";
import { END, type SymbolId } from "../../grammar/grammar";
import { type Lexicon, terminalOf } from "../../grammar/lexicon";
import { type Child, code, element, hint, separated, table } from "./dom";
import { lineLink, type Model, type View } from "./model";

/** Successive classes get hues this far apart, so that neighbours differ. */
const GOLDEN_ANGLE = 137.5;

export function charactersView(model: Model): View {
  const { symbols } = model.data;
  const { input } = model.machine;
  const all = symbols.map((_, symbol) => symbol);
  // A lone character that is written as itself needs no row.
  const isNamed = (symbol: SymbolId): boolean => model.grammar.symbols[symbol].kind === "named";
  const sets = all.filter(
    (symbol) => symbols[symbol].characters !== undefined && (isNamed(symbol) || !/^'\\?.'$/.test(model.label(symbol))),
  );
  const keywords = all.filter((symbol) => symbols[symbol].isKeyword);
  const literals = all.filter(
    (symbol) => model.data.wording.hasScanner && model.grammar.symbols[symbol].kind === "literal",
  );
  const classesOf = (symbol: SymbolId): Child =>
    separated((model.grammar.symbols[symbol].classes ?? []).map((member) => model.tokenLink(member)));
  const section = (title: string, items: SymbolId[], content: Child): Child =>
    items.length > 0 && [element("h2", {}, title), content];
  const notBefore = new Map(
    input.kind === "text" ? input.lexicon.keywords.map((keyword) => [keyword.token, keyword.notBefore]) : [],
  );
  const boundary = (symbol: SymbolId): Child =>
    Boolean(notBefore.get(symbol)?.length) && code(describeSet(notBefore.get(symbol) ?? []));
  return {
    root: element(
      "div",
      { class: "sheet" },
      input.kind === "text" &&
        section("Character map", sets, [
          hint("Characters of one colour are one terminal. Plain ones are in no set."),
          characterMap(model, input.lexicon),
        ]),
      section(
        "Sets",
        sets,
        table(["Token", "Characters", "Made of"], sets, (symbol) => [
          model.tokenLink(symbol),
          code(symbols[symbol].characters),
          classesOf(symbol),
        ]),
      ),
      section(
        "Keywords",
        keywords,
        table(["Keyword", "Not before", "Source"], keywords, (symbol) => [
          model.tokenLink(symbol),
          boundary(symbol),
          lineLink(symbols[symbol].line),
        ]),
      ),
      model.data.wording.hasScanner &&
        hint("This grammar gets its tokens from a scanner, so it has no character sets or keywords of its own."),
      section(
        "Literal tokens",
        literals,
        element(
          "p",
          { class: "chips" },
          literals.map((symbol) => model.tokenLink(symbol)),
        ),
      ),
    ),
  };
}

function characterMap(model: Model, lexicon: Lexicon): HTMLElement {
  const cells = Array.from({ length: 256 }, (_, character) => {
    const token = terminalOf(lexicon, character);
    const isGraphic = character > 32 && character < 127;
    const text = isGraphic
      ? String.fromCharCode(character)
      : element("small", {}, character.toString(16).padStart(2, "0"));
    if (token === END) return element("span", {}, text);
    const title = `${describeSet(rangeSet(character, character))}: ${model.label(token)}`;
    // The table below has the same links, without 256 stops for the keyboard.
    return element(
      "a",
      { href: `#tokens/${token}`, title, tabindex: -1, style: `--hue: ${token * GOLDEN_ANGLE}` },
      text,
    );
  });
  return element("div", { class: "character-map" }, cells);
}
