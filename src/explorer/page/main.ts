// Starts the page. It has a tab for each view, and the address says which is shown, so that Back and links work.

import { remembered } from "../../collections/maps";
import { plural } from "../../text/wording";
import { charactersView } from "./characters";
import { configurationView } from "./configuration";
import { conflictsView } from "./conflicts";
import { element, hint, span } from "./dom";
import { moveInList } from "./keys";
import { Model, type View } from "./model";
import { Places } from "./places";
import { sourceView } from "./source";
import { statesView } from "./states";
import { tokensView } from "./tokens";
import { TraceView } from "./trace";

const VIEWS = new Map<string, (model: Model) => View>([
  ["Source", sourceView],
  ["Tokens", tokensView],
  ["Characters", charactersView],
  ["States", statesView],
  ["Conflicts", conflictsView],
  ["Configuration", configurationView],
  ["Trace", (model) => new TraceView(model)],
]);

function start(model: Model): void {
  const { name, analysis } = model.data;
  const causes = analysis.diagnostics.filter(({ conflict, severity }) => conflict && severity !== "note").length;
  const tabs = [...VIEWS].map(([title, make]) => {
    const count = title === "Conflicts" && causes > 0 && span("badge warning", String(causes));
    return { id: title.toLowerCase(), make, link: element("a", { href: `#${title.toLowerCase()}` }, title, count) };
  });
  const counts = `${plural(analysis.rules, "rule")} · ${plural(analysis.states, "state")}`;
  const main = element("main");
  const links = tabs.map(({ link }) => link);
  const nav = element("nav", { "aria-label": "Views" }, links);
  document.body.append(element("header", {}, element("h1", {}, name), hint(counts), nav), main);

  const made = new Map<string, View>();
  const places = new Places(main);
  let view: View;
  const route = (): void => {
    const [id, argument] = location.hash.slice(1).split(/\/(.*)/);
    const tab = tabs.find((candidate) => candidate.id === id) ?? tabs[0];
    view = remembered(made, tab.id, () => tab.make(model));
    for (const { link } of tabs) link.ariaCurrent = link === tab.link ? "page" : null;
    places.enter(view, argument);
  };
  addEventListener("hashchange", route);
  const startsSearch = ({ key, target }: KeyboardEvent): boolean => {
    const search = main.querySelector<HTMLInputElement>("input[type=search]");
    if (key !== "/" || !search || target === search) return false;
    search.focus();
    search.select();
    return true;
  };
  addEventListener("keydown", (event) => {
    if (event.defaultPrevented) return;
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    const isTaken = isPlain
      ? startsSearch(event) || view.takesKey?.(event) || moveInList(event)
      : view.takesShortcut?.(event);
    if (isTaken) event.preventDefault();
  });
  route();
}

start(new Model(document.getElementById("data")?.textContent ?? ""));
