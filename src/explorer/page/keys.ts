// The arrow keys, in every list of links: tables, rows of links, conflicts and the tabs.

const STOPS = "a[href], button";
const DOWN: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };
const ACROSS: typeof DOWN = { ArrowRight: 1, ArrowLeft: -1 };

/** Moves the focus to the next or the previous item, and returns whether there is one. */
export function moveInList({ key, target }: KeyboardEvent): boolean {
  const step = ACROSS[key] ?? DOWN[key];
  const item = (target as Element).closest(ACROSS[key] ? "nav > a, .row > *" : "tbody > tr, ul > li, .card");
  if (!item || !step) return false;
  const stops = [...(item.parentElement?.children ?? [])];
  for (let at = stops.indexOf(item) + step; stops[at]; at += step) {
    const stop = stops[at].matches(`${STOPS}, .card`) ? stops[at] : stops[at].querySelector(STOPS);
    if (!(stop instanceof HTMLElement)) continue;
    stop.focus();
    return true;
  }
  return false;
}

/** A row of links is one stop for Tab, however long it is: this link of it, or else the first. */
export function keepOneStop(row: Element, stop?: EventTarget | null): void {
  const links = [...row.querySelectorAll<HTMLElement>(STOPS)];
  for (const link of links) link.tabIndex = link === (stop ?? links[0]) ? 0 : -1;
}
