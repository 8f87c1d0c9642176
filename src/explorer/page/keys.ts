// The arrow keys, in every list of links: tables, rows of chips, conflicts and the tabs.

const STOPS = "a[href], button";
const DOWN: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };
const ACROSS: typeof DOWN = { ArrowRight: 1, ArrowLeft: -1 };

/** Moves the focus to the next or the previous item, and returns whether there is one. */
export function moveInList({ key, target }: KeyboardEvent): boolean {
  const item = (target as Element).closest("nav > a, .chips > *, tbody > tr, ul > li, .card");
  const step = item && (item.matches("nav > a, .chips > *") ? ACROSS : DOWN)[key];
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
