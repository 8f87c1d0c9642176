import { groupedBy } from "../../collections/maps";
import { describeSet, rangeSet } from "../../grammar/character-set";
import { END, type SymbolId } from "../../grammar/grammar";
import { type Lexicon, terminalOf } from "../../grammar/lexicon";
import { type Child, div, element, small, span } from "./dom";
import type { Model } from "./model";

/** The style sheet has this many. */
const COLOURS = 10;
const MAX_ALONE = 4;

export class CharacterMap {
  readonly root: HTMLElement;
  /** The terminals of several characters, largest first. The two cases of a letter count as one character. */
  readonly classes: SymbolId[];
  private readonly cells: { token: SymbolId; cell: HTMLElement }[];

  constructor(
    private readonly model: Model,
    lexicon: Lexicon,
  ) {
    const tokens = Array.from({ length: 256 }, (_, code) => terminalOf(lexicon, code));
    const members = groupedBy(tokens.keys(), (code) => tokens[code]);
    const sizeOf = (token: SymbolId): number =>
      new Set(members.get(token)?.map((code) => String.fromCharCode(code).toLowerCase())).size;
    this.classes = [...members.keys()]
      .filter((token) => token !== END && sizeOf(token) > 1)
      .sort((a, b) => sizeOf(b) - sizeOf(a));
    this.cells = tokens.map((token, code) => ({ token, cell: this.cell(token, code) }));
    this.root = div("character-map", ...this.cells.map(({ cell }) => cell));
  }

  /** The classes among some terminals, and then the single characters or their number. */
  swatches(tokens: SymbolId[]): Child {
    const alone = tokens.filter((token) => !this.classes.includes(token));
    const shown = [
      ...this.classes.filter((token) => tokens.includes(token)),
      ...(alone.length > MAX_ALONE ? [] : alone),
    ];
    const others = alone.length > MAX_ALONE && span("swatch alone", `${alone.length} others`);
    return [shown.map((token) => this.swatch(token)), others && this.pointing(others, alone)];
  }

  /** A class's number in its colour, or else the terminal's label. */
  swatch(token: SymbolId): Child {
    const number = this.classes.indexOf(token);
    const label = this.model.label(token);
    const link =
      number < 0
        ? element("a", { class: "swatch alone" }, label)
        : element("a", { class: `swatch colour-${number % COLOURS}`, title: label }, String(number + 1));
    return this.pointing(Object.assign(link, { href: `#tokens/${token}`, tabIndex: -1 }), [token]);
  }

  /** While the pointer or the focus is on `pointer`, only these terminals' characters stand out. */
  pointing(pointer: HTMLElement, tokens: SymbolId[]): HTMLElement {
    const dim = (isOn: boolean) => (): void => {
      for (const { token, cell } of this.cells) cell.classList.toggle("dim", isOn && !tokens.includes(token));
    };
    for (const type of ["pointerenter", "focusin"]) pointer.addEventListener(type, dim(true));
    for (const type of ["pointerleave", "focusout", "click"]) pointer.addEventListener(type, dim(false));
    return pointer;
  }

  private cell(token: SymbolId, code: number): HTMLElement {
    const isGraphic = code > 32 && code < 127;
    const text = isGraphic ? String.fromCharCode(code) : small(code.toString(16).padStart(2, "0"));
    if (token === END) return element("span", {}, text);
    const number = this.classes.indexOf(token);
    const attributes = {
      href: `#tokens/${token}`,
      title: `${describeSet(rangeSet(code, code))}: ${this.model.label(token)}`,
      // The tables below have the same links, without 256 stops for the keyboard.
      tabindex: -1,
      class: number < 0 ? "alone" : `colour-${number % COLOURS}`,
      "data-class": number >= 0 && number + 1,
    };
    return this.pointing(element("a", attributes, text), [token]);
  }
}
