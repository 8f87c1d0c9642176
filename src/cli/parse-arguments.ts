import { Command, CommanderError } from "commander";
import { EXIT } from "./conventions";
import { defineMargana } from "./program";
import { print, printError } from "./terminal";

/** Returns the exit status. */
export async function parseAndRun(args: string[]): Promise<number> {
  const program = new Command("margana")
    .exitOverride()
    .configureOutput({ writeOut: print, writeErr: printError, outputError: (text) => printError(`margana: ${text}`) });
  let status: Promise<number> | number = EXIT.done;
  const finish = (result: Promise<number>): void => {
    status = result;
  };
  defineMargana(program, args[0], finish);
  try {
    program.parse(args, { from: "user" });
  } catch (error) {
    return error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.usage;
  }
  return status;
}
