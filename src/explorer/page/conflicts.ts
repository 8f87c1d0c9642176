import type { ConflictDetail, Diagnostic } from "../../diagnostics/diagnostic";
import { type Child, code, element, hint, separated } from "./dom";
import { lineLink, type Model, stateLink, type View } from "./model";

const MAX_STATE_LINKS = 20;

export function conflictsView({ data }: Model): View {
  const { diagnostics, conflicts } = data.analysis;
  const cards = (isResolved: boolean): HTMLElement[] =>
    diagnostics.flatMap((diagnostic, index) =>
      diagnostic.conflict && (diagnostic.severity === "note") === isResolved
        ? card(diagnostic, diagnostic.conflict, index)
        : [],
    );
  const open = cards(false);
  const resolved = cards(true);
  const total = conflicts.shiftReduce + conflicts.reduceReduce;
  const summary =
    total === 0
      ? "This grammar has no unresolved conflicts."
      : `${conflicts.shiftReduce} shift/reduce and ${conflicts.reduceReduce} reduce/reduce, shown once for each cause.`;
  const folded = element(
    "details",
    {},
    element("summary", {}, `Resolved by precedence and the like (${resolved.length})`),
    resolved,
  );
  const root = element(
    "div",
    { class: "sheet" },
    element("h2", {}, "Conflicts"),
    hint(diagnostics.find(({ code: kind }) => kind === "conflict-total")?.message ?? summary),
    open,
    resolved.length > 0 && folded,
  );
  return {
    root,
    show(index) {
      const target = root.querySelector<HTMLElement>(`[data-index="${Number(index)}"]`);
      folded.open ||= folded.contains(target) || open.length === 0;
      target?.focus();
    },
  };
}

function card(
  { severity, message, range }: Diagnostic,
  { example, readings, remedies, states }: ConflictDetail,
  index: number,
): HTMLElement {
  const reading = ({ action, taken, rule, derivation, location }: ConflictDetail["readings"][number]): Child =>
    element(
      "li",
      {},
      element(
        "p",
        {},
        element("b", {}, action),
        taken && element("span", { class: "badge" }, "taken"),
        " ",
        code(rule),
        " ",
        lineLink(location.range.start.line),
      ),
      element("pre", {}, derivation),
    );
  const stateLinks = separated(states.slice(0, MAX_STATE_LINKS).map((state) => stateLink(state)));
  return element(
    "section",
    { class: `card ${severity}`, "data-index": index, tabindex: -1 },
    element("h3", {}, message),
    hint(
      lineLink(range.start.line),
      states.length > 1 ? " · states " : " · state ",
      stateLinks,
      states.length > MAX_STATE_LINKS && " and more",
    ),
    element("h4", {}, "Example"),
    element("pre", {}, example),
    element("h4", {}, "Readings"),
    element("ol", {}, readings.map(reading)),
    remedies.length > 0 && [
      element("h4", {}, "Remedies"),
      element(
        "ol",
        {},
        remedies.map((remedy) => element("li", {}, remedy)),
      ),
    ],
  );
}
