// margana-bison and margana-yacc: bison's flags and output names. The first is bison in every respect
// that a build system can see. The second forgives more, and guesses which names a makefile expects.

import { conflictDepthOf } from "../dialects/yacc/command/flag-list";
import { UsageError } from "../dialects/yacc/command/getopt";
import { readOptions } from "../dialects/yacc/command/options";
import type { OutputFlags } from "../dialects/yacc/flags";
import { EXIT } from "./conventions";
import { reportingFailure } from "./failure";
import { print, printError } from "./terminal";
import { answer } from "./yacc-answers";
import { buildParser } from "./yacc-build";
import { recordRun } from "./yacc-record";

/** Returns the exit status. */
export async function runYacc(name: string, args: readonly string[]): Promise<number> {
  const isBison = name === "margana-bison";
  const status = await runCommand(name, args, isBison);
  // Bison has no status of its own for bad usage.
  return isBison && status === EXIT.usage ? EXIT.fault : status;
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
    // The search is not in this bundle, and needs an automaton that its own bundle has built.
    const build =
      conflictDepthOf(flags) === "search"
        ? (await import("./tools.js")).buildParserAndSearch
        : reportingFailure(buildParser);
    const status = await build(operands[0], invocation);
    const manifest = process.env.MARGANA_RECORD;
    if (!manifest || status !== EXIT.done) return status;
    return await reportingFailure(recordRun)(manifest, { name, invocation, isUnderYlwrap: isUnderYlwrap() });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    printError(`${name}: error: ${error.message}\nTry ${name} --help.\n`);
    return EXIT.usage;
  }
}

/**
 * A makefile's $(YACC) may stand for yacc, which writes y.tab.c, or for bison, which writes
 * NAME.tab.c. If nothing says which the rule expects, it gets both. Automake's rules run in a
 * folder of their own, and expect yacc's.
 */
function guessedNaming(): OutputFlags["guess"] {
  if (process.env.MAKELEVEL === undefined) return undefined;
  return isUnderYlwrap() ? "yacc" : "both";
}

const isUnderYlwrap = (): boolean => /ylwrap\d+$/.test(process.cwd());
