// Builds the one grammar of a yacc command, and writes its outputs.
import { isBetterUnoptimized, stopOptimizing } from "../batch/optimizer";
import { fileError, hasErrors } from "../diagnostics/diagnostic";
import { Warnings } from "../dialects/yacc/warnings";
import { readInput } from "../files/access";
import { checkForClashes } from "../files/clashes";
import { type PlannedFile, writeOutputs } from "../files/outputs";
import { type Compiled, generate } from "../pipeline";
import { EXIT } from "./conventions";
import { printDiagnostics } from "./terminal";
import type { Invocation } from "./yacc-command/options";

/** The exit status by which automake's `missing` knows that a tool is too old. */
const VERSION_MISMATCH = 63;

/** Conflicts are only counted, unless there is an `investigate` to explain them. Returns the exit status. */
export async function buildParser(
  file: string,
  { flags, checksOnly, updates, showsExcerpts, colour }: Invocation,
  investigate?: (compiled: Compiled) => void,
): Promise<number> {
  const request = { file: { name: file, text: readInput(file) }, configuration: [], yacc: flags };
  if (!investigate && isBetterUnoptimized(request.file.text.length)) await stopOptimizing();
  const outcome = generate({ ...request, conflictDepth: investigate ? "search" : "count" }, investigate);
  // Bison lets a build go on without a report that has another output's name. For margana-yacc, it is a clash.
  const reports = (outcome.reports ?? []).filter(({ name }) => {
    if (!flags.strict || outcome.files.every((output) => output.name !== name)) return true;
    const message = `${name} is another output, so this report is not written`;
    outcome.diagnostics.push({ ...fileError(file, "output-clash", message), severity: "warning" });
    return false;
  });
  const diagnostics = new Warnings(flags)
    .apply(outcome.diagnostics)
    .map((diagnostic) => (showsExcerpts ? diagnostic : { ...diagnostic, excerpt: "" }));
  printDiagnostics(diagnostics, colour);
  const status = hasErrors(diagnostics) ? EXIT.fault : EXIT.done;
  if (diagnostics.some(({ code }) => code === "newer-version")) return VERSION_MISMATCH;
  if (updates) await (await import("./yacc-update")).updateFile(file, request.file.text, flags);
  if (checksOnly || updates) return status;

  let files: PlannedFile[] = [];
  for (const { name, contents } of status === EXIT.done ? outcome.files : []) files.push({ path: name, contents });
  const shown = Object.fromEntries((flags.outputs.reportItems ?? []).map((item) => [item, true]));
  for (const { kind, name, automaton } of reports) {
    const write =
      kind === "xml" || kind === "html"
        ? (await import("../dialects/yacc/markup-reports"))[kind]
        : (await import("../analysis/listing"))[kind];
    files.push({ path: name, contents: write(automaton, shown) });
  }
  const { guess, output, header, reportFile } = flags.outputs;
  if (guess === "both") {
    const declared = outcome.files.flatMap(({ name, isNamedByUser }) => (isNamedByUser ? name : []));
    files = (await import("./yacc-guess")).settleGuess(file, files, [output, header, reportFile, ...declared]);
  }
  checkForClashes([{ grammar: file, outputs: files.map(({ path }) => path) }], [file]);
  await writeOutputs(files);
  return status;
}
