import { type Batch, buildBatch } from "../batch/build";
import type { BuildResult, Progress } from "../batch/options";
import { PHASES } from "../core/stopwatch";
import { AccessError } from "../files/access";
import type { Statistics } from "../pipeline";
import { plural } from "../text/wording";
import {
  type CommonOptions,
  EXIT,
  errorsGoToTerminal,
  mebibytes,
  peakMemoryBytes,
  print,
  printDiagnostics,
  printError,
  printJson,
  uninterrupted,
} from "./terminal";

export interface BuildFlags extends CommonOptions {
  outDir?: string;
  jobs?: number;
  force?: boolean;
  check?: boolean;
  watch?: boolean;
  werror?: boolean;
  timings?: boolean;
}

/** A batch that is over sooner than this shows no progress bar. */
const PROGRESS_DELAY_MILLISECONDS = 300;
const BAR_WIDTH = 30;
const CLEAR_LINE = "\r\x1b[K";

export async function build(paths: string[], flags: BuildFlags): Promise<number> {
  if (!flags.watch) return buildOnce(paths, flags);
  const watcher = new (await import("../batch/watch")).Watcher(paths);
  for (let force = flags.force; ; force = false) {
    watcher.restart();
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
      printError(
        `${CLEAR_LINE}[${"#".repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "-")}] ${done}/${total}`,
      );
  };
  // Timings are of a real build, so nothing is skipped.
  const options = {
    ...flags,
    force: flags.force || flags.timings,
    wantsStatistics: flags.timings,
    warningsAreErrors: flags.werror,
    onProgress,
  };
  const batch = await buildBatch(paths, options, uninterrupted).finally(() => showsBar && printError(CLEAR_LINE));
  const { results } = batch;
  if (results.length === 0)
    throw new AccessError(paths.join(", "), "no grammar found; a grammar's name ends in .syn, .y, .yy or .ypp");

  printDiagnostics(results.flatMap(({ diagnostics }) => diagnostics));
  if (flags.format === "json") printJson(jsonOf(batch, flags));
  else if (flags.timings)
    print(results.map(({ file, statistics }) => (statistics ? describeTimings(file, statistics) : "")).join(""));
  if (results.length > 1 || flags.watch) printError(`${summaryOf(results)}\n`);

  if (results.some(({ diagnostics }) => diagnostics.some(({ code }) => code === "io"))) return EXIT.usage;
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
