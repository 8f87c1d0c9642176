// margana-bison and margana-yacc: bison's flags and output names. The first is bison in every respect
// that a build system can see. The second forgives more, and guesses which names a makefile expects.
import { hasErrors } from "../diagnostics/diagnostic";
import { formatDiagnostic } from "../diagnostics/format";
import type { OutputFlags } from "../dialects/yacc/flags";
import { Warnings } from "../dialects/yacc/warnings";
import { readInput } from "../files/access";
import { checkForClashes, type PlannedFile, writeTogether } from "../files/outputs";
import { generate } from "../pipeline";
import { reportingFailure } from "./failure";
import { EXIT, print, printDiagnostics, printError, uninterrupted } from "./terminal";
import { answer } from "./yacc-command/answers";
import { UsageError } from "./yacc-command/getopt";
import { type Invocation, readOptions } from "./yacc-command/options";

/** Returns the exit status. */
export async function runYacc(name: string, args: readonly string[]): Promise<number> {
  const isBison = name === "margana-bison";
  const status = await runCommand(name, args, isBison);
  // Bison has one status for every failure.
  return isBison ? Math.min(status, EXIT.fault) : status;
}

async function runCommand(name: string, args: readonly string[], isBison: boolean): Promise<number> {
  try {
    const invocation = readOptions(args, isBison);
    const { question, complaints, operands, flags } = invocation;
    if (question) {
      print(answer(name, question, isBison));
      return EXIT.done;
    }
    if (isBison && complaints.length > 0) throw new UsageError(complaints[0]);
    for (const complaint of complaints) printError(`${name}: warning: ${complaint}\n`);
    if (operands.length === 0) throw new UsageError("name a grammar");
    if (operands.length > 1) throw new UsageError(`it takes one grammar, so "${operands[1]}" is one too many`);
    flags.posix = process.env.POSIXLY_CORRECT !== undefined;
    if (!isBison) flags.outputs.guess = guessedNaming();
    return await reportingFailure(build)(operands[0], invocation);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    printError(`${name}: error: ${error.message}\nTry ${name} --help.\n`);
    return EXIT.usage;
  }
}

async function build(file: string, { flags, checksOnly, showsExcerpts, colour }: Invocation): Promise<number> {
  const warnings = new Warnings(flags);
  const searches = warnings.wants("counterexamples") || flags.outputs.reportItems?.includes("counterexamples");
  const request = { file: { name: file, text: readInput(file) }, configuration: [], yacc: flags };
  const outcome = generate({ ...request, conflictDepth: searches ? "examples" : "count" });

  const diagnostics = warnings
    .apply(outcome.diagnostics)
    .map((diagnostic) => (showsExcerpts ? diagnostic : { ...diagnostic, excerpt: "" }));
  if (colour === undefined) printDiagnostics(diagnostics);
  else for (const diagnostic of diagnostics) printError(formatDiagnostic(diagnostic, colour));
  const status = hasErrors(diagnostics) ? EXIT.fault : EXIT.done;
  if (checksOnly) return status;

  const files: PlannedFile[] = [];
  for (const { name, contents } of status === EXIT.done ? outcome.files : []) files.push({ path: name, contents });
  for (const { name, automaton } of outcome.reports ?? [])
    files.push({ path: name, contents: await (await import("../batch/listing")).listing(automaton) });
  checkForClashes([{ grammar: file, outputs: files.map(({ path }) => path) }], [file]);
  await uninterrupted(() => writeTogether(files));
  return status;
}

/**
 * A makefile's $(YACC) may stand for yacc, which writes y.tab.c, or for bison, which writes
 * NAME.tab.c. If nothing says which the rule expects, it gets both. Automake's rules run in a
 * folder of their own, and expect yacc's.
 */
function guessedNaming(): OutputFlags["guess"] {
  if (process.env.MAKELEVEL === undefined) return undefined;
  return /ylwrap\d+$/.test(process.cwd()) ? "yacc" : "both";
}
