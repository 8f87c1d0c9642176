// The Conflicts tab: a card for each listed conflict, with its example, readings and fixes.
import type { Example } from "../../analysis/examples";
import type { Cause, ConflictDetail, Diagnostic, Fix, Reading } from "../../diagnostics/diagnostic";
import type { Arrival } from "./arrivals";
import { findInput, type Goal, tryExample } from "./arrivals";
import { derivationDiagram } from "./derivation";
import { bold, type Child, code, div, element, h2, h3, h4, hint, list, paragraph, pre, separated, span } from "./dom";
import { shownArrival, traceLink } from "./inputs";
import { lineLink, type Model, stateLink, type View } from "./model";

const MAX_STATE_LINKS = 20;

const CAUSES: Record<Cause, string> = {
  ambiguity: "ambiguity",
  "look-ahead": "look-ahead",
  "merged-states": "merged states",
  "mid-rule-action": "mid-rule action",
  unknown: "cause unknown",
};

export function conflictsView(model: Model): View {
  const { diagnostics, conflicts } = model.data.analysis;
  const cards = (isResolved: boolean): HTMLElement[] =>
    diagnostics.flatMap((diagnostic, index) =>
      diagnostic.conflict && (diagnostic.code === "resolved-conflict") === isResolved
        ? card(model, diagnostic, diagnostic.conflict, index)
        : [],
    );
  const open = cards(false);
  const resolved = cards(true);
  const total = conflicts.shiftReduce + conflicts.reduceReduce;
  const summary =
    total === 0
      ? "This grammar has no unresolved conflicts."
      : `${conflicts.shiftReduce} shift/reduce and ${conflicts.reduceReduce} reduce/reduce conflicts in all`;
  const heading = element("summary", {}, `Resolved by precedence and the like (${resolved.length})`);
  const folded = element("details", {}, heading, resolved);
  const root = div(
    "sheet",
    h2("Conflicts"),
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

function card(model: Model, diagnostic: Diagnostic, conflict: ConflictDetail, index: number): HTMLElement {
  const { severity, message, range, notes } = diagnostic;
  const { example, readings, remedies, states, cause, fixes = [] } = conflict;
  const symbols = model.data.examples[index];
  const goal = { states, tokens: model.conflictTokens(index) };
  const sharesInput = readings.every(({ input }) => input === readings[0].input);
  const stateLinks = separated(states.slice(0, MAX_STATE_LINKS).map((state) => stateLink(state)));
  const section = (title: string, tag: "ol" | "ul", items: Child[]): Child =>
    items.length > 0 && [h4(title), list(tag, items)];
  const readingItems = readings.map((reading, number) => [
    describeReading(model, reading),
    !sharesInput && reading.input && traceable(model, reading.input, symbols.inputs?.[number], goal),
  ]);
  return element(
    "section",
    { class: `card ${severity}`, "data-index": index, tabindex: -1 },
    h3(message, cause && span("badge", CAUSES[cause])),
    hint(
      lineLink(range.start.line),
      states.length > 1 ? " · states " : " · state ",
      stateLinks,
      states.length > MAX_STATE_LINKS && " and more",
    ),
    sharesInput && [
      h4("Example"),
      traceable(model, readings[0].input ?? example, symbols.inputs?.[0] ?? symbols.example, goal),
    ],
    section("Readings", "ol", readingItems),
    section("Fixes", "ol", fixes.map(describeFix)),
    section("Advice", "ul", remedies.slice(fixes.length)),
    notes.map((note) =>
      hint(note.message, note.location?.file === model.data.file && [" ", lineLink(note.location.range.start.line)]),
    ),
  );
}

/** The trace opens where the parser must choose. If the example does not take it there, another input may. */
function traceable(model: Model, shown: string, example: Example | undefined, goal: Goal): Child {
  const line = (input: Child, arrival?: Arrival): Child =>
    div("example", input, arrival && traceLink(arrival, "Trace this example"));
  const own = example && tryExample(model, goal, example);
  if (own) return line(pre(shown), own);
  const other = findInput(model, goal);
  if (!other) return [line(pre(shown)), hint("No input was found that brings the parser here.")];
  const warning = hint("Typed in, that does not bring the parser here. This does:");
  return [line(pre(shown)), warning, line(shownArrival(other), other)];
}

function describeReading(model: Model, { action, taken, rule, trees = [], derivation, location }: Reading): Child {
  const badge = taken && span("badge", "taken");
  return [
    paragraph(bold(action), badge, " ", code(rule), " ", lineLink(location.range.start.line)),
    derivationDiagram(model, trees, derivation),
  ];
}

function describeFix({ title, edits, diff }: Fix): Child {
  const lines = diff
    .split("\n")
    .map((line) => element("div", { class: line.startsWith("+") ? "success" : line.startsWith("-") && "error" }, line));
  return [paragraph(title, " ", lineLink(edits[0].range.start.line)), element("pre", { class: "diff" }, lines)];
}
