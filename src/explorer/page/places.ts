// Back and Forward return to the very place that was left. The browser does that only for the window's own scrolling,
// and here it is the views that scroll.
import type { View } from "./model";

const SCROLLERS = ".results, .details";
const MAX_REMEMBERED = 100;

type Return = () => void;

export class Places {
  private readonly byEntry = new Map<number, Return>();
  private readonly byView = new Map<View, Return>();
  private current?: { entry: number; view: View };

  constructor(private readonly main: HTMLElement) {}

  /** Shows a view, once the address has changed to it. Its tab alone shows it as it was last seen. */
  enter(view: View, argument: string | undefined): void {
    const { main, current } = this;
    if (current) {
      const way = this.wayBack(current.view);
      this.byView.set(current.view, way);
      this.byEntry.set(current.entry, way);
      if (this.byEntry.size > MAX_REMEMBERED) this.byEntry.delete([...this.byEntry.keys()][0]);
    }
    // Entries outlive a reload, so a count from zero would mistake them.
    const entry: number = history.state ?? Math.random();
    history.replaceState(entry, "");
    this.current = { entry, view };

    const focus = document.activeElement;
    if (main.firstChild !== view.root) {
      main.replaceChildren(view.root);
      main.scrollTop = 0;
    }
    const known = this.byEntry.get(entry);
    const way = known ?? (argument === undefined ? this.byView.get(view) : undefined);
    if (way) way();
    else view.show?.(argument);
    if (!known && focus instanceof HTMLElement && focus.closest("nav")) focus.focus();
  }

  private wayBack(view: View): Return {
    const { main } = this;
    const restoreView = view.remember?.();
    const scrolled = [main, ...main.querySelectorAll(SCROLLERS)].map((box) => ({ box, top: box.scrollTop }));
    const focus = document.activeElement;
    return () => {
      restoreView?.();
      for (const { box, top } of scrolled) box.scrollTop = top;
      if (focus instanceof HTMLElement) focus.focus({ preventScroll: true });
    };
  }
}

/** Changes the address without making a new step for Back. */
export function replaceAddress(hash: string): void {
  history.replaceState(history.state, "", hash);
}
