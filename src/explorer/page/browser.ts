// A searchable list beside the details of the item that is chosen.
import { button, type Child, div, element, hint, list, PAGE_SIZE, replaceContents, searchField } from "./dom";
import type { View } from "./model";
import { replaceAddress } from "./places";

const MOVES: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1, PageDown: 20, PageUp: -20 };
const LIST_MOVES: typeof MOVES = { ...MOVES, End: Number.POSITIVE_INFINITY, Home: Number.NEGATIVE_INFINITY };

interface Items {
  view: string;
  searchLabel: string;
  ids: number[];
  /** Gives a function that says how well an item matches: lower is better, and nothing is no match. */
  ranking(query: string): (id: number) => number | undefined;
  summary(id: number): Child;
  /** Nothing if there is no such item. */
  details(id: number): Child;
}

export class Browser implements View {
  readonly root: HTMLElement;
  private readonly search: HTMLInputElement;
  private readonly results = element("div", { class: "results" });
  private readonly pane = element("article", { class: "details", tabindex: -1 });
  private found: number[];
  /** The part of `found` that is in the document. */
  private shown = { from: 0, to: 0 };
  private chosen: number;
  /** Whether the query is newer than the choice, so that keys start from the best match. */
  private isQueryNew = false;

  constructor(private readonly items: Items) {
    this.found = items.ids;
    this.chosen = items.ids[0];
    this.search = searchField(items.searchLabel);
    this.search.addEventListener("input", () => this.filter());
    this.root = div("browser", element("aside", {}, this.search, this.results), this.pane);
    this.showRange(0, PAGE_SIZE);
  }

  show(argument: string | undefined): void {
    this.choose(argument === undefined ? this.chosen : Number(argument));
    // A link that was followed may be gone, and the keyboard must not be left nowhere.
    if (argument !== undefined && !this.results.contains(document.activeElement)) this.pane.focus();
  }

  remember(): () => void {
    const { found, shown, chosen, isQueryNew } = this;
    const query = this.search.value;
    const contents = [this.results, this.pane].map((box) => ({ box, children: [...box.childNodes] }));
    return () => {
      Object.assign(this, { found, shown, chosen, isQueryNew });
      this.search.value = query;
      for (const { box, children } of contents) replaceContents(box, children);
      this.markChosen();
    };
  }

  /** In the details, the same keys scroll. */
  takesKey({ key, target }: KeyboardEvent): boolean {
    if (this.pane.contains(target as Node) || this.found.length === 0) return false;
    const isSearching = target === this.search;
    const at = this.isQueryNew ? -1 : this.found.indexOf(this.chosen);
    if (isSearching && key === "Enter") {
      location.hash = this.addressOf(this.found[Math.max(0, at)]);
      this.pane.focus();
      return true;
    }
    const move = (isSearching ? MOVES : LIST_MOVES)[key];
    if (move === undefined) return false;
    const link = this.choose(this.found[Math.max(0, Math.min(this.found.length - 1, at + move))]);
    replaceAddress(this.addressOf(this.chosen));
    if (!isSearching) link?.focus();
    return true;
  }

  private addressOf(id: number): string {
    return `#${this.items.view}/${id}`;
  }

  private filter(): void {
    const { ids, ranking } = this.items;
    const query = this.search.value.trim();
    const rankOf = query === "" ? () => 0 : ranking(query);
    const ranked = ids.map((id) => ({ id, rank: rankOf(id) ?? Number.NaN })).filter(({ rank }) => rank >= 0);
    this.found = ranked.sort((a, b) => a.rank - b.rank).map(({ id }) => id);
    this.isQueryNew = query !== "";
    this.results.scrollTop = 0;
    this.showRange(0, PAGE_SIZE);
  }

  /** Returns the item's link in the list, if it is there. */
  private choose(id: number): HTMLElement | undefined {
    this.chosen = id;
    this.isQueryNew = false;
    replaceContents(this.pane, this.items.details(id) ?? hint("There is no such item."));
    this.pane.scrollTop = 0;
    const at = this.found.indexOf(id);
    if (at >= 0 && (at < this.shown.from || at >= this.shown.to))
      this.showRange(at - PAGE_SIZE / 2, at + PAGE_SIZE / 2);
    const link = this.markChosen();
    link?.scrollIntoView({ block: "nearest" });
    return link;
  }

  private showRange(first: number, last: number): void {
    const { found, items } = this;
    const [from, to] = [Math.max(0, first), Math.min(found.length, last)];
    const entry = (id: number): Child => element("a", { href: this.addressOf(id) }, items.summary(id));
    const more = (label: string, start: number, end: number): Child =>
      button(label, () => this.showRange(start, end), { class: "more", tabindex: -1 });
    this.shown = { from, to };
    replaceContents(
      this.results,
      from > 0 && more(`Show earlier (${from} left)`, from - PAGE_SIZE, to),
      found.length > 0 ? list("ul", found.slice(from, to).map(entry)) : hint("Nothing matches."),
      to < found.length && more(`Show more (${found.length - to} left)`, from, to + PAGE_SIZE),
    );
    this.markChosen();
  }

  /** The list is one stop for Tab. */
  private markChosen(): HTMLElement | undefined {
    const links = [...this.results.querySelectorAll("a")];
    const chosen = links.find(({ hash }) => hash === this.addressOf(this.chosen));
    for (const link of links) {
      link.ariaCurrent = link === chosen ? "true" : null;
      link.tabIndex = link === (chosen ?? links[0]) ? 0 : -1;
    }
    return chosen;
  }
}
