// Finds text in the source. Enter goes to the next line that has it, and Shift+Enter to the one before.
import { div, element, searchField } from "./dom";

export class SourceSearch {
  readonly root: HTMLElement;
  private readonly field = searchField("Search the source");
  private readonly count = element("span", { class: "hint", role: "status" });
  private found: HTMLElement[] = [];
  private current = 0;

  constructor(private readonly lines: HTMLElement[]) {
    this.root = div("search-bar", this.field, this.count);
    this.field.addEventListener("input", () => this.search());
    this.field.addEventListener("keydown", (event) => {
      if (event.key === "Enter") this.goTo(this.current + (event.shiftKey ? -1 : 1));
      else if (event.key === "ArrowDown" || event.key === "Escape") (this.found[this.current] ?? lines[0]).focus();
      else return;
      event.preventDefault();
    });
  }

  /** A whole name is looked for at its definition first. */
  private search(): void {
    const query = this.field.value.toLowerCase();
    const isQuery = ({ textContent }: Element): boolean => textContent?.toLowerCase() === query;
    for (const line of this.found) line.classList.remove("match", "current");
    this.found = query === "" ? [] : this.lines.filter(({ textContent }) => textContent?.toLowerCase().includes(query));
    for (const line of this.found) line.classList.add("match");
    this.count.textContent = query === "" ? "" : "Nothing matches.";
    const definition = this.found.findIndex((line) => [...line.querySelectorAll(".own")].some(isQuery));
    this.goTo(Math.max(0, definition));
  }

  private goTo(wanted: number): void {
    const { found } = this;
    if (found.length === 0) return;
    found[this.current]?.classList.remove("current");
    this.current = (wanted + found.length) % found.length;
    found[this.current].classList.add("current");
    found[this.current].scrollIntoView({ block: "center" });
    this.count.textContent = `${this.current + 1} of ${found.length}`;
  }
}
