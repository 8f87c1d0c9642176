// Input as the page shows it.
import type { Arrival } from "./arrivals";
import { type Child, element, span } from "./dom";

/** With its line ends and tabs showing. */
export function visible(text: string): string {
  return text.replaceAll("\n", "↵").replaceAll("\t", "⇥");
}

export function shownInput(consumed: string, rest: string, classes?: string): HTMLElement {
  return element("pre", { class: classes }, span("consumed", visible(consumed)), visible(rest));
}

/** An input, marked where it arrives. */
export function shownArrival({ text, consumed }: Arrival): Child {
  return shownInput(consumed, text.slice(consumed.length));
}

export function traceLink({ text, step }: Arrival, label: string): Child {
  return element("a", { href: `#trace/${step}/${encodeURIComponent(text)}`, class: "unbroken" }, label);
}
