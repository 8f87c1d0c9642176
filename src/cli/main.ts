// The two programs' common shell: no error reaches the user as a stack trace.
import { type Command, CommanderError } from "commander";
import { AccessError } from "../batch/files";
import { fileError } from "../diagnostics/diagnostic";
import { marganaProgram, withDefaultCommand } from "./program";
import { EXIT, print, printError, printJson } from "./terminal";
import { withAttachedValues, yaccProgram } from "./yacc";

export type ProgramName = "margana" | "margana-yacc";

/** Returns the exit status. */
export async function main(name: ProgramName, args: string[]): Promise<number> {
  let status: number = EXIT.done;
  const finish = (result: number): void => {
    status = result;
  };
  const configure = (program: Command): Command =>
    program.exitOverride().configureOutput({
      writeOut: print,
      writeErr: printError,
      outputError: (text) => printError(`${name}: ${text}`),
    });
  try {
    if (name === "margana-yacc")
      await yaccProgram(configure, finish).parseAsync(withAttachedValues(args), { from: "user" });
    else await marganaProgram(configure, finish).parseAsync(withDefaultCommand(args), { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    const isAccess = error instanceof AccessError;
    const diagnostic = isAccess
      ? fileError(error.path, error.code, error.message)
      : fileError(name, "internal", `internal error, please report it: ${(error as Error).message}`);
    printError(`${diagnostic.file}: error: ${diagnostic.message}\n`);
    const wantsJson = /(?:^| )--format[ =]json(?: |$)/.test(args.join(" "));
    if (wantsJson && diagnostic.file !== name) printJson({ diagnostics: [diagnostic] });
    return isAccess ? EXIT.usage : EXIT.fault;
  }
}
