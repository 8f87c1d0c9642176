// The library. `generate` and `analyze` take text and touch no files; `buildFiles` is `margana build`.

import type { Analysis } from "./analysis/summary";
import { needsSecondProcess } from "./batch/address-space";
import { buildBatch } from "./batch/build";
import { findEntries } from "./batch/discover";
import { reportFiles } from "./batch/job";
import type { BuildOptions, BuildResult, Progress } from "./batch/options";
import { buildInSecondProcess, callInSecondProcess } from "./batch/second-process";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { promoteWarnings } from "./diagnostics/guard";
import { dialectFor } from "./dialects/choose";
import { conflictDepthOf, readFlagList } from "./dialects/yacc/command/flag-list";
import { inspect, investigate } from "./inspect";
import { generate as generateParser } from "./pipeline";
import { overrideFiles, type Request } from "./request";
import type { OutputFile, SourceFile } from "./text/source";

export { formatDiagnostic } from "./diagnostics/format";
export type { Analysis, BuildOptions, BuildResult, Diagnostic, OutputFile, Progress, SourceFile };

export interface Options {
  /** Assignments such as `"parser name = calc"`, which override the grammar's own. */
  set?: readonly string[];
  /** Bison's flags, as a list or split at blanks. The grammar is then read as `margana-bison` reads it. Bad ones throw. */
  flags?: string | readonly string[];
  warningsAreErrors?: boolean;
}

export interface Generated {
  /** The parser and then its header, if it has one. None if there is an error. Reports that `flags` ask for follow, even then. */
  files: OutputFile[];
  diagnostics: Diagnostic[];
}

/** Turns a grammar into C. Its name decides the dialect, and the names of the outputs. */
export function generate(grammar: SourceFile, options: Options = {}): Generated {
  const request = requestFor(grammar, options);
  if (needsSecondProcess(1)) return callInSecondProcess({ name: "generate", args: [grammar, options] });
  const generated = generateParser(request, investigate);
  const files = [...generated.files, ...(request.yacc ? reportFiles(generated) : [])];
  // An output is a view of a larger buffer, whose rest is no business of the caller's.
  return {
    files: files.map(({ name, contents }) => ({ name, contents: Buffer.from(new Uint8Array(contents).buffer) })),
    diagnostics: generated.diagnostics,
  };
}

export function analyze(grammar: SourceFile, options: Options = {}): Analysis {
  const request = requestFor(grammar, options);
  if (needsSecondProcess(1)) return callInSecondProcess({ name: "analyze", args: [grammar, options] });
  const { analysis } = inspect({ ...request, conflictDepth: "search", warningsAreErrors: false });
  const { applyWarningFlags } = dialectFor(grammar.name, request.yacc);
  const diagnostics = applyWarningFlags?.(analysis.diagnostics) ?? analysis.diagnostics;
  // Only now, since a warning that the flags turn off is no error.
  if (options.warningsAreErrors) promoteWarnings(diagnostics);
  return { ...analysis, diagnostics };
}

/** Builds the grammars that the paths name, hold or list. It rejects if aborted, if a manifest is wrong, or if outputs clash. */
export async function buildFiles(paths: readonly string[], options: BuildOptions = {}): Promise<BuildResult[]> {
  if (needsSecondProcess(1)) return buildInSecondProcess(paths, options);
  const { results } = await buildBatch(findEntries(paths), options);
  return results.map(({ file, status, outputs, diagnostics }) => ({ file, status, outputs, diagnostics }));
}

function requestFor(file: SourceFile, { set = [], flags, warningsAreErrors }: Options): Request {
  if (typeof file?.name !== "string" || !(typeof file.text === "string" || ArrayBuffer.isView(file.text))) {
    throw new TypeError("a grammar is given as { name, text }, where text is a string or a Uint8Array");
  }
  const yacc = flags === undefined ? undefined : readFlagList(flags);
  const conflictDepth = yacc && conflictDepthOf(yacc);
  return { file, configuration: overrideFiles(set), yacc, conflictDepth, warningsAreErrors };
}
