// A searchable list beside the details of the item that is chosen.
import { type Child, element, hint, paged, replaceContents } from "./dom";
import type { View } from "./model";

interface Items {
  view: string;
  searchLabel: string;
  ids: number[];
  matches(id: number, query: string): boolean;
  summary(id: number): Child;
  /** Nothing if there is no such item. */
  details(id: number): Child;
}

export function browser({ view, searchLabel, ids, matches, summary, details }: Items): View {
  const search = element("input", { type: "search", placeholder: searchLabel, "aria-label": searchLabel });
  const results = element("div", { class: "results" });
  const pane = element("article", { class: "details", tabindex: -1 });
  let chosen = ids[0];

  const markChosen = (): void => {
    for (const link of results.querySelectorAll("a"))
      link.ariaCurrent = link.hash === `#${view}/${chosen}` ? "true" : null;
  };
  const list = (): void => {
    const query = search.value.trim().toLowerCase();
    const found = query === "" ? ids : ids.filter((id) => matches(id, query));
    const entry = (id: number): Child => element("li", {}, element("a", { href: `#${view}/${id}` }, summary(id)));
    replaceContents(results, found.length > 0 ? paged(element("ul"), found, entry) : hint("Nothing matches."));
    markChosen();
  };
  search.addEventListener("input", list);
  search.addEventListener("keydown", ({ key }) => key === "Enter" && results.querySelector("a")?.click());
  list();

  return {
    root: element("div", { class: "browser" }, element("aside", {}, search, results), pane),
    show(argument) {
      if (argument !== undefined) chosen = Number(argument);
      replaceContents(pane, details(chosen) ?? hint("There is no such item."));
      pane.scrollTop = 0;
      markChosen();
      // A link that was followed may be gone, and the keyboard must not be left nowhere.
      if (argument !== undefined) pane.focus();
    },
  };
}
