// Builds the one grammar of a yacc command, and writes its outputs.

import { FileTimes } from "../batch/file-times";
import { isBetterUnoptimized, stopOptimizing } from "../batch/optimizer";
import { requestOf } from "../batch/requests";
import { hasErrors } from "../diagnostics/diagnostic";
import type { Invocation } from "../dialects/yacc/command/options";
import type { YaccFlags } from "../dialects/yacc/flags";
import { updatedGrammar } from "../dialects/yacc/update";
import { AccessError } from "../files/access";
import { checkForClashes } from "../files/clashes";
import { type PlannedFile, writeOutputs } from "../files/outputs";
import { type Compiled, generate } from "../pipeline";
import { EXIT } from "./conventions";
import { printDiagnostics, printError } from "./terminal";
import { settleGuess } from "./yacc-guess";

/** The exit status by which automake's `missing` knows that a tool is too old. */
const VERSION_MISMATCH = 63;

/** Flags that ask for counterexamples need an `investigate`. Returns the exit status. */
export async function buildParser(
  file: string,
  { flags, updates, colour }: Invocation,
  investigate?: (compiled: Compiled) => void,
): Promise<number> {
  const times = new FileTimes();
  times.note(file);
  const request = requestOf({ path: file, directory: ".", file, yacc: flags }, {});
  if (!investigate && isBetterUnoptimized(request.file.text.length)) await stopOptimizing();
  const { files: parsers, reports, diagnostics } = generate(request, investigate);
  printDiagnostics(diagnostics, colour);
  const status = hasErrors(diagnostics) ? EXIT.fault : EXIT.done;
  if (diagnostics.some(({ code }) => code === "newer-version")) return VERSION_MISMATCH;
  if (updates) {
    await updateFile(file, request.file.text, flags);
    return status;
  }

  let files: PlannedFile[] = [
    ...parsers.map(({ name, contents }) => ({ path: name, contents })),
    ...reports.map(({ name, pieces }) => ({ path: name, contents: pieces() })),
  ];
  const { guess, output, header, reportFile } = flags.outputs;
  if (guess === "both") {
    const declared = parsers.flatMap(({ name, isNamedByUser }) => (isNamedByUser ? name : []));
    files = settleGuess(file, files, [output, header, reportFile, ...declared]);
  }
  checkForClashes([{ grammar: file, outputs: files }], [file]);
  await writeOutputs(files);
  const outputs = files.map(({ path }) => path);
  times.backdateIfEdited(outputs, [file]);
  return status;
}

/** Rewrites a grammar if it needs that, and keeps the old text as FILE~. */
async function updateFile(file: string, bytes: Uint8Array, flags: YaccFlags): Promise<void> {
  if (file === "-") throw new AccessError(file, "standard input cannot be updated", "usage");
  const updated = updatedGrammar(file, bytes, flags);
  if (updated === bytes) return;
  if (!updated) throw new AccessError(file, "cannot update a file in UTF-16 or with mixed line ends");
  await writeOutputs([
    { path: `${file}~`, contents: bytes },
    { path: file, contents: updated },
  ]);
  printError(`${file} is updated, and ${file}~ has its old text\n`);
}
