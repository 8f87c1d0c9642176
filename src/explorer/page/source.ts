// The Source tab: the grammar's text in colour, with each diagnostic under its line.
import { appendTo } from "../../collections/maps";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { plural } from "../../text/wording";
import { type Child, element, list } from "./dom";
import { markedLines } from "./marked-lines";
import { lineLink, type Model, type View } from "./model";
import { SourceSearch } from "./source-search";

/** The browser lays out only the chunks that are in sight. */
const CHUNK_LINES = 100;

export function sourceView(model: Model): View {
  const { data } = model;
  const listed = data.analysis.diagnostics.flatMap((diagnostic, index) =>
    diagnostic.severity === "note" ? [] : { diagnostic, index },
  );
  const isHere = ({ file }: Diagnostic): boolean => file === data.file;
  const byLine = new Map<number, Child[]>();
  for (const { diagnostic, index } of listed.filter((entry) => isHere(entry.diagnostic)))
    appendTo(byLine, diagnostic.range.start.line, callout(diagnostic, index));

  const lines = markedLines(model).map((parts, index) =>
    element("div", { class: "line", "data-line": index + 1, tabindex: -1 }, parts),
  );
  const chunks = Array.from({ length: Math.ceil(lines.length / CHUNK_LINES) }, (_, chunk) => {
    const own = lines.slice(chunk * CHUNK_LINES, (chunk + 1) * CHUNK_LINES);
    const contents = own.map((line, index) => [line, byLine.get(chunk * CHUNK_LINES + index + 1)]);
    return element("div", { class: "chunk", style: `--lines: ${own.length}` }, contents);
  });
  const entries = listed.map(({ diagnostic }) => {
    const { file, range, message } = diagnostic;
    return [isHere(diagnostic) ? lineLink(range.start.line) : `${file}:${range.start.line}`, ` ${message}`];
  });
  const summary = element("summary", {}, plural(listed.length, "diagnostic"));
  const overview =
    listed.length > 0 &&
    element("details", { class: "overview", open: listed.length <= 5 }, summary, list("ul", entries));
  const text = element("div", { class: "source", style: `tab-size: ${data.machine.tabSpacing}` }, chunks);
  followFocus(text, lines);
  return {
    root: element("div", {}, new SourceSearch(lines).root, overview, text),
    show(number) {
      const line = lines[Number(number) - 1];
      line?.scrollIntoView({ block: "center" });
      line?.focus({ preventScroll: true });
    },
  };
}

function callout({ severity, message, conflict }: Diagnostic, index: number): Child {
  const explanation = conflict && [" ", element("a", { href: `#conflicts/${index}` }, "Explain")];
  return element("p", { class: `callout ${severity}` }, `${severity}: ${message}`, explanation);
}

/** The arrow keys move from line to line, and Tab stops only at the names in the line that has the focus. */
function followFocus(text: HTMLElement, lines: HTMLElement[]): void {
  const numberOf = ({ target }: Event): number =>
    Number((target as Element).closest<HTMLElement>(".line")?.dataset.line);
  let links: HTMLElement[] = [];
  text.addEventListener("focusin", (event) => {
    for (const link of links) link.tabIndex = -1;
    links = [...(lines[numberOf(event) - 1]?.querySelectorAll("a") ?? [])];
    for (const link of links) link.tabIndex = 0;
  });
  text.addEventListener("keydown", (event) => {
    const next = lines[numberOf(event) - 1 + ({ ArrowDown: 1, ArrowUp: -1 }[event.key] ?? Number.NaN)];
    if (!next) return;
    event.preventDefault();
    next.focus();
  });
}
