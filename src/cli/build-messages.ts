// What `margana build` says about its results.
import { describeCounts } from "../analysis/conflicts";
import type { DetailedResult } from "../batch/grammar-build";
import { PHASES } from "../core/stopwatch";
import type { Diagnostic } from "../diagnostics/diagnostic";
import type { Statistics } from "../pipeline";
import { plural } from "../text/wording";
import type { BuildFlags } from "./conventions";
import { mebibytes, peakMemoryBytes } from "./figures";

/** The diagnostics that are no fault of a grammar's. */
export const ACCESS_CODES = ["io", "usage", "protected-output"];
/** The diagnostics about files, which `margana analyze` would not show. */
const FILE_CODES = [...ACCESS_CODES, "stale-output", "output-clash"];

const isConflict = ({ conflict, code }: Diagnostic): boolean =>
  conflict !== undefined || /-conflict$|^conflict-total$/.test(code);

/** One grammar's diagnostics are shown whole. In a batch, each grammar gets its first error, and a line or two for the rest. */
export function isBrief(grammarCount: number, { verbose }: BuildFlags): boolean {
  return grammarCount > 1 && !verbose;
}

export function diagnosticsToShow(results: DetailedResult[], flags: BuildFlags): Diagnostic[] {
  return results.flatMap(({ file, diagnostics }) => {
    const wanted = flags.quiet ? diagnostics.filter(({ severity }) => severity === "error") : diagnostics;
    return isBrief(results.length, flags) ? abridge(wanted, commandForMore(file, flags)) : wanted;
  });
}

function abridge(diagnostics: Diagnostic[], command: string): Diagnostic[] {
  const firstError = diagnostics.find((diagnostic) => diagnostic.severity === "error" && !isConflict(diagnostic));
  const whole = diagnostics.filter((diagnostic) => diagnostic === firstError || FILE_CODES.includes(diagnostic.code));
  const rest = diagnostics.filter((diagnostic) => diagnostic.severity !== "note" && !whole.includes(diagnostic));
  const others = rest.filter((diagnostic) => !isConflict(diagnostic));
  const lines = [...oneLine(rest.filter(isConflict), countOfConflicts(diagnostics)), ...oneLine(others)];
  const last = lines.at(-1);
  if (last) last.message += `; see ${command}`;
  return [...whole, ...lines];
}

/** As in "2 shift/reduce conflicts". A list ends with one such total. Without a list, each kind has its own. */
function countOfConflicts(diagnostics: Diagnostic[]): string | undefined {
  const total = diagnostics.find(({ code }) => code === "conflict-total")?.message.split(" in all")[0];
  const counted = diagnostics.filter(({ code, conflict }) => code.endsWith("-conflict") && !conflict);
  if (counted.length > 0) return counted.map(({ message }) => message).join(", ");
  // A syntax file may have only keyword anomalies.
  return total && /[1-9]/.test(total) ? total : undefined;
}

/** The gravest of some diagnostics, to stand for them all. */
function oneLine(diagnostics: Diagnostic[], message?: string): Diagnostic[] {
  const shown = diagnostics.find(({ severity }) => severity === "error") ?? diagnostics[0];
  if (!shown) return [];
  const more = diagnostics.length > 1 ? ` (and ${diagnostics.length - 1} more)` : "";
  return [{ ...shown, message: message ?? shown.message + more, excerpt: "", notes: [], conflict: undefined }];
}

function commandForMore(file: string, { set = [], define = [] }: BuildFlags): string {
  const words = [...set.flatMap((text) => ["--set", text]), ...define.map((text) => `-D${text}`), file];
  const quoted = (word: string): string => (/^[\w./\\:=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
  return `margana analyze ${words.map(quoted).join(" ")}`;
}

export function describeStatuses(results: DetailedResult[]): string {
  const counts = (["built", "unchanged", "stale", "failed"] as const).flatMap((status) => {
    const count = results.filter((result) => result.status === status).length;
    return count > 0 ? `${count} ${status}` : [];
  });
  return `${plural(results.length, "grammar")}: ${counts.join(", ")}`;
}

/** As in "g.y: 14 states (+2), 1 shift/reduce and 0 reduce/reduce conflicts (+1, +0)". */
export function describeChange(file: string, now: Counts, before: Counts = now): string {
  const states = now.states - before.states;
  const conflicts = (["shiftReduce", "reduceReduce"] as const).map(
    (kind) => now.conflicts[kind] - before.conflicts[kind],
  );
  const bracketed = (changes: number[]): string =>
    changes.some((change) => change !== 0)
      ? ` (${changes.map((change) => (change < 0 ? change : `+${change}`)).join(", ")})`
      : "";
  return `${file}: ${plural(now.states, "state")}${bracketed([states])}, ${describeCounts(now.conflicts)}${bracketed(conflicts)}`;
}

export type Counts = NonNullable<DetailedResult["counts"]>;

export function describeTimings(file: string, { timings, states, tableBytes }: Statistics): string {
  const total = PHASES.reduce((sum, phase) => sum + timings[phase], 0);
  const line = (label: string, milliseconds: number): string =>
    `  ${label.padEnd(10)} ${milliseconds.toFixed(1).padStart(8)} ms\n`;
  const sizes = `${states} states (${Math.round((1000 * states) / total)} per second), ${tableBytes} bytes of tables, ${mebibytes(peakMemoryBytes())} peak memory`;
  return `${file}: ${sizes}\n${PHASES.map((phase) => line(phase, timings[phase])).join("")}${line("total", total)}`;
}
