// What `margana compare` prints, as text and as JSON.

import type { BlamedDifference, Comparison, Group } from "../compare/comparison";
import type { Kind } from "../compare/differences";
import { drawTrees } from "../compare/drawing";
import { type Both, both, NEW, OLD } from "../compare/sides";
import type { ConflictCounts } from "../diagnostics/diagnostic";
import { formatDiagnostic } from "../diagnostics/format";
import { printable, Reporter } from "../diagnostics/reporter";
import type { Language, ParseResult } from "../sample/language";
import { readable } from "../text/bytes";
import { quoted } from "../text/c-text";
import { listOf, plural } from "../text/wording";
import { positionIn } from "../trace/input";
import { tabulate } from "./figures";
import { reportTrees } from "./trace";

export interface Figures {
  file: string;
  rules: number;
  states: number;
  conflicts: ConflictCounts;
  /** None for a grammar with errors. */
  tableBytes: number | undefined;
}

interface Result {
  languages: Both<Language>;
  comparison: Comparison;
  isProved: boolean;
  figures: Both<Figures>;
  /** How many of the user's own inputs were run. */
  files: number;
}

const KINDS: Kind[] = ["lost", "regrouped", "gained"];
const MAX_FILES_NAMED = 6;
const ROWS: Record<string, (figures: Figures) => number | undefined> = {
  rules: ({ rules }) => rules,
  states: ({ states }) => states,
  "shift/reduce conflicts": ({ conflicts }) => conflicts.shiftReduce,
  "reduce/reduce conflicts": ({ conflicts }) => conflicts.reduceReduce,
  "table bytes": ({ tableBytes }) => tableBytes,
};

/** Lost inputs come first and gained ones last. Within a kind, the order is that of the grammars' files. */
function sortedGroups({ groups }: Comparison): Group[] {
  const causeOf = ({ examples }: Group): BlamedDifference["cause"] => examples[0].cause;
  return groups.sort(
    (a, b) =>
      KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
      causeOf(a).side - causeOf(b).side ||
      causeOf(a).span.start - causeOf(b).span.start,
  );
}

export function reportComparison({ languages, comparison, isProved, figures }: Result): object {
  const reporter = new Reporter();
  const differences = sortedGroups(comparison).flatMap(({ examples }, group) =>
    examples.map(({ kind, text, file, cause, attempts }) => {
      const { file: grammar, range } = reporter.locate(cause.span);
      const [old, current] = both((side) => reportAttempt(languages[side], attempts[side]));
      const message = printable(cause.message);
      const blamed = { group, message, grammar: cause.side === OLD ? "old" : "new", file: grammar, range };
      return { kind, input: readable(text), file, cause: blamed, old, new: current };
    }),
  );
  const { tried, undecided } = comparison;
  return { differences, proved: isProved, tried, undecided, old: figures[OLD], new: figures[NEW] };
}

function reportAttempt({ machine }: Language, { input, trees, error }: ParseResult): object {
  const position = error && positionIn(input.text, error.start, machine);
  return { accepted: !error, error: position, tree: reportTrees(machine, input, trees) };
}

export function describeComparison(result: Result): string {
  const groups = sortedGroups(result.comparison);
  return [
    ...groups.map((group) => describeGroup(result.languages, group)),
    describeFigures(result.figures),
    verdictOn(result, groups),
  ].join("\n");
}

function describeGroup(languages: Both<Language>, { kind, examples }: Group): string {
  const [first, ...others] = examples;
  const { machine } = languages[NEW];
  const shown = ({ text, file, focus }: BlamedDifference): string => {
    if (file === undefined) return printable(machine.input.kind === "names" ? text || "(nothing)" : quoted(text, '"'));
    const { line, column } = positionIn(text, focus.start, machine);
    return `${file}:${line}:${column}`;
  };
  const { span, message } = first.cause;
  const heading = new Reporter().add(kind === "gained" ? "note" : "warning", span, kind, `${kind}: ${message}`);
  const files = others.filter(({ file }) => file !== undefined).map(shown);
  const lines = [
    `input: ${shown(first)}`,
    ...drawTrees(languages, first).map((line) => `  ${line}`),
    ...others.filter(({ file }) => file === undefined).map((example) => `also: ${shown(example)}`),
    ...(files.length > 0 ? [`also in ${listOf(files, "and", MAX_FILES_NAMED)}`] : []),
  ];
  return formatDiagnostic(heading) + lines.map((line) => `  ${line}\n`).join("");
}

function describeFigures(figures: Both<Figures>): string {
  const rows = Object.entries(ROWS).map(([name, figureOf]) => {
    const [old, current] = figures.map(figureOf);
    const change = old === undefined || current === undefined ? 0 : current - old;
    return [name, old ?? "-", current ?? "-", change > 0 ? `+${change}` : change || ""];
  });
  return tabulate([["", "old", "new", ""], ...rows], [1, 2, 3]);
}

function verdictOn({ comparison: { tried, undecided }, isProved, files }: Result, groups: Group[]): string {
  if (isProved) return "no difference, and that is proved: the parsers accept the same inputs, and group them alike\n";
  const searched = `${plural(tried, "input")}${files > 0 ? `, ${files} of them yours` : ""}`;
  const doubt =
    undecided > 0
      ? `; nothing is known of ${undecided} of them, which take too many steps or depend on a procedure`
      : "";
  if (groups.length === 0)
    return `no difference found, but that is not proved: both parsers were run on ${searched}${doubt}\n`;
  const counts = KINDS.map((kind) => `${groups.filter((group) => group.kind === kind).length} ${kind}`);
  return `causes of differences: ${counts.join(", ")}; there may be more than this search found in ${searched}${doubt}\n`;
}
