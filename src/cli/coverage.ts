import { dirname, isAbsolute, join, resolve } from "node:path";
import { writtenRules } from "../analysis/identity";
import { printable, Reporter } from "../diagnostics/reporter";
import { toolsFor } from "../dialects/choose-tools";
import { AccessError, readWhole, statusOf } from "../files/access";
import { checkForClashes } from "../files/clashes";
import { writeOutputs } from "../files/outputs";
import type { Compiled } from "../pipeline";
import { Source } from "../text/source";
import { lcovReport, type RuleCount, ruleCounts } from "../trace/coverage";
import { inputReader } from "../trace/input";
import { interpret } from "../trace/interpret";
import { machineOf } from "../trace/machine";
import { readCounts } from "../trace/stored-files";
import { rejectionAt, rejectionDiagnostic, undecidedDiagnostic } from "../trace/verdict";
import { type Command, type CommonOptions, EXIT } from "./conventions";
import { failWith } from "./failure";
import { tabulate } from "./figures";
import { loadGrammar } from "./load";
import { print, printDiagnostics, printJson } from "./terminal";
import { findTestFiles, readTestFile } from "./test-files";

interface Flags extends CommonOptions {
  counts?: string;
  lcov?: string;
}

export const coverageCommand: Command = {
  usage: "coverage <file> [inputs...]",
  description: "show how often each rule was reduced, by a compiled parser or on test files",
  examples: ["margana coverage calc.syn", "margana coverage calc.y tests --lcov calc.info"],
  flags: [
    { usage: "--counts <file>", help: "the .nrc file to read (default: the coverage file name)" },
    { usage: "--lcov <file>", help: "also write the counts in lcov's format" },
  ],
  run: coverage,
};

async function coverage(file: string, inputs: string[], flags: Flags): Promise<number> {
  const compiled = loadGrammar(file, flags);
  if (!compiled) return EXIT.fault;
  const { grammar } = compiled;
  const isCountFile = (path: string): boolean => /\.nrc$/i.test(path);
  const named = [...(flags.counts === undefined ? [] : [flags.counts]), ...inputs.filter(isCountFile)];
  const countFiles = named.length + inputs.length > 0 ? named : [usualCountFile(compiled)];
  const testPaths = inputs.filter((path) => !isCountFile(path));
  const testFiles = testPaths.length > 0 ? findTestFiles(file, testPaths, compiled.settings) : [];

  const reporter = new Reporter();
  const lists: number[][] = [];
  for (const name of countFiles)
    reporter.attempt(() => lists.push(readCounts(new Source({ name, text: readWhole(name) }), grammar)));
  const { diagnostics } = reporter;
  if (reporter.failed) return failWith(diagnostics, flags);
  lists.push(countByParsing(compiled, testFiles, reporter));
  printDiagnostics(diagnostics);

  const totals = lists[0].map((_, index) => lists.reduce((sum, list) => sum + list[index], 0));
  const rules = ruleCounts(grammar, totals);
  const unused = rules.filter(({ count }) => count === 0);
  if (flags.lcov !== undefined) {
    const report = { path: flags.lcov, contents: [lcovReport(resolve(file), rules)] };
    checkForClashes([{ grammar: file, outputs: [report] }], [file, ...countFiles, ...testFiles]);
    await writeOutputs([report]);
  }
  if (flags.format === "json") printJson({ rules, unused: unused.map(({ rule }) => rule), diagnostics });
  else print(describe(file, rules, unused));
  return EXIT.done;
}

/** The parser writes it wherever it is run: most likely here, or beside the grammar. */
function usualCountFile({ dialect, grammar }: Compiled): string {
  const { name } = grammar.source;
  const path = toolsFor(dialect).countFile(grammar);
  if (path === undefined)
    throw new AccessError(name, "a yacc parser keeps no counts; name the test files to count from", "usage");
  const places = isAbsolute(path) ? [path] : [path, join(dirname(name), path)];
  const found = places.find((place) => statusOf(place));
  if (found !== undefined) return found;
  const advice = 'run a parser that was built with "rule coverage", or name test files to count from';
  throw new AccessError(path, `no such file; ${advice}`);
}

/** A rejected input counts as far as it got. */
function countByParsing(compiled: Compiled, paths: string[], reporter: Reporter): number[] {
  const { grammar } = compiled;
  const machine = machineOf(compiled);
  const open = inputReader(machine);
  const counts = grammar.rules.map(() => 0);
  for (const path of paths) {
    const input = open(readTestFile(path, machine));
    const parse = interpret(machine, input, false);
    if (!parse) reporter.diagnostics.push({ ...undecidedDiagnostic(path), severity: "warning" });
    for (const [step] of parse?.steps ?? []) {
      if ("rule" in step) counts[step.rule]++;
      if (step.kind !== "error") continue;
      const error = rejectionAt(machine, input, step, parse?.expected);
      const diagnostic = rejectionDiagnostic(machine, path, grammar.source.name, input, step.lookAhead.start, error);
      reporter.diagnostics.push({ ...diagnostic, severity: "warning" });
    }
  }
  return writtenRules(grammar).map((rule) => counts[rule]);
}

function describe(file: string, rules: RuleCount[], unused: RuleCount[]): string {
  const rows = rules.map(({ count, line, text }) => [count, line, printable(text)]);
  const table = tabulate([["count", "line", "rule"], ...rows], [0, 1]);
  const never = unused.map(({ line, text }) => `  ${file}:${line}: ${printable(text)}\n`).join("");
  const used = rules.length - unused.length;
  return `${table}\n${used} of ${rules.length} rules used (${Math.floor((100 * used) / Math.max(1, rules.length))}%)\n${never && `never used:\n${never}`}`;
}
