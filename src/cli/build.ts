import { type Batch, buildBatch } from "../batch/build";
import type { BuildResult, Progress } from "../batch/options";
import { PHASES } from "../core/stopwatch";
import { AccessError } from "../files/access";
import { uninterrupted } from "../files/signals";
import type { Statistics } from "../pipeline";
import { plural } from "../text/wording";
import { type BuildFlags, type Command, EXIT, positiveInteger } from "./conventions";
import { mebibytes, peakMemoryBytes } from "./figures";
import { errorsGoToTerminal, print, printDiagnostics, printError, printJson, redrawLine } from "./terminal";

/** A batch that is over sooner than this shows no progress bar. */
const PROGRESS_DELAY_MILLISECONDS = 300;
const BAR_WIDTH = 30;
/** The diagnostics that are no fault of a grammar's. */
const ACCESS_CODES = ["io", "protected-output"];

export const buildCommand: Command = {
  usage: "build <paths...>",
  description: "write each grammar's parser; folders are searched for grammars",
  examples: ["margana build calc.syn", "margana build grammars -o generated -j 4", "margana build . --check"],
  flags: [
    { usage: "-o, --out-dir <folder>", help: "write there, and not beside each grammar" },
    {
      usage: "-j, --jobs <count>",
      help: "build at most this many grammars at once (default: one per processor)",
      parse: positiveInteger,
    },
    { usage: "--force", help: "build even what is up to date, and replace even a hand-written or read-only file" },
    { usage: "--check", help: "write nothing; exit with status 1 if an output is out of date", conflicts: ["watch"] },
    { usage: "--watch", help: "build again whenever a grammar or configuration file changes" },
    { usage: "--werror", help: "treat warnings as errors" },
    { usage: "--timings", help: "show each phase's time, the table size and the memory used" },
  ],
  run: build,
};

export async function build(paths: string[], flags: BuildFlags): Promise<number> {
  if (!flags.watch) return buildOnce(paths, flags);
  const { Watcher } = await import("../batch/watch");
  for (let force = flags.force; ; force = false) {
    const watcher = new Watcher(paths);
    await buildOnce(paths, { ...flags, force }).catch((error: unknown) => {
      if (!(error instanceof AccessError)) throw error;
      printError(`${error.path}: error: ${error.message}\n`);
    });
    printError("watching for changes\n");
    await watcher.nextChange();
  }
}

async function buildOnce(paths: string[], flags: BuildFlags): Promise<number> {
  const started = Date.now();
  let showsBar: boolean | undefined;
  const onProgress = ({ done, total }: Progress): void => {
    if (total === 1 || Date.now() - started < PROGRESS_DELAY_MILLISECONDS) return;
    showsBar ??= errorsGoToTerminal();
    if (showsBar)
      redrawLine(`[${"#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "-")}] ${done}/${total}`);
  };
  const options = {
    ...flags,
    wantsStatistics: flags.timings,
    warningsAreErrors: flags.werror,
    ownsProcess: !flags.watch,
    onProgress,
  };
  const batch = await buildBatch(paths, options, uninterrupted).finally(() => showsBar && redrawLine(""));
  const { results } = batch;
  if (results.length === 0)
    throw new AccessError(paths.join(", "), "no grammar found; a grammar's name ends in .syn, .y, .yy or .ypp");

  printDiagnostics(results.flatMap(({ diagnostics }) => diagnostics));
  if (flags.format === "json") printJson(jsonOf(batch, flags));
  else if (flags.timings)
    print(results.map(({ file, statistics }) => (statistics ? describeTimings(file, statistics) : "")).join(""));
  if (results.length > 1 || flags.watch) printError(`${summaryOf(results)}\n`);

  if (results.some(({ diagnostics }) => diagnostics.some(({ code }) => ACCESS_CODES.includes(code)))) return EXIT.usage;
  return results.some(({ status }) => status === "failed" || status === "stale") ? EXIT.fault : EXIT.done;
}

function jsonOf({ results, workers }: Batch, { timings }: BuildFlags): unknown {
  const grammars = results.map(({ statistics, ...result }) => ({ ...result, ...statistics }));
  return timings ? { grammars, workers, peakMemoryBytes: peakMemoryBytes() } : { grammars };
}

function summaryOf(results: BuildResult[]): string {
  const counts = (["built", "unchanged", "stale", "failed"] as const).flatMap((status) => {
    const count = results.filter((result) => result.status === status).length;
    return count > 0 ? `${count} ${status}` : [];
  });
  return `${plural(results.length, "grammar")}: ${counts.join(", ")}`;
}

function describeTimings(file: string, { timings, states, tableBytes }: Statistics): string {
  const total = PHASES.reduce((sum, phase) => sum + timings[phase], 0);
  const line = (label: string, milliseconds: number): string =>
    `  ${label.padEnd(10)} ${milliseconds.toFixed(1).padStart(8)} ms\n`;
  const sizes = `${states} states (${Math.round((1000 * states) / total)} per second), ${tableBytes} bytes of tables, ${mebibytes(peakMemoryBytes())} peak memory`;
  return `${file}: ${sizes}\n${PHASES.map((phase) => line(phase, timings[phase])).join("")}${line("total", total)}`;
}
