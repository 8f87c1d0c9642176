// `margana bench`: times builds, and compares them with earlier ones or with another generator. bench/ has its parts.

import { availableParallelism, cpus } from "node:os";
import version from "#embedded/version";
import { findEntries } from "../batch/discover";
import { requestOf } from "../batch/requests";
import { type Diagnostic, fileError, hasErrors } from "../diagnostics/diagnostic";
import { splitFlags } from "../dialects/yacc/command/flag-list";
import { AccessError } from "../files/access";
import { generate } from "../pipeline";
import { compareFigures, type Figures, grewBeyond, matchBaseline, readBaseline } from "./bench/baseline";
import { type Measurement, measure } from "./bench/measurement";
import type { BenchFlags, Benchmark } from "./bench/peer";
import { describeMeasurement } from "./bench/report";
import { type Command, EXIT, positiveInteger } from "./conventions";
import { print, printDiagnostics, printJson } from "./terminal";

const METHOD = "warm and in memory";

export const benchCommand: Command = {
  usage: "bench [paths...]",
  description: "time table builds, and compare them with earlier ones or with another generator",
  examples: [
    "margana bench sql.y --format json > before.json",
    "margana bench sql.y --baseline before.json --max-growth 5",
    "margana bench sql.y --baseline before.json -Dlr.type=ielr",
    "margana bench sql.y --peer bison",
  ],
  flags: [
    { usage: "--time <milliseconds>", help: "how long to measure each grammar", parse: positiveInteger, default: 1000 },
    { usage: "--sizes", help: "show each table's bytes, and the nonterminals that cost the most states" },
    { usage: "--baseline <file>", help: "compare with what an earlier --format json printed" },
    {
      usage: "--max-growth <percent>",
      help: "exit with status 1 if states, table bytes or conflicts grew by more than this",
      parse: percentage,
    },
    { usage: "--peer <command>", help: "also time whole processes of margana and of this generator", parse: command },
  ],
  run: bench,
};

function percentage(text: string): number {
  if (!/^\d+(?:\.\d+)?%?$/.test(text)) throw new Error("It must be a number, 0 or more.");
  return Number.parseFloat(text);
}

function command(text: string): string[] {
  const words = splitFlags(text);
  if (!words[0]) throw new Error("It must name a program.");
  return words;
}

function bench(paths: string[], options: BenchFlags): number {
  const { baseline: baselinePath, maxGrowth } = options;
  if (maxGrowth !== undefined && baselinePath === undefined)
    throw new AccessError("margana", "--max-growth needs --baseline", "usage");
  const baseline = baselinePath === undefined ? undefined : readBaseline(baselinePath);
  const diagnostics: Diagnostic[] = [];
  const grammars = measure(findBenchmarks(paths, options, diagnostics), options, diagnostics);
  if (baseline) compareWithBaseline(grammars, baseline, maxGrowth, diagnostics);

  const hardware = { processor: cpus()[0]?.model.trim() ?? process.arch, processors: availableParallelism() };
  const context = { version: version.number, node: process.versions.node, ...hardware, method: METHOD };
  if (options.format === "json") printJson({ ...context, grammars, diagnostics });
  else if (grammars.length > 0) {
    print(`margana ${context.version} on Node ${context.node}, ${hardware.processors} x ${hardware.processor}\n`);
    print(`Builds are ${METHOD}: Node's start, and reading and writing files, are not counted.\n`);
    for (const measurement of grammars) print(`\n${describeMeasurement(measurement)}`);
  }
  printDiagnostics(diagnostics);
  return hasErrors(diagnostics) ? EXIT.fault : EXIT.done;
}

/** The grammars that build. What stops the others is added to `diagnostics`. */
function findBenchmarks(paths: string[], options: BenchFlags, diagnostics: Diagnostic[]): Benchmark[] {
  const entries = findEntries(paths);
  if (entries.length === 0) throw new AccessError(paths[0] ?? ".", "there is no grammar here to measure", "usage");
  return entries.flatMap((entry) => {
    const request = { ...requestOf(entry, options), wantsStatistics: true };
    const { files, reports = [], tableSizes = [], diagnostics: found } = generate(request);
    if (!hasErrors(found))
      return { entry, request, tableSizes, outputs: [...files, ...reports].map(({ name }) => name) };
    for (const diagnostic of found) diagnostics.push(diagnostic);
    return [];
  });
}

function compareWithBaseline(
  grammars: Measurement[],
  baseline: Figures[],
  maxGrowth: number | undefined,
  diagnostics: Diagnostic[],
): void {
  const files = grammars.map(({ file }) => file);
  const matches = matchBaseline(baseline, files);
  // A new grammar is no growth, but a gate that compares nothing must not pass.
  const severity = maxGrowth !== undefined && !matches.some(Boolean) ? "error" : "warning";
  for (const [index, measurement] of grammars.entries()) {
    const { file } = measurement;
    const earlier = matches[index];
    if (!earlier) {
      diagnostics.push({ ...fileError(file, "baseline", "the baseline does not have this grammar"), severity });
      continue;
    }
    measurement.baseline = compareFigures(earlier, measurement);
    if (maxGrowth === undefined) continue;
    for (const { figure, before, after } of measurement.baseline.filter((one) => grewBeyond(one, maxGrowth)))
      diagnostics.push(fileError(file, "growth", `${figure} grew from ${before} to ${after}, more than ${maxGrowth}%`));
  }
}
