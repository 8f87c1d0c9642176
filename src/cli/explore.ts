import { dirname, join } from "node:path";
import { requestFor } from "../batch/requests";
import { hasErrors } from "../diagnostics/diagnostic";
import { explorerPage } from "../explorer/html";
import { checkForClashes } from "../files/clashes";
import { checkReplaceable } from "../files/generated";
import { writeOutputs } from "../files/outputs";
import { inspect } from "../inspect";
import { baseName, withoutExtension } from "../text/source";
import { type Command, type CommonOptions, EXIT } from "./conventions";
import { print, printDiagnostics, printJson } from "./terminal";

export const exploreCommand: Command = {
  usage: "explore <file>",
  description: "write one HTML page for browsing a grammar and tracing input",
  examples: ["margana explore calc.syn"],
  flags: [
    { usage: "-o, --out-dir <folder>", help: "write there, and not beside the grammar" },
    { usage: "--force", help: "replace even a hand-written or read-only file" },
  ],
  run: explore,
};

async function explore(file: string, flags: CommonOptions & { outDir?: string; force?: boolean }): Promise<number> {
  const request = requestFor(file, flags);
  const { analysis, compiled } = inspect({
    ...request,
    conflictDepth: "search",
    allLookaheads: true,
    listResolved: true,
  });
  // Resolved conflicts are for the page, where they can be folded away.
  const diagnostics = analysis.diagnostics.filter(({ severity }) => severity !== "note");
  printDiagnostics(diagnostics);
  const output = compiled ? join(flags.outDir ?? dirname(file), `${withoutExtension(baseName(file))}.html`) : null;
  if (compiled && output) {
    checkForClashes([{ grammar: file, outputs: [{ path: output }] }], [file]);
    if (!flags.force) checkReplaceable(output);
    await writeOutputs([{ path: output, contents: [explorerPage(compiled, analysis, request)] }], flags);
  }
  if (flags.format === "json") printJson({ output, diagnostics });
  else if (output) print(`${output}\n`);
  return hasErrors(diagnostics) ? EXIT.fault : EXIT.done;
}
