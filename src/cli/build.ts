// `margana build`, once or at every change.
import { type BatchResult, buildBatch } from "../batch/build";
import { findEntries } from "../batch/discover";
import type { DetailedResult } from "../batch/grammar-build";
import type { Progress } from "../batch/options";
import { Watcher } from "../batch/watch";
import { AccessError } from "../files/access";
import { uninterrupted } from "../files/signals";
import { printAnnotations } from "./annotations";
import {
  ACCESS_CODES,
  type Counts,
  describeChange,
  describeStatuses,
  describeTimings,
  diagnosticsToShow,
  isBrief,
} from "./build-messages";
import { type BuildFlags, type Command, EXIT, positiveInteger } from "./conventions";
import { reportingFailure } from "./failure";
import { peakMemoryBytes } from "./figures";
import { errorsGoToTerminal, print, printDiagnostics, printError, printJson, redrawLine } from "./terminal";

/** A batch that is over sooner than this shows no progress bar. */
const PROGRESS_DELAY_MILLISECONDS = 300;
const BAR_WIDTH = 30;

export const buildCommand: Command = {
  usage: "build [paths...]",
  description: "write the parsers of grammars, of folders, or of the entries of margana.json",
  examples: [
    "margana build calc.syn",
    "margana build                    every entry of ./margana.json",
    "margana build src -o generated --mirror src",
    "margana build . --check --format github",
  ],
  flags: [
    { usage: "-o, --out-dir <folder>", help: "write there, and not beside each grammar" },
    { usage: "--mirror <root>", help: "under -o, keep the folders that lead from this one to each grammar" },
    { usage: "--stamp <file>", help: "touch this file on success, and leave unchanged outputs untouched" },
    {
      usage: "-j, --jobs <count>",
      help: "build at most this many grammars at once (default: one per processor)",
      parse: positiveInteger,
    },
    { usage: "--force", help: "build even what is up to date, and replace even a hand-written or read-only file" },
    { usage: "--check", help: "write nothing; exit with status 1 if an output is out of date", conflicts: ["watch"] },
    { usage: "--watch", help: "build again whenever an input changes or an output is deleted" },
    { usage: "--werror", help: "treat warnings as errors" },
    { usage: "-q, --quiet", help: "show only errors", conflicts: ["verbose"] },
    { usage: "--verbose", help: "show every diagnostic in full, even in a batch" },
    { usage: "--timings", help: "show each phase's time, the table size and the memory used" },
  ],
  formats: ["sarif", "github"],
  run: build,
};

export async function build(paths: string[], flags: BuildFlags): Promise<number> {
  if (flags.watch) return watch(paths, flags);
  const results = await buildOnce(paths, flags);
  if (results.length > 1 && !flags.quiet) printError(`${describeStatuses(results)}\n`);
  if (results.some(({ diagnostics }) => diagnostics.some(({ code }) => ACCESS_CODES.includes(code)))) return EXIT.usage;
  return results.some(({ status }) => status === "failed" || status === "stale") ? EXIT.fault : EXIT.done;
}

/** It ends only if it cannot watch. */
async function watch(paths: string[], flags: BuildFlags): Promise<never> {
  const say = (text: string): void => {
    if (!flags.quiet) printError(`[${new Date().toTimeString().slice(0, 8)}] ${text}\n`);
  };
  /** By the parser's path, since one grammar may have several. */
  const lastCounts = new Map<string, Counts>();
  for (let force = flags.force; ; force = false) {
    const watcher = new Watcher(paths);
    let results: DetailedResult[] = [];
    const buildAndSay = async (current: BuildFlags): Promise<number> => {
      results = await buildOnce(paths, current);
      for (const { file, status, outputs, counts } of results) {
        if (!counts || status === "failed") continue;
        if (status === "built") say(describeChange(file, counts, lastCounts.get(outputs[0])));
        lastCounts.set(outputs[0], counts);
      }
      return EXIT.done;
    };
    await reportingFailure(buildAndSay)({ ...flags, force });
    watcher.watchOutputs(results.flatMap(({ outputs }) => outputs));
    say(`${results.length > 0 ? describeStatuses(results) : "nothing is built"}; watching for changes`);
    await watcher.nextChange();
  }
}

async function buildOnce(paths: string[], flags: BuildFlags): Promise<DetailedResult[]> {
  const entries = findEntries(paths);
  if (entries.length === 0)
    throw new AccessError(paths.join(", ") || ".", "no grammar found; a grammar's name ends in .syn, .y, .yy or .ypp");
  const started = Date.now();
  let showsBar: boolean | undefined;
  const onProgress = ({ done, total }: Progress): void => {
    if (total === 1 || Date.now() - started < PROGRESS_DELAY_MILLISECONDS) return;
    showsBar ??= !flags.quiet && errorsGoToTerminal();
    if (showsBar)
      redrawLine(`[${"#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "-")}] ${done}/${total}`);
  };
  const options = {
    ...flags,
    wantsStatistics: flags.timings,
    wantsCounts: flags.watch,
    isBrief: isBrief(entries.length, flags) && flags.format === "text",
    warningsAreErrors: flags.werror,
    ownsProcess: !flags.watch,
    onProgress,
  };
  const batch = await buildBatch(entries, options, uninterrupted).finally(() => showsBar && redrawLine(""));
  const { results } = batch;
  printDiagnostics(diagnosticsToShow(results, flags));
  const diagnostics = results.flatMap((result) => result.diagnostics);
  printAnnotations(flags.format, diagnostics);
  if (flags.format === "json") printJson(jsonOf(batch, flags));
  else if (flags.format === "text")
    for (const { file, statistics } of results) if (statistics) print(describeTimings(file, statistics));
  return results;
}

function jsonOf({ results, workers }: BatchResult, { timings }: BuildFlags): unknown {
  const grammars = results.map(({ statistics, counts: _, ...result }) => ({ ...result, ...statistics }));
  return timings ? { grammars, workers, peakMemoryBytes: peakMemoryBytes() } : { grammars };
}
