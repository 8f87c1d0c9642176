import { appendTo } from "../../collections/maps";
import type { Diagnostic } from "../../diagnostics/diagnostic";
import { plural } from "../../text/wording";
import { type Child, element } from "./dom";
import { lineLink, type Model, type View } from "./model";

/** The browser lays out only the chunks that are in sight. */
const CHUNK_LINES = 100;
const COLOURED = /(\/\*[\s\S]*?\*\/|\/\/.*)|"(?:[^"\\\n]|\\.){0,500}"|'(?:[^'\\\n]|\\.){1,12}'|(->|^%[%\w-]+)/gm;

export function sourceView({ data }: Model): View {
  const listed = data.analysis.diagnostics.flatMap((diagnostic, index) =>
    diagnostic.severity === "note" ? [] : { diagnostic, index },
  );
  const isHere = ({ file }: Diagnostic): boolean => file.endsWith(data.name);
  const byLine = new Map<number, Child[]>();
  for (const { diagnostic, index } of listed.filter((entry) => isHere(entry.diagnostic))) {
    const explanation = diagnostic.conflict && [" ", element("a", { href: `#conflicts/${index}` }, "Explain")];
    appendTo(
      byLine,
      diagnostic.range.start.line,
      element(
        "p",
        { class: `callout ${diagnostic.severity}` },
        `${diagnostic.severity}: ${diagnostic.message}`,
        explanation,
      ),
    );
  }

  const lines = colouredLines(data.source.replace(/\n$/, "")).map((parts, index) =>
    element("div", { class: "line", "data-line": index + 1, tabindex: -1 }, parts),
  );
  const chunks = Array.from({ length: Math.ceil(lines.length / CHUNK_LINES) }, (_, chunk) => {
    const own = lines.slice(chunk * CHUNK_LINES, (chunk + 1) * CHUNK_LINES);
    return element(
      "div",
      { class: "chunk", style: `--lines: ${own.length}` },
      own.map((line, index) => [line, byLine.get(chunk * CHUNK_LINES + index + 1)]),
    );
  });
  const entry = ({ diagnostic }: (typeof listed)[number]): Child =>
    element(
      "li",
      {},
      isHere(diagnostic) ? lineLink(diagnostic.range.start.line) : `${diagnostic.file}:${diagnostic.range.start.line}`,
      ` ${diagnostic.message}`,
    );
  const overview =
    listed.length > 0 &&
    element(
      "details",
      { class: "overview", open: listed.length <= 5 },
      element("summary", {}, plural(listed.length, "diagnostic")),
      element("ul", {}, listed.map(entry)),
    );
  return {
    root: element("div", { class: "source", style: `tab-size: ${data.machine.tabSpacing}` }, overview, chunks),
    show(number) {
      const line = lines[Number(number) - 1];
      line?.scrollIntoView({ block: "center" });
      line?.focus({ preventScroll: true });
    },
  };
}

function colouredLines(text: string): Child[][] {
  const lines: Child[][] = [[]];
  const add = (piece: string, kind?: string): void => {
    piece.split("\n").forEach((part, index) => {
      if (index > 0) lines.push([]);
      if (part) lines[lines.length - 1].push(kind ? element("span", { class: kind }, part) : part);
    });
  };
  let copied = 0;
  for (const { 0: found, 1: comment, 2: mark, index } of text.matchAll(COLOURED)) {
    add(text.slice(copied, index));
    add(found, comment ? "comment" : mark ? "mark" : "literal");
    copied = index + found.length;
  }
  add(text.slice(copied));
  return lines;
}
