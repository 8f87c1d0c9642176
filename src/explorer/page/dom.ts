// Builds elements. Strings only ever become text nodes, so nothing from a grammar is read as markup.
import { keepOneStop } from "./keys";

export type Child = Node | string | false | undefined | Child[];
type Attributes = Record<string, string | number | boolean | undefined>;

export const PAGE_SIZE = 200;

function filled<Made extends Element>(made: Made, attributes: Attributes, children: Child[]): Made {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? "" : String(value));
  }
  append(made, children);
  return made;
}

function append(parent: Element, children: Child[]): void {
  for (const child of children) {
    if (Array.isArray(child)) append(parent, child);
    else if (child) parent.append(child);
  }
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

export function replaceContents(parent: Element, ...children: Child[]): void {
  parent.replaceChildren();
  append(parent, children);
}

export function button(label: Child, onClick: () => void, attributes: Attributes = {}): HTMLButtonElement {
  const made = element("button", { type: "button", ...attributes }, label);
  made.addEventListener("click", onClick);
  return made;
}

export function searchField(label: string): HTMLInputElement {
  return element("input", { type: "search", placeholder: label, "aria-label": label });
}

function plain(tag: keyof HTMLElementTagNameMap): (...children: Child[]) => HTMLElement {
  return (...children) => element(tag, {}, children);
}

export const h2 = plain("h2");
export const h3 = plain("h3");
export const h4 = plain("h4");
export const paragraph = plain("p");
export const pre = plain("pre");
export const code = plain("code");
export const bold = plain("b");
export const small = plain("small");
const tr = plain("tr");

export function div(classes: string, ...children: Child[]): HTMLElement {
  return element("div", { class: classes }, children);
}

export function span(classes: string, ...children: Child[]): HTMLElement {
  return element("span", { class: classes }, children);
}

export function list(tag: "ul" | "ol", items: Child[], classes?: string): HTMLElement {
  const entries = items.map((item) => element("li", {}, item));
  return element(tag, { class: classes }, entries);
}

export function hint(...children: Child[]): HTMLElement {
  return element("p", { class: "hint" }, children);
}

export function separated(children: Child[], separator = ", "): Child[] {
  return children.map((child, index) => [index > 0 && separator, child]);
}

/** Links or buttons, among which the arrow keys move. */
export function row(tag: "p" | "code" | "pre", attributes: Attributes, ...children: Child[]): HTMLElement {
  const made = element(tag, attributes, children);
  made.classList.add("row");
  keepOneStop(made);
  made.addEventListener("focusin", ({ target }) => keepOneStop(made, target));
  return made;
}

export function chips<Item>(items: readonly Item[], render: (item: Item) => Child, lead?: Child): HTMLElement {
  return paged(row("p", { class: "chips" }, lead), items, render);
}

/** Fills `parent` a page at a time, since grammars have lists of many thousands. `whole` is what holds it. */
export function paged<Item>(
  parent: HTMLElement,
  items: readonly Item[],
  render: (item: Item) => Child,
  whole = parent,
): HTMLElement {
  let count = 0;
  const showMore = (): void => {
    for (const item of items.slice(count, count + PAGE_SIZE)) append(parent, [render(item)]);
    if (parent.matches(".row")) keepOneStop(parent);
    count += PAGE_SIZE;
    more.hidden = count >= items.length;
    more.textContent = `Show more (${items.length - count} left)`;
  };
  const more = button("", showMore, { class: "more" });
  showMore();
  return element("div", {}, whole, more);
}

export function table<Item>(headings: string[], items: readonly Item[], cells: (item: Item) => Child[]): HTMLElement {
  const body = element("tbody");
  const head = element("thead", {}, tr(headings.map((heading) => element("th", { scope: "col" }, heading))));
  const render = (item: Item): Child => tr(cells(item).map((cell) => element("td", {}, cell)));
  return paged(body, items, render, element("table", {}, head, body));
}
