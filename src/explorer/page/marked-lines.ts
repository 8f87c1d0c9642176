// Lines of the grammar's text, in colour, with their names as links.
import { MARK_FIELDS, MarkTarget } from "../data";
import { type Child, element } from "./dom";
import type { Model } from "./model";

/** Lines count from 1. */
export function markedLines(model: Model, first = 1, last = Number.POSITIVE_INFINITY): Child[][] {
  const { text, styles, marks } = model.data.source;
  const lines: Child[][] = [[]];
  const add = (piece: string, wrap = (part: string): Child => part): void => {
    piece.split("\n").forEach((part, index) => {
      if (index > 0) lines.push([]);
      if (part && lines.length >= first && lines.length <= last) lines[lines.length - 1].push(wrap(part));
    });
  };
  const addressOf = (target: number, name: string): string | undefined => {
    if (target > 0) return `#source/${target}`;
    return target === MarkTarget.Token ? model.addressOf(name.replace(/\s+/g, " ")) : undefined;
  };
  let copied = 0;
  for (let at = 0; at < marks.length; at += MARK_FIELDS) {
    const [start, end, style, target] = marks.subarray(at, at + MARK_FIELDS);
    const marked = text.slice(start, end);
    const classes = `${styles[style]}-mark${target === MarkTarget.Token ? " own" : ""}`;
    add(text.slice(copied, start));
    add(marked, (part) => {
      const href = addressOf(target, marked);
      return element(href ? "a" : "span", { class: classes, href, tabindex: href && -1 }, part);
    });
    copied = end;
  }
  add(text.slice(copied).replace(/\n$/, ""));
  return lines.slice(first - 1, last);
}
