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

export function code(...children: Child[]): HTMLElement {
  return element("code", {}, children);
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

/** Fills `list` a page at a time, since grammars have lists of many thousands. `shown` is what holds it. */
export function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  render: (item: Item) => Child,
  shown = list,
): HTMLElement {
  let count = 0;
  const showMore = (): void => {
    append(
      list,
      items.slice(count, count + PAGE_SIZE).map((item) => render(item)),
    );
    if (list.matches(".row")) keepOneStop(list);
    count += PAGE_SIZE;
    more.hidden = count >= items.length;
    more.textContent = `Show more (${items.length - count} left)`;
  };
  const more = button("", showMore, { class: "more" });
  showMore();
  return element("div", {}, shown, more);
}

export function table<Item>(headings: string[], items: readonly Item[], cells: (item: Item) => Child[]): HTMLElement {
  const body = element("tbody");
  const head = element(
    "thead",
    {},
    element(
      "tr",
      {},
      headings.map((heading) => element("th", { scope: "col" }, heading)),
    ),
  );
  return paged(
    body,
    items,
    (item) =>
      element(
        "tr",
        {},
        cells(item).map((cell) => element("td", {}, cell)),
      ),
    element("table", {}, head, body),
  );
}
